// A k²-raster that is built once and asked many times. Everything exported from `index.ts` is promised.

import { startCompact, startEngine } from '../engine/node';
import { Raster as Built } from '../engine/wasm/compact';
import { readGrid } from '../engine/wasm/formats';

/** Bounds are included. It must start inside the grid, and may reach past it. */
export type Rectangle = [
  firstRow: number,
  lastRow: number,
  firstColumn: number,
  lastColumn: number,
];
export type Cover = 'none' | 'some' | 'all';

/** Rows and columns count from 0. A cell without data matches no range of values. */
export interface Raster {
  readonly rows: number;
  readonly columns: number;
  /** The distinct values. No data counts as one. */
  readonly distinct: number;
  /** All that a query reads, but for the table of values. */
  readonly bits: number;
  /** What was assumed in reading. */
  readonly notices: string[];
  /** Null for no data. Throws outside the grid. */
  value(row: number, column: number): number | null;
  /** Those with a value from `low` to `high`, row by row. Without a rectangle, in the whole grid. */
  cells(low: number, high: number, within?: Rectangle): [row: number, column: number][];
  /** Whether none, some or all of the cells have such a value. */
  cover(low: number, high: number, within?: Rectangle): Cover;
  /** Gives its memory back at once. It cannot be asked after that. */
  free(): void;
}

/** Reads a table of numbers without a header, or an ESRI ASCII grid. Throws an Error that names the line and the cause. */
export function readRaster(content: string | Uint8Array, options: { k?: number } = {}): Raster {
  const { k = 2 } = options;
  if (k !== k >>> 0) throw new Error(`expected k from 2 to 16, found ${k}`);
  startEngine();
  startCompact();
  const { grid, notices } = readGrid(typeof content === 'string' ? Buffer.from(content) : content);
  let built: Built | undefined = new Built(grid, k, 0);
  const { rows, columns, distinct, size } = built.facts();
  const whole: Rectangle = [0, rows - 1, 0, columns - 1];

  function ask<Answer>(verb: string, numbers: number[]): Answer {
    if (!built) throw new Error('this raster has been freed');
    try {
      return built.answer([verb, ...numbers.map(Number)].join(' ')).answers[0] as Answer;
    } catch (error) {
      // The caller wrote no lines.
      throw new Error((error as Error).message.replace(/^line 1: /, ''), { cause: error });
    }
  }

  return {
    rows,
    columns,
    distinct,
    bits: size.total,
    notices,
    value: (row, column) => ask<number | undefined>('value', [row, column]) ?? null,
    cells: (low, high, within = whole) => ask('cells', [...within, low, high]),
    cover: (low, high, within = whole) => ask('cover', [...within, low, high]),
    free() {
      built?.free();
      built = undefined;
    },
  };
}
