import type { Lesson } from '../../kit/lesson';
import { SAMPLES } from './samples';

export const pathsLesson: Lesson = {
  name: 'paths',
  title: 'Path search',
  summary: 'Store a graph as paths, then search it a whole path at a time, and race the searches.',
  position: 4,
  samples: SAMPLES,
  opening: { graph: 'paths-town', mode: 'race', source: '8', target: '7' },
  wordsInExplore: 'Here a stop is a node, a line a path, and an interchange a link.',
  terms: {
    'P-Index': 'For each node, the (path, position) of every place where it lies, sorted by path.',
    'L-Index': 'For each path, the (node, position) of its links.',
    'H-Index': 'For each path, every change to another path at a link, with both positions.',
    link: 'A node that lies in more than one path, like an interchange on a metro map.',
    segment: 'A stretch of one path, held as three numbers however long it is: path, from and to.',
    frontier: 'What a search has found and not yet expanded, kept in a queue or on a stack.',
    'merge-join':
      'Comparing two sorted lists in one pass, by always moving the pointer that is behind.',
    depth: 'The number of nodes on the way from the source to a node, counting both.',
  },
  takes: 'walks',
  loadPicture: () => import('./CardPicture.svelte'),
  load: () => import('./PathsLesson.svelte'),
  loadGuide: () => import('./guide/PathsGuide.svelte'),
  loadTasks: () => import('./tasks/all'),
};
