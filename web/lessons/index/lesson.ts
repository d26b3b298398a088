import type { Lesson } from '../../kit/lesson';
import { isStoreFile } from '../../engine/store/store-file';
import { SAMPLES } from './samples';

export const indexLesson: Lesson = {
  name: 'index',
  title: 'Index on disk',
  summary: 'Build, grow and shrink a path index in a real store, with only a few blocks of memory.',
  position: 5,
  samples: SAMPLES,
  opening: { graph: 'index-visits', blocks: '6', pairs: '2' },
  wordsInExplore: 'Here the log is called Paths, and a pair is pushed into the pool.',
  terms: {
    'P-Index':
      'For each node, a list of pairs: every place where it lies. p2@0 is path 2, position 0.',
    'L-Index': 'For each path, a list of (node, position) pairs: its links, in node order.',
    link: 'A node that lies in more than one path.',
    pool: 'The fixed memory in which pairs wait. It is cut into blocks.',
    block: 'Room for a few pairs, all for the same list.',
    flush: 'Writing every pair in the pool to the store, which frees all of the blocks.',
    'sorted run': 'One poolful of pairs, written in key order to be merged with the others later.',
    transaction: 'A change that reaches the store whole or not at all.',
  },
  takes: 'walks',
  loadPicture: () => import('./CardPicture.svelte'),
  opens: isStoreFile,
  load: () => import('./IndexLesson.svelte'),
  loadGuide: () => import('./guide/IndexGuide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
