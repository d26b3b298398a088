import { engine, type Api } from '../../engine/client';
import type { OpenGraph } from '../../engine/open-graph';
import type {
  PathsChildren,
  PathsIndexing,
  PathsInfo,
  PathsSearch,
  PathsSettings,
  PathsWalking,
  Question,
  ReachEvent,
} from '../../engine/types';
import { range } from '../../views/geometry';
import { indexedPathsOf, type IndexedPaths } from './indexed-paths';
import type { NearQuestion, NearSearched } from './near/scene';
import { TRAITS } from './searches';

/** A search's trace and answer, with the lists that it takes to draw them. */
export interface Searched extends PathsSearch {
  question: Question;
  indexed: IndexedPaths;
  /** The adjacency lists that it read, if it did not read the paths. */
  neighbours?(node: number, backward: boolean): Uint32Array;
}

/** What the labels said to a question. */
export interface Guarded {
  indexed: IndexedPaths;
  question: Question;
  events: ReachEvent[];
  dropped: number;
  isReached: boolean;
}

const CANDIDATE_PATHS = 24;
/** In nodes. */
const FAR_ENOUGH = 6;

/** The open graph as paths: the page's copy, and the way to the worker's. */
export class OpenCollection {
  private constructor(
    readonly graph: OpenGraph,
    readonly settings: PathsSettings,
    readonly info: PathsInfo,
    readonly indexed: IndexedPaths,
  ) {}

  static async build(graph: OpenGraph, settings: PathsSettings): Promise<OpenCollection> {
    const built = await engine.run(graph, 'Indexing the paths', (api) => api.paths.build(settings));
    return new OpenCollection(graph, settings, built.info, indexedPathsOf(graph, built));
  }

  walking(): Promise<PathsWalking> {
    return this.#run('Walking the graph', (api) => api.paths.walking(this.settings));
  }

  indexing(index: 'p' | 'l' | 'h'): Promise<PathsIndexing> {
    const label = `Building the ${index.toUpperCase()}-Index`;
    return this.#run(label, (api) => api.paths.indexing(this.settings, index));
  }

  children(node: number): Promise<PathsChildren> {
    return this.#run('Reading the children', (api) => api.paths.children(this.settings, node));
  }

  /** Every search on the page gets its trace here. */
  async search(question: Question): Promise<Searched> {
    const found = await this.#run('Searching', (api) => api.paths.search(this.settings, question));
    return {
      ...found,
      question,
      indexed: this.indexed,
      neighbours: await this.#listsFor(question),
    };
  }

  async guard(question: Question): Promise<Guarded> {
    const { trace } = await this.#run('Asking the labels', (api) =>
      api.paths.guarding(this.settings, question),
    );
    const isReached = trace.events.some((event) => event.type === 'answer' && event.isReached);
    return { ...trace, question, indexed: this.indexed, isReached };
  }

  async near(question: NearQuestion): Promise<NearSearched> {
    const { source, target, ...limits } = question;
    const found = await this.#run('Searching', (api) => api.paths.near(source, target, limits));
    return { ...found, question, graph: this.graph, indexed: this.indexed };
  }

  /** The fewest nodes on a way from the source to each target; 0 where there is none. */
  async distances(source: number, targets: number[]): Promise<number[]> {
    const pairs = Uint32Array.from(targets.flatMap((target) => [source, target]));
    const work = (api: Api): Promise<Uint32Array> =>
      api.paths.lengths(this.settings, 'bidirectional', pairs);
    return [...(await this.#run('Searching', work))];
  }

  /** Completes a question with ends worth searching between: far apart, among those of a few paths. */
  async suggestEnds(source?: number, target?: number): Promise<{ source: number; target: number }> {
    const { pathCount } = this.indexed;
    const paths = range(0, pathCount, Math.ceil(pathCount / CANDIDATE_PATHS));
    const endsAt = (end: 0 | -1): number[] =>
      paths.map((path) => this.indexed.path(path).at(end) ?? 0);
    if (source !== undefined && target !== undefined) return { source, target };
    // The first path's own end would be found in one step.
    const targets =
      target === undefined ? endsAt(-1).slice(Math.min(1, paths.length - 1)) : [target];
    let best = { source: source ?? 0, target: target ?? 0, distance: -1 };
    for (const from of source === undefined ? new Set(endsAt(0)) : [source]) {
      (await this.distances(from, targets)).forEach((distance, at) => {
        if (distance > best.distance) best = { source: from, target: targets[at] ?? 0, distance };
      });
      if (best.distance >= FAR_ENOUGH) break;
    }
    return { source: best.source, target: best.target };
  }

  async #listsFor({ search }: Question): Promise<Searched['neighbours']> {
    const { graph } = this;
    if (TRAITS[search].family === 'adjacency') return (node) => graph.successors(node);
    if (search !== 'bidirectional') return;
    const { offsets, sources } = await this.#run('Searching', (api) =>
      api.paths.parents(this.settings),
    );
    return (node, backward) =>
      backward ? sources.subarray(offsets[node], offsets[node + 1]) : graph.successors(node);
  }

  #run<T>(label: string, work: (api: Api) => Promise<T>): Promise<T> {
    return engine.run(this.graph, label, work);
  }
}
