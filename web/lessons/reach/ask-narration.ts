// Why each step of answering a question is taken.

import type { ReachEvent } from '../../engine/types';
import { count, counted } from '../../engine/wording';
import { narrateComparison, narrateLists } from '../../kit/label-narration';
import { intervalName, labelOf, nameOf, type Asked, type Situation } from './frame';

function reason({ method, known: { last } }: Situation, { isReached, ends }: Asked): string {
  if (ends[0] === ends[1]) return 'every node reaches itself';
  if (last.ends && last.ends.ends[0] === last.ends.ends[1] && !last.places)
    return 'they lie in one supernode';
  if (last.places)
    return isReached ? 'it is earlier in both lists' : 'it is later in one of the lists';
  if (last.positions && last.positions.positions[0] > last.positions.positions[1])
    return 'the order alone says so';
  const [yes, no] = {
    closure: ['their bit is 1', 'their bit is 0'],
    intervals: ['an interval holds the number', 'no interval holds the number'],
    labels: ['the lists share a landmark', 'one list has run out, with no landmark in common'],
    bidirectional: ['the two searches have met', 'one of the searches has run out'],
  }[method as string] ?? ['the search has found it', 'the search has run out'];
  return (isReached ? yes : no) ?? '';
}

export function narrateQuestion(situation: Situation, asked: Asked, next?: ReachEvent): string {
  const { event, known, method } = situation;
  const label = (node: number): string => labelOf(situation, node);
  const [from = '', to = ''] = asked.ends.map((node) => nameOf(situation, node));
  switch (event?.type) {
    case 'ends': {
      const [one, other] = event.ends.map(label);
      if (event.ends[0] === event.ends[1])
        return `${from} and ${to} lie in the same supernode, so a cycle holds both.`;
      return `The question is the same for all of a ${method === 'chains' ? 'supernode or group' : 'supernode'}, so it becomes: does ${one} reach ${other}?`;
    }
    case 'positions': {
      const [source, target] = event.positions;
      return `In the topological order, ${from} has position ${count(source)} and ${to} has ${count(target)}. Every edge points forward, so ${source > target ? 'no path can lead back' : `a path is possible, and never passes position ${count(target)}`}.`;
    }
    case 'places':
      return `They share a group. In its first list ${from} is at ${event.first[0]} and ${to} at ${event.first[1]}; in the second, at ${event.second[0]} and ${event.second[1]}.`;
    case 'visit':
      return event.backward
        ? `Going backward, ${label(event.node)} leads to ${label(event.parent)}. The end with fewer nodes waiting goes next.`
        : `The search goes on from ${label(event.parent)} to ${label(event.node)}.`;
    case 'beyond':
      return `${label(event.node)} lies past the target in the order, and no edge leads back, so the search stays out of it.`;
    case 'intervals':
      return `${to} has the number ${count(event.number)}. All that ${from} reaches lies in ${counted(event.intervals.length, 'interval')}, so we look for the number there.`;
    case 'probe': {
      const { number = 0, intervals = [] } = known.last.intervals ?? {};
      const [first, last] = intervals[event.at] ?? [0, 0];
      const side = number < first ? 'below' : number > last ? 'above' : 'in';
      return `${count(number)} lies ${side} the interval ${intervalName([first, last])}${side !== 'in' && intervals.length > 1 ? `, so only those ${side} it are left to try` : ''}.`;
    }
    case 'lists':
      return narrateLists({ from, to, nameOf: label }, event);
    case 'compare': {
      const lists = known.last.lists ?? { outs: [], ins: [] };
      return narrateComparison({ from, to, nameOf: label }, lists, event.at, next);
    }
    case 'answer': {
      const rival =
        method === 'bfs' ? '' : `, where a plain search takes ${count(asked.searchReads)}`;
      return `${event.isReached ? `Yes, ${from} reaches` : `No, ${from} does not reach`} ${to}: ${reason(situation, asked)}. That took ${counted(event.reads, 'read')}${known.last.ends ? ' (2 to look up the supernodes)' : ''}${rival}.`;
    }
    default:
      return `Does any path lead from ${from} to ${to}? ${method === 'bfs' ? 'A plain search can say no only when it has seen all that the first one reaches.' : method === 'bidirectional' ? 'We search from both ends, and can stop when either runs out.' : 'The index is built already. Watch how much of it the answer needs.'}`;
  }
}
