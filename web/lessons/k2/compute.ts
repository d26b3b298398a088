import type { OpenGraph } from '../../engine/open-graph';
import type { TreeQuery } from '../../engine/services/k2';
import type { BoardFrame } from '../../kit/board/board';
import { latest } from '../../kit/latest';
import type { Run } from '../../player/run';
import { clamp } from '../../views/geometry';
import { buildRun } from './build-run';
import type { K2Frame } from './frame';
import { queryRun } from './query-run';
import type { RasterFrame } from './raster/frame';
import { isRasterMode, recipeOf, type Settings } from './settings';
import { Tree } from './tree.svelte';

/** The query that the settings ask. Nodes not chosen yet are taken from around a sample edge. */
function queryOf(tree: Tree, type: TreeQuery['type'], settings: Settings): TreeQuery {
  const { row, column } = tree.sampleCell;
  const last = tree.graph.info.nodes - 1;
  const span = (middle: number, first?: number, end?: number): [number, number] => {
    const reach = clamp(Math.round(last / 8), 1, 12);
    const centre = first === undefined ? middle : tree.rowOf(first);
    const near = (offset: number): number => tree.nodeAt(clamp(centre + offset, 0, last));
    return [first ?? near(-reach), end ?? near(reach)];
  };
  const from = settings.row ?? tree.nodeAt(row);
  const to = settings.column ?? tree.nodeAt(column);
  if (type === 'link' || type === 'which') return { type, from, to };
  if (type === 'successors') return { type, node: from };
  if (type === 'predecessors') return { type, node: to };
  return {
    type,
    rows: span(row, settings.row, settings.lastRow),
    columns: span(column, settings.column, settings.lastColumn),
  };
}

/** Makes runs, and builds a new tree only when the graph or the tree's own settings change. */
export function runMaker(): (
  graph: OpenGraph,
  settings: Settings,
) => Promise<Run<K2Frame | BoardFrame | RasterFrame>> {
  const kept = latest<Tree>();
  return async (graph, settings) => {
    if (isRasterMode(settings.mode))
      return (await import('./raster/compute')).rasterRunOf(graph, settings.mode, settings);
    if (settings.mode === 'order' || settings.mode === 'compact')
      return (await import('./board-runs')).boardRunOf(graph, settings);
    const recipe = recipeOf(graph, settings);
    const tree = await kept([graph, JSON.stringify(recipe)], () => Tree.build(graph, recipe));
    const matrix = clamp(settings.matrix, 0, Math.max(0, tree.matrices.length - 1));
    if (settings.mode === 'build') return buildRun(tree, matrix);
    const query = queryOf(tree, settings.mode, settings);
    return queryRun(tree, query, await tree.search(query, matrix), matrix);
  };
}
