import { withConnectivity } from '../../engine/connectivity-client';
import type { OpenGraph } from '../../engine/open-graph';
import { latest } from '../../kit/latest';
import type { Run } from '../../player/run';
import { range } from '../../views/geometry';
import { compareRun, measure, randomPairs, type CompareFrame, type Entry } from './compare-run';
import type { ReachFrame } from './frame';
import type { Pair } from './known';
import { askRun, buildRun } from './run';
import type { Settings } from './settings';

export type AnyFrame = ReachFrame | CompareFrame;

const PAIRS_TRIED = 40;

function search(
  graph: OpenGraph,
  pairs: ArrayLike<number>,
): Promise<{ answers: Uint8Array; reads: Float64Array }> {
  return withConnectivity(graph, 'Searching', ({ reach }) => reach.search(Uint32Array.from(pairs)));
}

/** A “no” that costs a search much, since that is what an index is for. */
async function dearPair(graph: OpenGraph): Promise<Pair> {
  const nodes = range(0, graph.scale === 'small' ? graph.info.nodes : 0);
  const pairs =
    nodes.length > 0
      ? nodes.flatMap((from) => nodes.flatMap((to) => [from, to]))
      : randomPairs(graph, PAIRS_TRIED);
  const { answers, reads } = await search(graph, pairs);
  // A node without an edge says no at once, which shows nothing.
  const isTelling = (at: number): number => Number(answers[at] === 0 && (reads[at] ?? 0) > 0);
  const [best = 0] = range(0, answers.length).sort(
    (a, b) => isTelling(b) - isTelling(a) || (reads[b] ?? 0) - (reads[a] ?? 0),
  );
  return [pairs[2 * best] ?? 0, pairs[2 * best + 1] ?? 0];
}

/** Building or asking. Without `from` and `to`, the question is `usual`. */
export async function indexRun(
  graph: OpenGraph,
  settings: Settings,
  usual = dearPair,
): Promise<Run<ReachFrame>> {
  const { mode, method, join, from, to } = settings;
  const recipe = { method, join, isTraced: graph.scale === 'small' };
  const [source, target] =
    mode === 'ask' && (from === undefined || to === undefined) ? await usual(graph) : [0, 0];
  const ends: Pair = [from ?? source, to ?? target];
  const isAsked = mode === 'ask' && graph.info.nodes > 0;
  const [{ trace, facts }, query] = await withConnectivity(
    graph,
    'Building the index',
    ({ reach }) =>
      Promise.all([reach.build(recipe), isAsked ? reach.ask(recipe, ...ends) : undefined]),
  );
  const [subject, answer] = [{ graph, method, join, facts }, query?.trace.events.at(-1)];
  if (!query || answer?.type !== 'answer') return buildRun(subject, trace.events);

  const others = range(0, recipe.isTraced ? graph.info.nodes : 0);
  const { answers, reads } = await search(graph, [
    ...ends,
    ...others.flatMap((other) => [ends[0], other]),
  ]);
  return askRun(subject, {
    ...query.trace,
    built: trace.events,
    asked: { ends, isReached: answer.isReached, reads: answer.reads, searchReads: reads[0] ?? 0 },
    reached: recipe.isTraced ? others.filter((other) => answers[other + 1]) : undefined,
  });
}

export function runMaker(): (graph: OpenGraph, settings: Settings) => Promise<Run<AnyFrame>> {
  const [pair, entries] = [latest<Pair>(), latest<Entry[]>()];
  return async (graph, settings) =>
    settings.mode === 'compare'
      ? compareRun(graph, await entries([graph], () => measure(graph)))
      : indexRun(graph, settings, () => pair([graph], () => dearPair(graph)));
}
