import type { OpenGraph } from '../../engine/open-graph';
import type { Method } from '../../engine/services/compress-options';
import type { CompressorEvent, Order, Trace } from '../../engine/types';
import { latest } from '../../kit/latest';
import type { Run } from '../../player/run';
import { buildRun } from './encode/run';
import { contestRun, runContest, type Contest, type ContestFrame } from './contest';
import { decodeRun } from './decode/run';
import { METHODS } from './methods';
import { inOrder, withCompressors } from './ordered';
import type { Settings } from './settings';
import type { MethodFrame, Subject } from './steps';

export type AnyFrame = ContestFrame | MethodFrame;

export interface Built extends Subject {
  trace: Trace<CompressorEvent>;
}

export async function build(
  graph: OpenGraph,
  method: Method,
  order: Order = 'file',
): Promise<Built> {
  const ordered = await inOrder(graph, order, method);
  const [facts, trace] = await withCompressors(graph, `Building: ${METHODS[method].name}`, (it) =>
    Promise.all([it.facts(order, method), it.steps(order, method)]),
  );
  return { ordered, method, facts, trace };
}

/** A long list far into the graph has most to show; but not a hub's, which would take too long. */
function tellingNode(graph: OpenGraph): number {
  const length = (node: number): number => graph.successors(node).length;
  const worth = (node: number): number => (length(node) > 24 ? 1 : 2 * length(node));
  let best = 0;
  for (let node = 0; node < graph.info.nodes; node++) if (worth(node) >= worth(best)) best = node;
  return best;
}

export async function decode(
  built: Built,
  order: Order,
  wanted: number,
): Promise<Run<MethodFrame>> {
  const { ordered, method, trace } = built;
  const node = ordered.nodes.indexOf(wanted);
  const decoded = await withCompressors(ordered.graph, 'Decoding', (it) =>
    it.decode(order, method, node),
  );
  return decodeRun(built, { ...decoded, node, built: ordered.lists ? trace.events : [] });
}

export function runMaker(): (graph: OpenGraph, settings: Settings) => Promise<Run<AnyFrame>> {
  const [contest, structure] = [latest<Contest>(), latest<Built>()];
  return async (graph, { mode, method, order, node }) => {
    // An edit of a small graph must show at once.
    const size = graph.scale === 'small' ? 'smoke' : 'quick';
    if (mode === 'contest')
      return contestRun(await contest([graph, order], () => runContest(graph, order, size)));
    const built = await structure([graph, method, order], () => build(graph, method, order));
    return mode === 'build' || graph.info.nodes === 0
      ? buildRun(built, built.trace)
      : decode(built, order, node ?? tellingNode(graph));
  };
}
