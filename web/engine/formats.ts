import type { Format, Sketch, WriteFormat } from './types';

export const FORMAT_NAMES: Record<Format, string> = {
  edges: 'Edge list',
  xlsx: 'Excel workbook',
  adjacency: 'Adjacency lists',
  matrix: 'Adjacency matrix',
  paths: 'Paths',
  operations: 'Operations',
  mtx: 'Matrix Market',
  dimacs: 'DIMACS',
  metis: 'METIS',
  pajek: 'Pajek',
  graph6: 'graph6',
  bv: 'WebGraph BV',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  dot: 'Graphviz DOT',
  json: 'JSON',
  literal: 'Lists in code',
  arrows: 'Names with arrows',
  dl: 'UCINET DL',
  gdf: 'GDF',
  sif: 'SIF',
  tgf: 'TGF',
  saved: 'Saved structure',
  similar: 'Similar lists',
  'cargo-lock': 'Cargo.lock',
  'package-lock': 'package-lock.json',
};

export type SaveFormat = WriteFormat | 'bv';

export const SAVE_FORMATS: SaveFormat[] = [
  'csv',
  'edges',
  'json',
  'graphml',
  'gexf',
  'gml',
  'dot',
  'mtx',
  'paths',
  'bv',
];

/** The formats that a refused file may be in, and what some of them would make of it. */
export interface Doubt {
  choices: Format[];
  sketches: Sketch[];
}

export function doubtOf(error: unknown): Doubt {
  const { choices = [], sketches = [] } = (error ?? {}) as Partial<Doubt>;
  return { choices, sketches };
}

/** A workbook is a zip file, which only its content tells from any other. A tar file may hold one. */
export function mayHoldWorkbook(name: string, start: Uint8Array): boolean {
  const isZip = start[0] === 0x50 && start[1] === 0x4b && start[2] === 3;
  return isZip || /\.(tar(\.\w+)?|tgz|tbz|xlsx\.\w+)$/i.test(name);
}
