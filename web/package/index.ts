// The npm package's exports, for Node. Everything exported here is promised, so its types are
// spelled out and owe nothing to the generated bindings.

import { connectivityCopy, moduleBytes, startCompact, startEngine } from '../engine/node';
import { nodeIds } from '../engine/graph-arrays';
import { mergeReadings, readFiles, type FileReading } from '../engine/read-files';
import { variantOf } from '../engine/structures';
import { savingOf } from '../engine/saving';
import { using } from '../engine/using';
import { graphStatistics } from '../engine/wasm/compact';
import { Dynamic, Reach, type GraphCopy } from '../engine/wasm/connectivity';
import { decodeSimilar as decodeLists, write } from '../engine/wasm/formats';
import { K2, nearPaths, Paths, Refs } from '../engine/wasm/graphfold';
import sheetsPath from '../engine/wasm/sheets_bg.wasm?url';
import { warmUp, type WarmUp } from '../engine/warm-up';
import { compress, type Compressed, type Compressor } from './compressed.js';
import { wordRatios } from '../engine/word-model';
import {
  answerAll,
  componentsOf,
  witnessIn,
  type Components,
  type Connectivity,
  type Property,
  type Witness,
} from './connectivity.js';
import {
  buildReachability,
  type Reachability,
  type ReachJoin,
  type ReachMethod,
} from './reachability.js';
import type { Statistics } from './statistics.js';
import { buildStructure, type Structure, type StructureKind } from './structure.js';
import { NEAR_DEFAULTS } from '../engine/services/paths-options';
import { depthLimit, usualSettings } from '../engine/services/refs-options';

export type { Compressed, Compressor } from './compressed.js';
export type { Components, Connectivity, Property, Witness } from './connectivity.js';
export type { Reachability, ReachJoin, ReachMethod } from './reachability.js';
export type { Statistics } from './statistics.js';
export { readRaster, type Cover, type Raster, type Rectangle } from './raster.js';
export { loadStructure, type Structure, type StructureKind } from './structure.js';

export type ReadFormat =
  | 'edges'
  | 'xlsx'
  | 'adjacency'
  | 'matrix'
  | 'paths'
  | 'operations'
  | 'mtx'
  | 'dimacs'
  | 'metis'
  | 'pajek'
  | 'graph6'
  | 'bv'
  | 'graphml'
  | 'gexf'
  | 'gml'
  | 'dot'
  | 'json'
  | 'literal'
  | 'arrows'
  | 'dl'
  | 'gdf'
  | 'sif'
  | 'tgf'
  | 'saved'
  | 'similar'
  | 'cargo-lock'
  | 'package-lock';
export type WriteFormat =
  'csv' | 'edges' | 'json' | 'graphml' | 'gexf' | 'gml' | 'dot' | 'mtx' | 'paths';
export type Order = 'file' | 'bfs' | 'degree' | 'random' | 'llp' | 'bisection';
export type Search =
  | `${'bfs' | 'dfs'}-${'adjacency' | 'children' | 'nodes' | 'segments'}`
  | 'pfs-p'
  | 'pfs-h'
  | 'links'
  | 'bidirectional';

/** A file's content, or several files by name, as for a BV graph. */
export type Content = string | Uint8Array | Record<string, string | Uint8Array>;

export type K2Query =
  | ['link', from: string, to: string]
  | ['successors' | 'predecessors', node: string]
  | ['range' | 'any', firstRow: string, lastRow: string, firstColumn: string, lastColumn: string];
export type K2Answer = boolean | string[] | [from: string, to: string][];

/** A matrix's number, from 0, and a query to it; or which matrices have an edge, which numbers answer. */
export type K2MatrixQuery = [matrix: number, ...K2Query] | ['which', from: string, to: string];

