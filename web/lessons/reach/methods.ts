import type { ReachJoin, ReachMethod } from '../../engine/types';

export const METHOD_NAMES: Record<ReachMethod, string> = {
  bfs: 'Plain search',
  bidirectional: 'From both ends',
  closure: 'Every answer',
  supernodes: 'Supernodes',
  chains: 'Chains',
  topological: 'An order',
  intervals: 'Intervals',
  labels: 'Landmark labels',
};

export const JOIN_NAMES: Record<ReachJoin, string> = {
  naive: 'All with edges',
  'semi-naive': 'New with edges',
  logarithmic: 'All with all',
};
