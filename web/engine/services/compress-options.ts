import type { Compressor, Contender } from '../types';

export type Method = Exclude<Compressor, 'baseline'>;

export const COMPRESSORS: Method[] = [
  'repair',
  'virtual',
  'chunks',
  'patterns',
  'summary',
  'markers',
];

export const CONTENDERS: Contender[] = ['baseline', 'k2', 'refs', ...COMPRESSORS];
