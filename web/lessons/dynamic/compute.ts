import { withConnectivity } from '../../engine/connectivity-client';
import { OpenGraph } from '../../engine/open-graph';
import type { ScheduleRecipe } from '../../engine/services/dynamic';
import type { DynamicWatch } from '../../engine/types';
import { latest } from '../../kit/latest';
import { session } from '../../kit/session.svelte';
import type { Run } from '../../player/run';
import type { DynamicFrame } from './scene';
import { makeRun, type DynamicPlay } from './run';
import { Schedule } from './schedule';
import { sourceOf, type Settings } from './settings';
import { splitMaker, type SplitFrame } from './split/run';

/** Up to so many operations are shown in full. Each answer's witness searches the real graph. */
const MOST_IN_FULL = { small: 128, medium: 128, large: 4 };
/** Nodes and edges. A large graph has no layout, so each of its parts needs one of its own. */
const MOST_LISTED = { small: 10_000, medium: 30_000, large: 1500 };
export const MOST_SEARCHED = 64;
/** A longer sequence shows its ranges down to about this share of it. */
const TOP_RANGES = 8;

/** The query that the settings choose, from 0. */
export function chosenQuery({ queries }: Schedule, { query }: Settings): number {
  return Math.min(query, queries.length) - 1;
}

function watchOf(schedule: Schedule, settings: Settings): DynamicWatch {
  const { graph, length, columns } = schedule;
  const everything = {
    start: 0,
    end: length,
    property: settings.property,
    shortest: 0,
    mostListed: MOST_LISTED[graph.scale],
    mostSearched: settings.search ? MOST_SEARCHED : 0,
  };
  const query = schedule.queries[chosenQuery(schedule, settings)];
  if (settings.mode === 'one' && query !== undefined) {
    return { ...everything, start: query, end: query + 1 };
  }
  const most = MOST_IN_FULL[graph.scale];
  if (length <= most) return everything;
  const shortest = Math.max(2, Math.floor(length / TOP_RANGES));
  return columns.runLength < shortest ? { ...everything, end: most } : { ...everything, shortest };
}

function load(opened: OpenGraph, recipe: ScheduleRecipe): Promise<Schedule> {
  return withConnectivity(opened, 'Pairing deletions with insertions', async ({ dynamic }) => {
    const [columns, union] = await Promise.all([
      dynamic.columns(recipe),
      recipe.start && dynamic.union(recipe, recipe.start),
    ]);
    return new Schedule(opened, union ? new OpenGraph(union) : opened, recipe, columns);
  });
}

/** Makes runs, and loads a new schedule only when the graph or its operations change. */
export function recursionMaker(): (graph: OpenGraph, settings: Settings) => Promise<DynamicPlay> {
  const kept = latest<Schedule>();
  return async (graph, settings) => {
    const source = sourceOf(graph, settings);
    const isJoined = settings.start && source.type === 'file';
    const start = isJoined ? session.document?.previous?.graph.arrays : undefined;
    const key = JSON.stringify([source, settings.simple, start !== undefined]);
    const recipe = { source, simple: settings.simple, start };
    const schedule = await kept([graph, key], () => load(graph, recipe));
    const watched = await withConnectivity(graph, 'Answering the queries', (api) =>
      api.dynamic.watch(recipe, watchOf(schedule, settings)),
    );
    return makeRun(schedule, watched, settings);
  };
}

export type AnyFrame = DynamicFrame | SplitFrame;

export function runMaker(): (graph: OpenGraph, settings: Settings) => Promise<Run<AnyFrame>> {
  const [recursion, split] = [recursionMaker(), splitMaker()];
  return (graph, settings) => (settings.mode === 'split' ? split : recursion)(graph, settings);
}
