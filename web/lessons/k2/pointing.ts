import type { Area, TreeBit } from '../../engine/types';
import type { GraphLinks } from '../../views/graph/marks';
import type { GraphPart } from '../../views/graph/model';
import { holds, square } from '../../views/matrix/area';
import type { MatrixPick } from '../../views/matrix/model';
import { areaOf } from './frame';
import type { Tree } from './tree.svelte';

/** What the pointer is on, in any view: a part of the matrix, and maybe the bit for it. */
export interface Pointed {
  pick: MatrixPick;
  position?: number;
  /** The matrix of that bit. */
  matrix?: number;
}

export function pickInGraph(
  tree: Tree,
  { node, edge }: GraphPart,
  nodeAs: 'row' | 'column',
): MatrixPick | undefined {
  if (edge) return { kind: 'area', area: square(tree.rowOf(edge.from), tree.rowOf(edge.to)) };
  return node === undefined ? undefined : { kind: nodeAs, index: tree.rowOf(node) };
}

export function pointedBit(tree: Tree, position: number | undefined): Pointed | undefined {
  const bit = position === undefined ? undefined : tree.bitAt(position);
  return bit && { pick: { kind: 'area', area: areaOf(bit.block) }, position, matrix: bit.matrix };
}

export function pickedArea(size: number, pick: MatrixPick): Area {
  if (pick.kind === 'area') return pick.area;
  const all = square(0, 0, size);
  const { index } = pick;
  return pick.kind === 'row'
    ? { ...all, top: index, bottom: index }
    : { ...all, left: index, right: index };
}

/** The bits that lead to the pointed area, and the edges in it. */
export function isBitLinked(
  tree: Tree,
  pointed: Pointed | undefined,
  { block, bit, position }: TreeBit,
): boolean {
  if (!pointed) return false;
  const { top, bottom, left, right } = pickedArea(tree.graph.info.nodes, pointed.pick);
  const own = areaOf(block);
  if (holds(own, top, left) && holds(own, bottom, right)) return true;
  const isEdgeInside =
    bit && block.side === 1 && holds({ top, bottom, left, right }, block.row, block.column);
  return position === pointed.position || isEdgeInside;
}

/** Whether an edge has a cell in the area; an undirected edge has two. */
export function edgeIn(tree: Tree, area: Area | undefined, from: number, to: number): boolean {
  const [row, column] = [tree.rowOf(from), tree.rowOf(to)];
  return holds(area, row, column) || (!tree.graph.info.directed && holds(area, column, row));
}

export function graphLinks(tree: Tree, { pick }: Pointed): GraphLinks {
  const area = pickedArea(tree.graph.info.nodes, pick);
  const ends = [area.top === area.bottom && area.top, area.left === area.right && area.left];
  return {
    hasNode: (node) => ends.includes(tree.rowOf(node)),
    hasEdge: (from, to) => edgeIn(tree, area, from, to),
  };
}
