import type { Area } from '../../engine/types';
import type { Tone } from '../tone';

/** Counts of ones on a grid of squares. */
export interface Density {
  area: Area;
  square: number;
  columns: number;
  counts: Uint32Array;
}

export type DensitySource = (window: Area, resolution: number) => Promise<Density | undefined>;

/** The matrix itself. It is the same object for as long as nothing in it changes. */
export interface MatrixContent {
  size: number;
  nameAt(index: number): string;
  /** Every one of a small matrix; or a way to picture any part of a large one. */
  ones: [row: number, column: number][] | DensitySource;
}

/** What a lesson draws over the matrix at one step. */
export interface MatrixMarks {
  /** The side with its padding. */
  side: number;
  /** Areas cut into `parts` × `parts`. */
  cuts: { area: Area; parts: number }[];
  /** With `coloursOne`, the area is a cell, and a 1 in it takes the tone too. */
  shades: { area: Area; tone: Tone; text?: string; coloursOne?: boolean }[];
  /** Squares tinted as waiting, where there are too many to list. */
  tint?: DensitySource;
  /** Pairs of row and column. */
  results?: Uint32Array;
  target?: Area;
  current?: Area;
  /** What to zoom to when single cells are too small to see. */
  focus?: Area;
}

export type MatrixPick = { kind: 'area'; area: Area } | { kind: 'row' | 'column'; index: number };
