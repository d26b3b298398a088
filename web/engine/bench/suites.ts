import type { Size, Suite } from '../wasm/bench';

export const SUITES: Record<Suite, { title: string; about: string }> = {
  graph: {
    title: 'My graph',
    about: 'Every representation of the open graph: its space, its speed, and which one to use.',
  },
  k2: {
    title: 'k²-tree',
    about:
      'Building by sorting, and every query, on random matrices of growing size, for k = 2, 3 and 4, with and without ones compressed.',
  },
  refs: {
    title: 'References',
    about: 'Three ways to choose references, on seven kinds of graph and at each chain depth.',
  },
  paths: {
    title: 'Path search',
    about:
      'All twelve searches, over density, “yes” and “no”, decompositions and limits, and who wins each query.',
  },
  index: {
    title: 'Index on disk',
    about: 'Building and growing a stored index, with one setting varied at a time.',
  },
  dynamic: {
    title: 'Connectivity',
    about: 'Divide and conquer against recomputing, and the size at which they cross.',
  },
  reach: {
    title: 'Reachability',
    about: 'Five indexes against two searches: the time for a “no” and a “yes”, and the price.',
  },
};

export const SUITE_NAMES = Object.keys(SUITES) as Suite[];
export const SIZES: Size[] = ['smoke', 'quick', 'full'];