/** `build` gives a structure to keep. The other methods build one for their queries alone. Node ids are strings. */
export interface Graph {
  readonly directed: boolean;
  readonly nodes: number;
  /** An undirected edge counts once. */
  readonly edges: number;
  /** What was assumed, merged or left out in reading. */
  readonly notices: string[];
  /** Each node's id, in the file's order. */
  readonly ids: string[];
  /** An order of your own lists each node once, by its index in `ids`. `k`, `ones` and `twoBit` are for `plain`. */
  build(
    kind: StructureKind,
    options?: { order?: Order | ArrayLike<number>; k?: number; ones?: boolean; twoBit?: boolean },
  ): Structure;
  /** `chunks` numbers the nodes breadth-first, on top of the order. `markers` throws past 1 GiB. */
  compress(method: Compressor, options?: { order?: Order | ArrayLike<number> }): Compressed;
  /** `bits` counts T, L, the rank directory and any C. A full block ends early with `ones` or with `twoBit`. */
  k2(
    queries: K2Query[],
    options?: { k?: number; ones?: boolean; twoBit?: boolean; order?: Order },
  ): { bits: number; answers: K2Answer[] };
  /**
   * Compresses by references, and decodes the successors of `nodes`. `bits` counts the records
   * alone. `totalBits` adds their `offsetBits`, and is the size to compare with a k²-tree's.
   * The two ratios are those of the word model, and neither is fair.
   */
  references(
    nodes: string[],
    options?: {
      method?: 'window' | 'similarity' | 'best';
      window?: number;
      maxChain?: number | 'none';
      order?: Order;
    },
  ): {
    bits: number;
    offsetBits: number;
    totalBits: number;
    wordRatio: number;
    publishedRatio: number;
    successors: string[][];
  };
  /**
   * Compresses by similarity, into a file for `decodeSimilar` or `readGraph`. An `anonymous` one
   * has no names, though a graph's shape can still give a node away.
   */
  similarFile(options?: {
    anonymous?: boolean;
    maxChain?: number | 'none';
    order?: Order;
  }): Uint8Array;
  /** With a method, also what references save, in the file's order and with the usual settings. */
  statistics(options?: { method?: 'window' | 'similarity' | 'best' }): Statistics;
  /** The default method is `labels`; `join` is for `closure`. Throws if the index would pass its limit. */
  reachability(options?: { method?: ReachMethod; join?: ReachJoin }): Reachability;
  /** In an order in which every edge points forward. */
  strongComponents(): string[][];
  /** Ignores directions. The default property is `2-edge`. Of operations, it is the graph after the last. */
  components(options?: { property?: Property }): Components;
  /** Proves that two nodes of that same graph have a property, or that they lack it. */
  witness(from: string, to: string, options?: { property?: Property }): Witness;
  /** A path for each pair, or null. The `guard` builds landmark labels, and searches only after their “yes”. */
  findPaths(
    pairs: [from: string, to: string][],
    options?: { search?: Search; maxNodes?: number; guard?: boolean },
  ): (string[] | null)[];
  /**
   * The paths at most `percent` (20) longer than the `shortest`, in edges, by length and then by
   * node order. `complete` is false if there are more than `most` (100), or the search gave up.
   */
  nearPaths(
    from: string,
    to: string,
    options?: { percent?: number; most?: number },
  ): { shortest: number | null; paths: string[][]; complete: boolean };
  write(format: WriteFormat): { text: string; notices: string[] };
}

function open(
  content: Content,
  options: { format?: ReadFormat; directed?: boolean },
  warm?: WarmUp[],
): FileReading {
  startEngine();
  const named =
    typeof content === 'string' || content instanceof Uint8Array ? { '': content } : content;
  const files = Object.entries(named).map(([name, bytes]) => ({
    name,
    bytes: typeof bytes === 'string' ? Buffer.from(bytes) : bytes,
  }));
  warmUp(
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    warm,
  );
  return readFiles(
    files,
    options,
    () => moduleBytes(sheetsPath),
    () => {},
  );
}

/** As a query file, so that an error's line is the query's number. */
function asFile(queries: (string | number)[][]): string {
  if (queries.flat().some((id) => /[\t\r\n]/.test(String(id))))
    throw new Error('an id with a tab or a line break cannot be asked about');
  return queries.map((words) => words.join('\t')).join('\n');
}

function askTree(
  graph: FileReading['graph'],
  queries: (K2Query | K2MatrixQuery)[],
  { k = 2, ones, twoBit, order = 'file' }: Parameters<Graph['k2']>[1] = {},
): { bits: number; answers: (K2Answer | number[])[] } {
  const settings = { k, variant: variantOf(ones, twoBit), order, rankStep: 256 };
  return using(new K2(graph, settings, 'silent'), (tree) => ({
    bits: tree.sizes().total,
    answers: tree.answer(graph, asFile(queries)).answers,
  }));
}

const readings = new WeakMap<Graph, FileReading>();

