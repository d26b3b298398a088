import { PROPERTIES } from '../../engine/connectivity';
import type { OpenGraph } from '../../engine/open-graph';
import type { DynamicSource, Property } from '../../engine/types';
import {
  flag,
  integer,
  node,
  oneOf,
  perGraph,
  type Field,
  type SettingsOf,
} from '../../kit/fields';

export type Mode = 'all' | 'one' | 'split';

export const MODES: [Mode, string][] = [
  ['all', 'All queries'],
  ['one', 'One query'],
  ['split', 'What would split it?'],
];

export const MOST_GENERATED = 1_000_000;
export const MOST_SEED = 2 ** 32 - 1;

/** A file that opens with so many insertions is building its starting graph. */
const LEAST_STARTING = 10;

const duration: Field<number> = {
  initial: 0,
  parse: (text) => (Number.isFinite(+text) && +text >= 0 ? +text : undefined),
};

/** Nodes and edges by their numbers, as in `4_7-9`. */
const failures: Field<string> = {
  initial: '',
  parse: (text) => (/^\d{1,9}(-\d{1,9})?(_\d{1,9}(-\d{1,9})?)*$/.test(text) ? text : undefined),
};

export const FIELDS = {
  mode: perGraph(oneOf('all', ['all', 'one', 'split'])),
  property: oneOf<Property>('2-edge', PROPERTIES),
  /** The query whose descent is shown, from 1. */
  query: perGraph(integer(1, 1, 2 ** 32)),
  /** Steps into each search for bridges or blocks. */
  search: flag(),
  simple: flag(),
  /** An operations file starts from the graph that was open before it. */
  start: perGraph(flag()),
  /** How many operations to generate; 0 suits the graph's size. */
  operations: perGraph(integer(0, 0, MOST_GENERATED)),
  seed: integer(1, 0, MOST_SEED),
  /** How long an edge lives after a contact; 0 is a tenth of the period. */
  window: perGraph(duration),
  from: node(),
  to: node(),
  /** What the user has made to fail. */
  fail: perGraph(failures),
  /** The weak point that is tried on top of that, from 1. */
  point: perGraph(integer(0, 0, 2 ** 32)),
};

export type Settings = SettingsOf<typeof FIELDS>;

function suitableCount({ scale }: OpenGraph): number {
  return { small: 16, medium: 32, large: 256 }[scale];
}

export function sourceOf(graph: OpenGraph, settings: Settings): DynamicSource {
  const { operations, seed, window, from, to } = settings;
  switch (graph.info.sequence) {
    case 'operations':
      return { type: 'file', leastStarting: LEAST_STARTING };
    case 'contacts':
      return { type: 'window', span: window || undefined, from, to };
    default:
      return { type: 'random', count: operations || suitableCount(graph), seed };
  }
}
