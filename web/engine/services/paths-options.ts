import type { Decomposition, Search } from '../types';

export const DECOMPOSITIONS: Decomposition[] = ['random', 'long'];

export const SEARCHES: Search[] = [
  'bfs-adjacency',
  'dfs-adjacency',
  'bfs-children',
  'dfs-children',
  'bfs-nodes',
  'dfs-nodes',
  'bfs-segments',
  'dfs-segments',
  'pfs-p',
  'pfs-h',
  'links',
  'bidirectional',
];

export const NEAR_DEFAULTS = { percent: 20, most: 100 };
