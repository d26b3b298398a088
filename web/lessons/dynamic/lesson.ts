import type { Lesson } from '../../kit/lesson';
import { SAMPLES } from './samples';

export const dynamicLesson: Lesson = {
  name: 'dynamic',
  title: 'Connectivity',
  summary: 'What would split a network? Halve time, and answer every query at once.',
  position: 6,
  samples: SAMPLES,
  opening: { graph: 'dynamic-grid' },
  wordsInExplore:
    'Here a station is a node, a line an edge, and a dead end a leaf. Melting is called contracting.',
  terms: {
    bridge: 'An edge that lies on no cycle: deleting it parts its two ends.',
    '2-edge-connected':
      'Joined by two paths with no edge in common, so that no one deletion can part them.',
    'cut node': 'A node whose failure parts others. It lies in two blocks or more.',
    block:
      'A largest part that no one node’s failure divides. Two edges share a block if a cycle holds both, and a bridge is a block of its own.',
    'block-cut forest':
      'A square for each block, joined to the block’s nodes. It has no cycle, so it can be pruned like a tree.',
    '3-edge component': 'A largest group of nodes that no two edges’ failure can part.',
    cactus:
      'A graph in which no edge lies on two cycles, so that every block is a bridge or a single cycle.',
    lifetime: 'The operations between an edge’s insertion and its deletion.',
    permanent: 'There throughout the current range, so that no operation in the range changes it.',
    'active node': 'A node that an operation in the current range names.',
    'equivalent graph':
      'A small graph that answers a range’s queries exactly as the real graph does.',
    representative: 'The node of the equivalent graph that stands for a real node.',
    'discovery time':
      'A node’s place in the order in which the depth-first search first reaches nodes.',
    'low link':
      'The earliest discovery time that a node, or one below it in the search, reaches by an edge that the search did not come along.',
  },
  ignoresDirection: true,
  takes: 'operations',
  loadPicture: () => import('./CardPicture.svelte'),
  load: () => import('./DynamicLesson.svelte'),
  loadGuide: () => import('./guide/DynamicGuide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
