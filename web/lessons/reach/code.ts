import type { ReachMethod } from '../../engine/types';
import { pseudocode, type CodeLine } from '../../player/run';

const CONTRACT = 'contract | contract each cycle';
const ENDS = 'ends | take both supernodes';
const SEARCH = ['visit | search from the first', 'answer | yes if it finds the second'];

const BUILDING: Record<ReachMethod, string[]> = {
  bfs: ['built | nothing to build'],
  bidirectional: ['built | list each node’s parents'],
  closure: [
    'round | pairs ← the edges',
    'round | until nothing is new:',
    'round |   a→b and b→c give a→c',
    'built | keep a bit for each pair',
  ],
  supernodes: [
    'enter | search depth first:',
    'enter |   a new node is open',
    'cycle |   edge to an open one: cycle',
    'close |   nothing leads back: close',
    CONTRACT,
  ],
  chains: [
    CONTRACT,
    'merge | while a rule applies:',
    'merge |   merge two in series',
    'merge |   or merge twins',
  ],
  topological: [
    CONTRACT,
    '      | queue those with no parent',
    'place | take the first: next position',
    'place |   queue each child whose',
    'place |   parents all have one',
  ],
  intervals: [
    CONTRACT,
    'number | hang each from its last parent',
    'number | number the trees in post-order',
    'gather | for each, children first:',
    'gather |   own number + its children’s',
    'gather |   join intervals that touch',
  ],
  labels: [
    CONTRACT,
    'landmark | for each w, busiest first:',
    'label |   search both ways from w:',
    'label |     lists agree already: prune',
    'label |     else add w to the list',
  ],
};

const ASKING: Record<ReachMethod, string[]> = {
  bfs: SEARCH,
  bidirectional: [
    'visit | search from both ends,',
    'visit |   the smaller side first',
    'answer | yes if they meet',
  ],
  closure: ['answer | read the pair’s bit'],
  supernodes: [ENDS, ...SEARCH],
  chains: [
    ENDS,
    'places | one group: earlier in both lists?',
    'visit | else search the groups',
    'answer | yes if it finds the second',
  ],
  topological: [
    ENDS,
    'positions | first lies later: no',
    'visit | else search from the first,',
    'beyond |   never past the second',
    'answer | yes if it finds the second',
  ],
  intervals: [
    ENDS,
    'intervals | take the second’s number',
    'probe | binary search in the',
    'probe |   first’s intervals',
    'answer | yes if one holds it',
  ],
  labels: [
    ENDS,
    'lists | take Out(first) and In(second)',
    'compare | walk both, by rank',
    'answer | yes if they share a landmark',
  ],
};

export function codeOf(method: ReachMethod, isAsking: boolean): CodeLine[] {
  return pseudocode(...(isAsking ? ASKING : BUILDING)[method]);
}