/** Reads any format that the page does. Throws an Error that names the line and the cause. */
export function readGraph(
  content: Content,
  options: { format?: ReadFormat; directed?: boolean } = {},
): Graph {
  const reading = open(content, options);
  const { graph, info, arrays } = reading;
  let ids: string[] | undefined;
  // Apart from `ids`, which a caller may sort.
  let decoded: string[] | undefined;
  const names = (): string[] => (decoded ??= nodeIds(arrays));
  const nodesIn = (order: Order | ArrayLike<number>): ArrayLike<number> =>
    typeof order === 'string' ? graph.order(order, () => {}).nodes : order;
  const withCopy = <T>(work: (copy: GraphCopy) => T): T => using(connectivityCopy(arrays), work);
  const { directed, nodes, edges, notices } = info;
  const read: Graph = {
    directed,
    nodes,
    edges,
    notices,
    get ids() {
      return (ids ??= [...names()]);
    },
    build: (kind, { order = 'file', k, ones, twoBit } = {}) =>
      buildStructure(arrays, nodesIn(order), kind, k, ones, twoBit),
    compress: (method, { order = 'file' } = {}) =>
      compress(arrays, names(), nodesIn(order), method),
    // Only `which` is answered by numbers.
    k2: (queries, options) => askTree(graph, queries, options) as ReturnType<Graph['k2']>,
    references: (asked, { method = 'window', window = 7, maxChain, order = 'file' } = {}) =>
      using(
        new Refs(graph, {
          ...usualSettings(method),
          window,
          order,
          maxChain: depthLimit(method, maxChain),
        }),
        (lists) => {
          const { statistics, offsetBits, totalBits } = lists.sizes();
          const { answers } = lists.answer(graph, asFile(asked.map((id) => ['successors', id])));
          const sizes = { bits: statistics.bits, offsetBits, totalBits };
          return { ...sizes, ...wordRatios(statistics), successors: answers };
        },
      ),
    similarFile({ anonymous = false, maxChain, order = 'file' } = {}) {
      const method = 'similarity';
      const settings = { ...usualSettings(method), order, maxChain: depthLimit(method, maxChain) };
      return using(new Refs(graph, settings), (lists) => lists.similarFile(graph, anonymous));
    },
    statistics({ method } = {}) {
      startCompact();
      const figures = graphStatistics(arrays, () => {});
      if (method === undefined) return figures;
      const settings = usualSettings(method);
      const saving = using(new Refs(graph, settings), (lists) => savingOf(graph, settings, lists));
      return { ...figures, saving };
    },
    findPaths: (pairs, { search = 'bfs-segments', maxNodes, guard = false } = {}) =>
      using(new Paths(graph, { decomposition: 'random', seed: 1 }), (paths) => {
        const { routes } = paths.answer(graph, search, maxNodes, asFile(pairs), guard);
        // A line that starts with an unknown `#` name, or is blank, is passed over.
        if (routes.length < pairs.length) throw new Error('a source is not a node of the graph');
        return routes.map((route) => (route.length > 0 ? route : null));
      }),
    nearPaths(from, to, { percent = NEAR_DEFAULTS.percent, most = NEAR_DEFAULTS.most } = {}) {
      for (const [name, value] of Object.entries({ percent, most }))
        if (value !== value >>> 0)
          throw new Error(`expected a whole number from 0 for ${name}, found ${value}`);
      const { shortest = null, paths, complete } = nearPaths(graph, from, to, { percent, most });
      return { shortest, paths, complete };
    },
    reachability: ({ method = 'labels', join = 'semi-naive' } = {}) =>
      withCopy((copy) => buildReachability(copy, method, join)),
    strongComponents() {
      return withCopy((copy) => Reach.strongComponents(copy)).components.map((nodes) =>
        nodes.map((node) => names()[node] ?? ''),
      );
    },
    components: ({ property } = {}) => withCopy((copy) => componentsOf(copy, names(), property)),
    witness: (from, to, { property } = {}) =>
      withCopy((copy) =>
        witnessIn(copy, names(), [graph.nodeNamed(from), graph.nodeNamed(to)], property),
      ),
    write(format) {
      const pieces: Uint8Array[] = [];
      const losses = write(graph.arrays(), format, (piece) => pieces.push(piece));
      return { text: Buffer.concat(pieces).toString(), notices: losses };
    },
  };
  readings.set(read, reading);
  return read;
}

/** Puts graphs in one k²-tree, a matrix for each, with their nodes matched by id. That saves no bits. */
export function k2Matrices(
  graphs: Graph[],
  queries: K2MatrixQuery[],
  options?: { k?: number; ones?: boolean; twoBit?: boolean; order?: Order },
): { bits: number; answers: (K2Answer | number[])[] } {
  startEngine();
  const titled = graphs.map((graph, at): [string, FileReading] => {
    const reading = readings.get(graph);
    if (!reading) throw new Error('expected graphs that readGraph has given');
    return [String(at), reading];
  });
  return using(mergeReadings(titled).graph, (merged) => askTree(merged, queries, options));
}

/** Lists from a `.similar` file. Only their chains are unpacked: `listsRead` records for each. */
export function decodeSimilar(
  bytes: Uint8Array,
  nodes: string[],
): { successors: string[]; listsRead: number }[] {
  startEngine();
  return decodeLists(bytes, nodes);
}

function withOperations<T>(
  operations: string | Uint8Array,
  work: (file: GraphCopy, notices: string[]) => T,
): T {
  const { graph, arrays, info } = open(operations, { format: 'operations' }, []);
  graph.free();
  return using(connectivityCopy(arrays), (file) => work(file, info.notices));
}

/** Answers each query in an operations file. The default property is `2-edge`. */
export function connectivity(
  operations: string | Uint8Array,
  options: { property?: Property } = {},
): Connectivity {
  return withOperations(operations, (file, notices) => answerAll(file, notices, options.property));
}

/** For each query in an operations file: are its two nodes joined by two paths with no edge in common? */
export function twoEdgeConnected(operations: string | Uint8Array): boolean[] {
  return withOperations(operations, (file) =>
    using(new Dynamic(file, { type: 'file' }, false), (dynamic) =>
      Array.from(dynamic.solve('divide', '2-edge').answers, Boolean),
    ),
  );
}
