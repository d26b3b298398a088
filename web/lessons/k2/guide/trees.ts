import type { TreeRecipe } from '../../../engine/services/k2';
import type { TreeBit } from '../../../engine/types';
import type { Document } from '../../../kit/document';
import { initialSettings } from '../../../kit/fields';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import { numbered } from '../../../kit/sample';
import type { Bar } from '../../../views/Bars.svelte';
import { range } from '../../../views/geometry';
import { square } from '../../../views/matrix/area';
import type { MatrixMarks } from '../../../views/matrix/model';
import { areaOf } from '../frame';
import { FIELDS, recipeOf } from '../settings';
import { Tree } from '../tree.svelte';
import { perEdge } from '../wording';

export interface Built {
  document: Document;
  tree: Tree;
}

export async function build(document: Document, changes?: Partial<TreeRecipe>): Promise<Built> {
  const recipe = { ...recipeOf(document.graph, initialSettings(FIELDS)), ...changes };
  return { document, tree: await Tree.build(document.graph, recipe) };
}

/** From the numbers of the cells that are 1, counted row by row. */
export async function buildCells(
  side: number,
  cells: number[],
  changes?: Partial<TreeRecipe>,
): Promise<Built> {
  const rows = range(0, side).map((row) =>
    range(0, side).filter((column) => cells.includes(row * side + column)),
  );
  return build(await toyGraph('Painted cells', numbered(rows)()), changes);
}

/** All of a small tree. */
export function bitsOf(tree: Tree): TreeBit[] {
  return range(0, tree.length).flatMap((position) => tree.bitAt(position) ?? []);
}

/** Where the children of a bit start, or −1 if it has none. */
export function childrenOf(bits: TreeBit[], position: number): number {
  return bits.findIndex(({ parent }) => parent === position);
}

export function totalBits({ sizes }: Tree): number {
  return sizes.total;
}

/** The cuts that these bits come from, with the blank blocks dismissed. */
export function marksOf(tree: Tree, bits: TreeBit[]): MatrixMarks {
  const parents = new Set(bits.filter(({ block }) => block.depth > 0).map(({ parent }) => parent));
  const areas = Array.from(parents, (at) => {
    const block = at === undefined ? undefined : tree.bitAt(at)?.block;
    return block ? areaOf(block) : square(0, 0, tree.side);
  });
  return {
    side: tree.side,
    cuts: areas.map((area) => ({ area, parts: tree.recipe.k })),
    shades: bits
      .filter(({ bit, block }) => !bit && block.side > 1)
      .map(({ block, full, colour }) => ({
        area: areaOf(block),
        tone: full && colour !== undefined ? 'done' : 'removed',
      })),
  };
}

export function plainMarks({ graph }: Tree): MatrixMarks {
  return { side: graph.info.nodes, cuts: [], shades: [] };
}

export function sizeBars(tree: Tree): Bar[] {
  const { matrix, arrays } = tree.sizes;
  return Object.entries({ 'k²-tree': totalBits(tree), Lists: arrays, Matrix: matrix }).map(
    ([label, value], at) => ({ label, value, text: perEdge(tree, value), isOurs: at === 0 }),
  );
}
