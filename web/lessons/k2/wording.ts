import type { Area, Block } from '../../engine/types';
import { count, counted, rounded, shortened } from '../../engine/wording';
import { suitableRankStep, USUAL_RANK_STEP } from './settings';
import type { Tree } from './tree.svelte';

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];
const LONGEST_NAME = 28;

export function nameAt(tree: Tree, row: number): string {
  return shortened(tree.nameAt(row), LONGEST_NAME);
}

export function sizeOf(side: number): string {
  return `${count(side)}×${count(side)}`;
}

export function edgeName(tree: Tree, row: number, column: number): string {
  return `${nameAt(tree, row)} ${tree.graph.info.directed ? '→' : '–'} ${nameAt(tree, column)}`;
}

export function matrixName(tree: Tree, matrix: number): string {
  return `“${shortened(tree.matrices[matrix]?.title ?? 'the graph', LONGEST_NAME)}”`;
}

/** Which of the two ways to stop at a full block is smaller, and why. */
export function variantRule({ variants, groupLength }: Tree): string {
  const { ones, twoBit, whiteLeaves, blackLeaves } = variants;
  const verdict = twoBit < ones ? 'win' : twoBit > ones ? 'lose' : 'tie';
  return `Against compress ones, two-bit leaves save ${counted(blackLeaves * (groupLength - 1), 'bit')} on ${counted(blackLeaves, 'full block')} and pay ${count(whiteLeaves)} on ${count(whiteLeaves)} empty, so they ${verdict}.`;
}

export const NO_FULL_BLOCK = 'This matrix has no full block, so the variant saves nothing.';

export function isVariantIdle({ recipe, variants }: Tree): boolean {
  return recipe.variant !== 'plain' && variants.blackLeaves === 0;
}

/** Why a small graph costs more here than in other lessons. */
export function smallGraphNote(tree: Tree): string | undefined {
  const { tree: size, total, edges, matrix } = tree.sizes;
  const usual = total - size.directory + 32 * Math.ceil(size.t / USUAL_RANK_STEP);
  if (edges === 0 || usual >= total || tree.recipe.rankStep !== suitableRankStep(tree.graph))
    return undefined;
  return `A small graph gets a dense directory, so that ranks can be seen. With the usual X = ${USUAL_RANK_STEP}, the tree takes ${perEdge(tree, usual)}.${matrix < total ? ' A matrix wins on tiny graphs.' : ''}`;
}

/** `top-left 4×4 block`, or `cell (a, b)`. */
export function blockName(tree: Tree, { row, column, side, depth }: Block): string {
  const { k } = tree.recipe;
  if (depth === 0) return `whole ${sizeOf(side)} matrix`;
  if (side === 1) {
    const isPadding = Math.max(row, column) >= tree.graph.info.nodes;
    return isPadding ? 'next cell' : `cell (${nameAt(tree, row)}, ${nameAt(tree, column)})`;
  }
  const [i, j] = [(row / side) % k, (column / side) % k];
  return k === 2
    ? `${CORNERS[2 * i + j]} ${sizeOf(side)} block`
    : `${sizeOf(side)} block in row ${i + 1}, column ${j + 1} of the cut`;
}

/** Positions run on from T into L. */
export function bitName(tree: Tree, position: number): string {
  return `bit ${count(position)} (in ${stringOf(tree, position)})`;
}

export function stringOf(tree: Tree, position: number): 'T' | 'L' {
  return position < tree.sizes.tree.t ? 'T' : 'L';
}

export function areaName(tree: Tree, { top, bottom, left, right }: Area): string {
  const span = (noun: string, first: number, last: number): string =>
    first === last
      ? `${noun} ${nameAt(tree, first)}`
      : `${noun}s ${nameAt(tree, first)} to ${nameAt(tree, last)}`;
  return `${span('row', top, bottom)} and ${span('column', left, right)}`;
}

export function perEdge(tree: Tree, bits: number): string {
  const { edges } = tree.sizes;
  return edges === 0 ? '–' : rounded(bits / edges);
}
