import { flag, integer, node, oneOf, perGraph, type SettingsOf } from '../../kit/fields';
import { DECOMPOSITIONS, LIMITED_SEARCHES, SEARCHES } from './searches';

export type Mode = 'walk' | 'p-index' | 'links' | 'children' | 'search' | 'limit' | 'race' | 'near';

export const MODES: [Mode, string][] = [
  ['walk', 'Walk'],
  ['p-index', 'P-Index'],
  ['links', 'L and H'],
  ['children', 'Children'],
  ['search', 'Search'],
  ['limit', 'Limit'],
  ['race', 'Race'],
  ['near', 'Routes'],
];

export const MOST_LIMIT = 1_000_000;
export const MOST_PERCENT = 1000;
/** The map can tell so many lines apart. */
export const MOST_ROUTES = 16;
export const MOST_SEED = 2 ** 32 - 1;

export const FIELDS = {
  mode: oneOf(
    'walk',
    MODES.map(([mode]) => mode),
  ),
  /** These two matter only for a graph that has no walks of its own. */
  decomposition: oneOf('random', DECOMPOSITIONS),
  seed: integer(1, 0, MOST_SEED),
  search: oneOf('bfs-segments', SEARCHES),
  rival: oneOf('bfs-adjacency', SEARCHES),
  limited: oneOf('dfs-nodes', LIMITED_SEARCHES),
  /** Whether the labels are asked before a search. */
  guard: flag(),
  /** 0 picks the least that has an answer. */
  limit: perGraph(integer(0, 0, MOST_LIMIT)),
  /** 0 is no limit. */
  raceLimit: perGraph(integer(0, 0, MOST_LIMIT)),
  /** How much longer than the shortest a route may be, and how many are listed. */
  percent: integer(60, 0, MOST_PERCENT),
  most: integer(8, 1, MOST_ROUTES),
  /** The stored collection that the open graph was read from. Searches run on it too. */
  store: perGraph({ initial: '', parse: (name: string) => name }),
  source: node(),
  target: node(),
};

export type Settings = SettingsOf<typeof FIELDS>;
