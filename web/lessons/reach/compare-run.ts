// Every method on the open graph, one at a time: its size against its time.

import { withConnectivity } from '../../engine/connectivity-client';
import type { OpenGraph } from '../../engine/open-graph';
import type { Measured } from '../../engine/services/reach';
import { REACH_METHODS } from '../../engine/services/reach-options';
import type { ReachMethod } from '../../engine/types';
import { capitalised, counted, rounded } from '../../engine/wording';
import { pseudocode, type Frame, type Run } from '../../player/run';
import { foldRun, NO_SCENE } from '../../player/timeline';
import { Random } from '../../views/seeded';
import { METHOD_NAMES } from './methods';

export const COMPARED_PAIRS = 200;

export type Entry = Measured & { method: ReachMethod };

export interface CompareFrame extends Frame {
  graph: OpenGraph;
  entries: Entry[];
  /** How many of them are on show. */
  shown: number;
}

/** The same for a graph every time. */
export function randomPairs({ info }: OpenGraph, count: number): Uint32Array {
  const random = new Random(1);
  return Uint32Array.from({ length: info.nodes > 0 ? 2 * count : 0 }, () =>
    random.below(info.nodes),
  );
}

export function measure(
  graph: OpenGraph,
  methods: readonly ReachMethod[] = REACH_METHODS,
): Promise<Entry[]> {
  const pairs = randomPairs(graph, COMPARED_PAIRS);
  return withConnectivity(graph, 'Building and timing each index', ({ reach }) =>
    Promise.all(
      methods.map(async (method) => ({ method, ...(await reach.measure(method, pairs)) })),
    ),
  );
}

function narrate(entry: Entry | undefined, plain: Entry | undefined): string {
  if (!entry)
    return `An index trades space for time. Each method is built on this graph, and asked about the same ${COMPARED_PAIRS} random pairs. Lower is faster, and further left is smaller.`;
  const name = METHOD_NAMES[entry.method];
  if ('refusal' in entry)
    return `${name}: refused. ${capitalised(entry.refusal.replaceAll('`', ''))}.`;
  const size =
    entry.facts.bits > 0
      ? `${counted(entry.facts.bits, 'bit')}, built in ${rounded(entry.buildMs)} ms`
      : 'no index';
  const gain = plain && 'ms' in plain && plain !== entry ? plain.ms / entry.ms : undefined;
  const pace =
    gain === undefined
      ? ''
      : gain >= 1
        ? `, which is ${rounded(gain)} times as fast as a plain search`
        : `, which is ${rounded(1 / gain)} times as slow as a plain search`;
  return `${name}: ${size}. A question takes ${rounded(entry.reads)} reads and ${rounded(1e3 * entry.ms)} µs on average${pace}.`;
}

export function compareRun(graph: OpenGraph, entries: Entry[]): Run<CompareFrame> {
  return foldRun({
    ...NO_SCENE,
    steps: entries,
    chapter: () => 'Methods',
    code: pseudocode(
      'measure | for each method:',
      'measure |   build its index',
      'measure |   time the same questions',
    ),
    legend: { current: 'this method', done: 'the others' },
    dropped: 0,
    frame: ({ step, at }): CompareFrame => ({
      graph,
      entries,
      shown: at || entries.length,
      narration: narrate(step, entries[0]),
      line: step && 'measure',
      counters: [{ label: 'pairs asked', value: COMPARED_PAIRS }],
    }),
  });
}
