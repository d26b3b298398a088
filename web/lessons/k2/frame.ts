import type { TreeQuery } from '../../engine/services/k2';
import type { Area, Block, QueryEvent } from '../../engine/types';
import type { Frame } from '../../player/run';
import { square } from '../../views/matrix/area';
import type { MatrixMarks } from '../../views/matrix/model';
import type { Tone } from '../../views/tone';
import type { Tree } from './tree.svelte';

export type Descent = Extract<QueryEvent, { type: 'descend' }>;
export type ColourRead = Extract<QueryEvent, { type: 'colour' }>;

/** Everything that the stage draws at one step. */
export interface K2Frame extends Frame {
  tree: Tree;
  query?: TreeQuery;
  /** The number of the matrix that is drawn. */
  shown: number;
  matrix: MatrixMarks;
  /** How many bits of T and L exist. */
  written: number;
  /** And how many of C. */
  coloured: number;
  hasDirectory: boolean;
  toneAt(position: number): Tone | undefined;
  /** The positions from the top level down to where the action is. */
  path: number[];
  /** The bit that this step has just written, if it wrote a single one. */
  newBit?: { position: number; value: boolean };
  newColour?: { index: number; isBlack: boolean };
  /** The rank that this step works out. */
  descent?: Descent | ColourRead;
  /** The query is over. */
  isAnswered?: boolean;
}

export function areaOf({ row, column, side }: Block): Area {
  return square(row, column, side);
}

/** A square of `side` cells around a place, for the matrix to zoom to. */
export function around(row: number, column: number, side: number): Area {
  return square(Math.round(row - side / 2), Math.round(column - side / 2), side);
}

/** A block with enough of its surroundings to see its siblings and some cousins. */
export function surroundings(tree: Tree, { row, column, side }: Block): Area {
  const parent = side * tree.recipe.k;
  const middle = (at: number): number => at - (at % parent) + parent / 2;
  const span = Math.max(16, Math.ceil(parent * (tree.recipe.k > 3 ? 1.25 : 2)));
  // Past the graph there is only padding, which is not worth a look.
  const size = tree.graph.info.nodes;
  const isMostlyPadding = span > 2 * size && row + column < size;
  return isMostlyPadding
    ? square(0, 0, Math.max(2 * size, side))
    : around(middle(row), middle(column), span);
}
