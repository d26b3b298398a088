import type { OpenGraph } from '../../engine/open-graph';
import { ORDERS } from '../../engine/orders';
import type { K2Variant, Query, RasterQuery } from '../../engine/types';
import {
  flag,
  integer,
  node,
  oneOf,
  perGraph,
  real,
  type Field,
  type SettingsOf,
} from '../../kit/fields';
import type { TreeRecipe } from '../../engine/services/k2';
import { matricesOf } from './matrices';

export type RasterMode = 'raster' | RasterQuery['type'];
export type Mode = 'build' | Query['type'] | 'which' | 'order' | 'compact' | RasterMode;

export const NODE_SETTINGS = ['row', 'column', 'lastRow', 'lastColumn'] as const;

export const MODES: [Mode, string][] = [
  ['build', 'Build'],
  ['link', 'Link'],
  ['successors', 'Successors'],
  ['predecessors', 'Predecessors'],
  ['range', 'Range'],
  ['any', 'Any link'],
  ['order', 'Reorder'],
  ['compact', 'Compact'],
];

/** Orders and vocabularies are shown for one matrix, so their place goes to the question for several. */
export const MATRICES_MODES: [Mode, string][] = [
  ...MODES.filter(([mode]) => mode !== 'order' && mode !== 'compact'),
  ['which', 'Which matrices'],
];

export const RASTER_MODES: [RasterMode, string][] = [
  ['raster', 'Build'],
  ['value', 'Value'],
  ['cells', 'Find cells'],
  ['cover', 'None, some or all'],
];

export function isRasterMode(mode: Mode): mode is RasterMode {
  return RASTER_MODES.some(([other]) => other === mode);
}

/** A sample's name, or `file.` and a tag for a file that was opened in this tab. */
const grid: Field<string> = {
  initial: 'smog',
  parse: (text) => /^(smog|noise|example|file\.\w+)$/.exec(text)?.[0],
};

const gridLine: Field<number | undefined> = { ...integer(0, 0, 40_000_000), initial: undefined };

export const FIELDS = {
  k: integer(2, 2, 16),
  variant: oneOf('plain', ['plain', 'ones', 'two-bit']),
  /** Addresses may also choose that variant so. */
  ones: flag(),
  order: oneOf('file', ORDERS),
  /** 0 picks one that suits the graph's size. */
  rankStep: integer(0, 0, 1024),
  mode: perGraph(
    oneOf('build', [...MODES, ...RASTER_MODES].map(([mode]): Mode => mode).concat('which')),
  ),
  /** The one to show and to ask, among several. */
  matrix: perGraph(integer(0, 0, 999)),
  /** The nodes asked about: a row and a column, and the far corner of a range. */
  row: node(),
  column: node(),
  lastRow: node(),
  lastColumn: node(),
  /** The leaf to look up in a vocabulary. Without one, a leaf with a long number is taken. */
  leaf: { ...integer(0, 0, 1000), initial: undefined } as Field<number | undefined>,
  grid,
  /** The cells and the values that a raster is asked about. */
  top: gridLine,
  left: gridLine,
  bottom: gridLine,
  right: gridLine,
  low: real(),
  high: real(),
};

export type Settings = SettingsOf<typeof FIELDS>;

export const VARIANT_NAMES: Record<K2Variant, string> = {
  plain: 'Plain',
  ones: 'Compress ones',
  'two-bit': 'Two-bit leaves',
};

export const USUAL_RANK_STEP = 256;

/** A tiny tree gets a tiny step, or its directory would have one entry and nothing to show. */
export function suitableRankStep({ info, scale }: OpenGraph): number {
  return info.nodes <= 8 ? 4 : info.nodes <= 16 ? 16 : scale === 'small' ? 32 : USUAL_RANK_STEP;
}

export function variantIn({ variant, ones }: Settings): K2Variant {
  return variant === 'plain' && ones ? 'ones' : variant;
}

/** With more matrices or cells, a step for each bit could pass the trace's budget. */
const MOST_SUBDIVIDED = { matrices: 8, cells: 2 * 64 * 64 };

export function recipeOf(graph: OpenGraph, settings: Settings): TreeRecipe {
  const { k, order, rankStep } = settings;
  const matrices = Math.max(1, matricesOf(graph).length);
  const isSmall =
    graph.scale === 'small' &&
    matrices <= MOST_SUBDIVIDED.matrices &&
    matrices * graph.info.nodes ** 2 <= MOST_SUBDIVIDED.cells;
  return {
    k,
    variant: variantIn(settings),
    order,
    rankStep: rankStep || suitableRankStep(graph),
    method: isSmall ? 'subdivision' : 'sorting',
  };
}
