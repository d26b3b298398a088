import type { ReachJoin, ReachMethod } from '../types';

export const REACH_METHODS = [
  'bfs',
  'bidirectional',
  'closure',
  'supernodes',
  'chains',
  'topological',
  'intervals',
  'labels',
] as const satisfies ReachMethod[];

export const JOINS = ['naive', 'semi-naive', 'logarithmic'] as const satisfies ReachJoin[];
