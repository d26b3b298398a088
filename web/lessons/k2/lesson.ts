import type { Lesson } from '../../kit/lesson';
import { isGridFile } from './grid-file';
import { SAMPLES } from './samples';

export const k2Lesson: Lesson = {
  name: 'k2',
  title: 'k²-tree',
  summary: 'Cut the matrix into blocks, drop the empty ones, and query the bits that are left.',
  position: 1,
  samples: SAMPLES,
  opening: { graph: 'k2-site' },
  wordsInExplore: 'Here a page is a node, a link an edge, and “bit 5” is position 5.',
  terms: {
    rank: 'rank₁(T, x) is the number of ones in T up to and including position x.',
    directory:
      'Running counts of the ones in T, stored every X bits, so that a rank has little left to count.',
    successor: 'A node that an edge leads to.',
    predecessor: 'A node that an edge comes from.',
    padding: 'Rows and columns of zeros, added so that every cut comes out even.',
    'adjacency arrays':
      'Every node’s successors, end to end in one array, with a second array of where each list starts.',
    'Z-order':
      'The order of a walk that finishes each block before it starts the next, at every size of block.',
  },
  takes: 'matrices',
  opens: isGridFile,
  loadPicture: () => import('./CardPicture.svelte'),
  load: () => import('./K2Lesson.svelte'),
  loadGuide: () => import('./guide/K2Guide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
