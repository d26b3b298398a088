import type { Lesson } from '../../kit/lesson';
import { SAMPLES } from './samples';

export const reachLesson: Lesson = {
  name: 'reach',
  title: 'Reachability',
  summary: 'Does any path lead there? Work once, and then say yes or no without a search.',
  position: 7,
  samples: SAMPLES,
  opening: { graph: 'reach-eleven', method: 'intervals' },
  wordsInExplore: 'Here a package is a node, and to depend on another is to reach it.',
  terms: {
    supernode:
      'All the nodes that reach one another, taken as one: a strongly connected component.',
    closure: 'Every pair of nodes that a path joins.',
    'topological order': 'An order of the nodes in which every edge points forward.',
    'post-order':
      'The order in which a walk through a tree leaves its nodes, so that each comes just after all below it.',
    interval: 'A run of consecutive numbers, stored as its first and last.',
    landmark: 'A node that others note in their lists, because paths pass through it.',
    'Out list': 'Landmarks that a node reaches.',
    'In list': 'Landmarks that reach a node.',
    twins: 'Two groups with the same one parent and the same one child.',
  },
  loadPicture: () => import('./CardPicture.svelte'),
  load: () => import('./ReachLesson.svelte'),
  loadGuide: () => import('./guide/ReachGuide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
