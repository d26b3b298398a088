// How the page speaks of each kind of connectivity.

import type { Property } from '../../engine/types';

interface Words {
  /** It finishes the question “Are they joined…”. */
  choice: string;
  /** What a query asks. */
  asks: string;
  /** What joins two nodes that have it. */
  paths: string;
  /** One of the groups that it sorts nodes into, and several. */
  group: [string, string];
}

export const WORDS: Record<Property, Words> = {
  connected: {
    choice: 'at all?',
    asks: 'are two nodes joined at all',
    paths: 'a path',
    group: ['piece', 'pieces'],
  },
  '2-edge': {
    choice: 'after any one line fails?',
    asks: 'are two nodes joined by two paths with no edge in common',
    paths: 'two paths with no edge in common',
    group: ['2-edge component', '2-edge components'],
  },
  '2-vertex': {
    choice: 'after any one station fails?',
    asks: 'are two nodes joined by two paths that share no edge, and no node on the way',
    paths: 'two paths that share no node on the way',
    group: ['block', 'blocks'],
  },
  '3-edge': {
    choice: 'after any two lines fail?',
    asks: 'are two nodes joined by three paths with no edge in common',
    paths: 'three paths with no edge in common',
    group: ['3-edge component', '3-edge components'],
  },
};
