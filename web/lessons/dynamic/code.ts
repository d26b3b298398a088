// The pseudocode: one recursion, around the lines that make each property's equivalent graph.

import type { Property } from '../../engine/types';
import { pseudocode, type CodeLine, type Run } from '../../player/run';

const SHRINKING_BLOCKS = [
  'forest    |   join each block to its nodes',
  'prune     |   prune inactive dead ends',
  'redraw    |   redraw each block as a cycle',
  'join      |   splice inactive chains',
];

export function codeOf(property: Property, search: boolean): CodeLine[] {
  const searching = (last: string): string[] =>
    search ? ['discover |     new node: low ← time', 'back |     back edge: lower low', last] : [];
  const reducing = {
    connected: ['contract  |   contract each piece', 'isolated  |   drop inactive lone nodes'],
    '2-edge': [
      'bridges   |   find the bridges',
      ...searching('retreat |     return: bridge if low = time'),
      'contract  |   contract each component',
      'leaves    |   remove inactive leaves',
      'splice    |   splice inactive chains',
      'isolated  |   drop inactive lone nodes',
    ],
    '2-vertex': [
      'blocks    |   find the blocks',
      ...searching('return |     return: block if low ≥ parent'),
      ...SHRINKING_BLOCKS,
    ],
    '3-edge': [
      'contract  |   contract each 3-edge component',
      'blocks    |   find the blocks of the cactus',
      ...SHRINKING_BLOCKS,
    ],
  };
  return pseudocode(
    'enter     | solve(range, graph):',
    'skip      |   if it has no query: return',
    'permanent |   add edges that span the range',
    'active    |   mark the nodes it names active',
    ...reducing[property],
    `answer    |   one query: ${property === '2-vertex' ? 'a double edge' : 'same representative'}?`,
    'reduced   |   else: solve(each half, graph)',
  );
}

export function legendOf(property: Property): Run['legend'] {
  const [current, waiting, removed] = ['current', 'active', 'pruned'];
  if (property === 'connected') return { current, waiting, removed };
  return {
    current,
    waiting,
    done: 'settled',
    result: property === '2-edge' ? 'bridge' : 'cut',
    removed,
  };
}
