import type { Question, Search } from '../../engine/types';

export { DECOMPOSITIONS, SEARCHES } from '../../engine/services/paths-options';

/** What one step of a search does; searches of a family differ only in their frontier. */
export type Family =
  'adjacency' | 'children' | 'nodes' | 'segments' | 'pfs-p' | 'pfs-h' | 'links' | 'bidirectional';

export const TRAITS: Record<Search, { family: Family; frontier: 'queue' | 'stack' }> = {
  'bfs-adjacency': { family: 'adjacency', frontier: 'queue' },
  'dfs-adjacency': { family: 'adjacency', frontier: 'stack' },
  'bfs-children': { family: 'children', frontier: 'queue' },
  'dfs-children': { family: 'children', frontier: 'stack' },
  'bfs-nodes': { family: 'nodes', frontier: 'queue' },
  'dfs-nodes': { family: 'nodes', frontier: 'stack' },
  'bfs-segments': { family: 'segments', frontier: 'queue' },
  'dfs-segments': { family: 'segments', frontier: 'stack' },
  'pfs-p': { family: 'pfs-p', frontier: 'stack' },
  'pfs-h': { family: 'pfs-h', frontier: 'stack' },
  links: { family: 'links', frontier: 'stack' },
  bidirectional: { family: 'bidirectional', frontier: 'queue' },
};

export const SEARCH_NAMES: Record<Search, string> = {
  'bfs-segments': 'Ride whole lines',
  'bfs-adjacency': 'Edge by edge',
  bidirectional: 'From both ends',
  links: 'Interchanges only',
  'pfs-h': 'Look one change ahead',
  'dfs-segments': 'Ride whole lines, depth first',
  'dfs-adjacency': 'Edge by edge, depth first',
  'bfs-children': 'Edges from the index',
  'dfs-children': 'Edges from the index, depth first',
  'bfs-nodes': 'List every stop',
  'dfs-nodes': 'List every stop, depth first',
  'pfs-p': 'List stops and test each',
};

/** The rest are variations on these. */
export const MAIN_SEARCHES: Search[] = ['bfs-segments', 'bfs-adjacency', 'bidirectional'];

export const LIMITED_SEARCHES: Search[] = [
  'dfs-adjacency',
  'dfs-nodes',
  'dfs-segments',
  'bfs-adjacency',
  'bfs-children',
  'bidirectional',
];

/** Whether it merge-joins each node's P-Index list with the target's. */
export function joins(search: Search): boolean {
  return ['segments', 'pfs-p', 'pfs-h', 'links'].includes(TRAITS[search].family);
}

/** Whether a segment gives up its last node first, and not its first. */
export function takesLast({ search, limit }: Question): boolean {
  return search === 'dfs-segments' && !limit;
}
