import type { Lesson } from '../../kit/lesson';
import { SAMPLES } from './samples';

export const compressLesson: Lesson = {
  name: 'compress',
  title: 'Compressors',
  summary: 'Every compressor is a bet on one regularity. Let eight of them compete.',
  position: 3,
  samples: SAMPLES,
  wordsInExplore: 'Here a page is a node, and its links are the entries of its list.',
  terms: {
    baseline: 'Each list stored by itself, as the gaps between its entries.',
    symbol: 'A node’s number, or the name of a pair.',
    'virtual node': 'An added node that holds entries for many lists. It is never in an answer.',
    chunk: '32 records in a row. A reader can start only at the first.',
    band: '64 rows of the matrix, which are stored together.',
    supernode:
      'A group of nodes that is taken as one. Here they act alike, and need not lie on a cycle.',
    superedge: 'One edge that stands for all edges from one supernode to another.',
    correction:
      'An edge that the superedges get wrong: one that they miss, or one that they invent.',
    marker: 'The place of the only edge in a piece of a row, from 1; or 0 if there is none.',
    record: 'The bits that are stored for one node.',
  },
  loadPicture: () => import('./CardPicture.svelte'),
  load: () => import('./CompressLesson.svelte'),
  loadGuide: () => import('./guide/CompressGuide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
