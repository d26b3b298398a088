// All eight methods and the baseline on one graph, and a run that goes down their ranking.

import type { OpenGraph } from '../../engine/open-graph';
import { CONTENDERS } from '../../engine/services/compress-options';
import type { Contender, ContestResult, Order } from '../../engine/types';
import { capitalised, counted, listed } from '../../engine/wording';
import type { Size } from '../../engine/wasm/compact';
import { amongOutcomes } from '../../player/questions';
import { pseudocode, type Frame, type Question, type Run } from '../../player/run';
import { foldRun, NO_SCENE } from '../../player/timeline';
import { METHODS } from './methods';
import { inOrder, withCompressors, type Ordered } from './ordered';
import { againstBaseline, found, perEdge } from './verdict';

export interface Entry extends ContestResult {
  contender: Contender;
}

export interface Contest {
  ordered: Ordered;
  order: Order;
  /** From the smallest, with the baseline among them and refusals last. */
  ranking: Entry[];
  baseline: number;
}

export interface ContestFrame extends Frame {
  contest: Contest;
  current?: Contender;
}

/** Such a gain can come of another way to write numbers, with no regularity at all. */
const SMALL_GAIN = 0.85;

/** Their own lessons start from other settings, and so show other sizes. */
const SETTINGS: Partial<Record<Contender, string>> = {
  k2: 'Here it has k = 2, compresses ones, and notes a rank every 256 bits.',
  refs: 'Here it picks the best references, and notes where every 16th list starts.',
};

const CODE = pseudocode(
  'all   | for each method:',
  'size  |   compress the graph',
  'size  |   count all bits that a query needs',
  'size  |   time reading a random list',
  'all   | rank them by their bits',
);

/** With a `size`, lists are timed as in the benchmark of that size. */
export async function runContest(graph: OpenGraph, order: Order, size?: Size): Promise<Contest> {
  const ordered = await inOrder(graph, order, 'baseline');
  const results = await withCompressors(graph, 'Running all eight methods', (it) =>
    it.contest(order, CONTENDERS, size),
  );
  const ranking = results
    .map((result, at) => ({ ...result, contender: CONTENDERS[at] ?? 'baseline' }))
    .sort((a, b) => (a.bits ?? Number.MAX_VALUE) - (b.bits ?? Number.MAX_VALUE));
  return { ordered, order, ranking, baseline: results[0]?.bits ?? 0 };
}

export function verdictOf({ ranking, baseline, ordered }: Contest): string {
  const [{ contender, bits = 0 } = { contender: 'baseline' as const }] = ranking;
  if (ordered.graph.info.edges === 0) return 'This graph has no edge, so there is nothing to win.';
  if (contender === 'baseline')
    return 'No method beats the baseline here: the graph has none of the regularities that they bet on.';
  if (bits > SMALL_GAIN * baseline)
    return `No bet pays much here. The smallest, ${METHODS[contender].name}, is only ${againstBaseline(bits, baseline)}.`;
  const winners = ranking.filter((it) => it.bits === bits).map((it) => METHODS[it.contender].name);
  const losers = ranking.filter((it) => (it.bits ?? 0) > baseline).length;
  const win =
    winners.length > 1
      ? `${listed(winners)} tie for first place`
      : `The winner is ${winners[0]}, which bets on ${METHODS[contender].bet}`;
  const loss =
    losers > 0 ? ` Of the eight, ${losers} ${losers === 1 ? 'loses' : 'lose'} to it.` : '';
  return `${win}: ${againstBaseline(bits, baseline)}.${loss}`;
}

function narrate({ ordered: { graph }, baseline }: Contest, entry: Entry): string {
  const { contender, bits, counts, refusal } = entry;
  const { name, bet } = METHODS[contender];
  if (bits === undefined) return `${name}: refused. ${capitalised(refusal ?? '')}.`;
  const size =
    contender === 'baseline'
      ? 'Whatever ranks below it has lost its bet'
      : `That is ${againstBaseline(bits, baseline)}`;
  return [
    `${contender === 'baseline' ? 'The baseline' : name} bets on ${bet}, and takes ${perEdge(graph, bits)} bits per edge.`,
    counts ? found(graph, counts) : SETTINGS[contender],
    `${size}.`,
    refusal && `It is ${refusal}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function question({ ranking, ordered: { graph } }: Contest): Question | undefined {
  const [first, second] = ranking;
  if (!first || first.bits === second?.bits) return undefined;
  const names = Object.fromEntries(CONTENDERS.map((it) => [it, METHODS[it].name]));
  return amongOutcomes(
    {
      kind: 'winner',
      prompt: 'Which method stores this matrix in the fewest bits?',
      hint: 'Look for equal rows, a staircase, large shapes, a chequered pattern, lone edges or blank blocks.',
      section: 'contest',
      view: 'picture',
      covers: ['rows'],
    },
    names as Record<Contender, string>,
    first.contender,
    (wrong) => {
      const bits = ranking.find((it) => it.contender === wrong)?.bits;
      const size =
        bits === undefined
          ? 'refuses this graph'
          : `takes ${perEdge(graph, bits)} bits per edge here`;
      return `That bets on ${METHODS[wrong].bet}, and ${size}. Another does better.`;
    },
  );
}

export function contestRun(contest: Contest): Run<ContestFrame> {
  const { graph } = contest.ordered;
  return foldRun({
    ...NO_SCENE,
    steps: contest.ranking,
    code: CODE,
    legend: { result: 'beats the baseline', removed: 'loses to it', current: 'current' },
    dropped: 0,
    chapter: ({ step: { contender, bits = Infinity } }) =>
      contender === 'baseline' ? 'Baseline' : bits < contest.baseline ? 'Wins' : 'Losses',
    question: ({ at }) => (at === 1 ? question(contest) : undefined),
    frame: ({ step }, isAsking) => ({
      contest,
      current: step?.contender,
      line: step ? 'size' : 'all',
      narration: step
        ? narrate(contest, step)
        : isAsking
          ? 'All eight methods have compressed this graph.'
          : `${verdictOf(contest)} Step on to see why each method ranks where it does.`,
      counters: [
        { label: 'Edges', value: graph.info.edges },
        { label: 'Baseline', value: counted(contest.baseline, 'bit') },
      ],
    }),
  });
}
