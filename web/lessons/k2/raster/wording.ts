import type { Block, RasterNode } from '../../../engine/types';
import { count, rounded } from '../../../engine/wording';
import type { Bar } from '../../../views/Bars.svelte';
import { cellCount } from '../../../views/matrix/area';
import { sizeOf } from '../wording';
import type { RasterFrame } from './frame';
import type { Raster } from './raster';

const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 });

export function valueName(value: number | undefined): string {
  return value === undefined || Number.isNaN(value) ? 'no data' : exact.format(value);
}

/** `7`, or `7 to 9`, from the values that came with some events. */
export function spanNamer(values: [number, number][]): (node: RasterNode) => string {
  const named = new Map(values);
  return ({ lowest, highest }) =>
    [...new Set([lowest, highest])].map((place) => valueName(named.get(place))).join(' to ');
}

export function blockName({ depth, row, column, side }: Block): string {
  if (depth === 0) return 'whole grid';
  return `${side === 1 ? 'cell' : `${sizeOf(side)} block`} at row ${count(row)}, column ${count(column)}`;
}

export function perCell(raster: Raster, bits: number): string {
  return rounded(bits / cellCount(raster.area));
}

export function scoreOf(raster: Raster): RasterFrame['score'] {
  const { size, distinct } = raster.built.facts;
  const bar = (label: string, value: number, isOurs: boolean): Bar => ({
    label,
    value,
    text: perCell(raster, value),
    isOurs,
  });
  return {
    title: 'Bits per cell',
    note: `d = ${count(distinct)} distinct`,
    bars: [bar('k²-raster', size.total, true), bar('Plain grid', size.plain, false)],
    footnote: 'A plain grid takes ⌈log₂ d⌉. Neither counts the table of values.',
    isToScale: true,
  };
}
