import type { OpenGraph } from '../../engine/open-graph';
import type { Question } from '../../engine/types';
import { latest } from '../../kit/latest';
import type { Run } from '../../player/run';
import { childrenRun } from './children-run';
import { OpenCollection } from './collection';
import type { PathsFrame } from './frame';
import { guardRun } from './guard-run';
import { linksRun } from './links-run';
import { nearRun } from './near/run';
import { pIndexRun } from './p-index-run';
import { raceRun } from './race-run';
import { searchRun } from './search-run';
import type { Settings } from './settings';
import { walkRun } from './walk-run';

/** For a question that has no answer at any limit. */
const FALLBACK_LIMIT = 6;

async function runOf(collection: OpenCollection, settings: Settings): Promise<Run<PathsFrame>> {
  const { mode, search, rival, limited } = settings;
  if (mode === 'walk') return walkRun(collection, await collection.walking());
  if (mode === 'p-index') return pIndexRun(collection, await collection.indexing('p'));
  if (mode === 'links') {
    return linksRun(collection, await collection.indexing('l'), await collection.indexing('h'));
  }

  if (mode === 'children') {
    const source = settings.source ?? collection.indexed.path(0)[0] ?? 0;
    return childrenRun(collection.indexed, source, await collection.children(source));
  }
  const ends = await collection.suggestEnds(settings.source, settings.target);
  async function answering(question: Question): Promise<Run<PathsFrame>> {
    const guarded = settings.guard ? await collection.guard(question) : undefined;
    if (guarded?.isReached === false) return guardRun(guarded);
    const run = searchRun(await collection.search(question));
    return guarded ? guardRun(guarded, run) : run;
  }
  if (mode === 'search') return answering({ search, ...ends });
  if (mode === 'near') {
    const { percent, most } = settings;
    return nearRun(await collection.near({ percent, most, ...ends }));
  }
  if (mode === 'limit') {
    const limit =
      settings.limit ||
      (await collection.distances(ends.source, [ends.target]))[0] ||
      FALLBACK_LIMIT;
    return answering({ search: limited, limit, ...ends });
  }
  const limit = settings.raceLimit || undefined;
  return raceRun(
    await collection.search({ search, limit, ...ends }),
    await collection.search({ search: rival, limit, ...ends }),
  );
}

/** Makes runs, and a new collection only when the graph or the way to walk it changes. */
export function runMaker(): (graph: OpenGraph, settings: Settings) => Promise<Run<PathsFrame>> {
  const kept = latest<OpenCollection>();
  return async (graph, settings) => {
    const { decomposition, seed } = settings;
    const build = (): Promise<OpenCollection> =>
      OpenCollection.build(graph, { decomposition, seed });
    return runOf(await kept([graph, decomposition, seed], build), settings);
  };
}
