import { Cancelled } from '../../engine/backend.svelte';
import type { Api } from '../../engine/client';
import { withCompact } from '../../engine/compact-client';
import type { OpenGraph } from '../../engine/open-graph';
import type { Compressor, Order } from '../../engine/types';
import type { DensitySource, MatrixContent } from '../../views/matrix/model';

export type Cell = [row: number, column: number];

/** The graph as a compressor sees it: nodes go by their places in its order. */
export interface Ordered {
  graph: OpenGraph;
  size: number;
  /** The node at each place. */
  nodes: Uint32Array;
  /** Only a small graph's lists are here. */
  lists?: number[][];
  matrix: MatrixContent;
}

export function withCompressors<T>(
  graph: OpenGraph,
  label: string,
  work: (service: Api['compress']) => Promise<T>,
): Promise<T> {
  return withCompact(graph, label, (_, { compress }) => work(compress));
}

export function cellsOf(lists: number[][]): Cell[] {
  return lists.flatMap((list, row) => list.map((column): Cell => [row, column]));
}

export function matrixOf(size: number, ones: MatrixContent['ones']): MatrixContent {
  return { size, ones, nameAt: String };
}

/** For where nothing turns on the nodes' numbers. */
export function withNames({ graph, nodes, matrix }: Ordered): MatrixContent {
  return { ...matrix, nameAt: (place) => graph.name(nodes[place] ?? 0) };
}

export async function inOrder(
  graph: OpenGraph,
  order: Order,
  method: Compressor,
): Promise<Ordered> {
  const nodes = await withCompressors(graph, 'Ordering the nodes', (it) => it.nodes(order, method));
  const size = nodes.length;
  if (graph.scale === 'small') {
    const lists = Array.from(nodes, (node) =>
      Array.from(graph.successors(node), (to) => nodes.indexOf(to)).sort((a, b) => a - b),
    );
    return { graph, size, nodes, lists, matrix: matrixOf(size, cellsOf(lists)) };
  }
  const picture: DensitySource = (window, resolution) =>
    withCompressors(graph, 'Drawing the matrix', (it) =>
      it.picture(order, method, window, resolution),
    ).catch((error: unknown) => {
      if (!(error instanceof Cancelled)) throw error;
      return undefined;
    });
  return { graph, size, nodes, matrix: matrixOf(size, picture) };
}
