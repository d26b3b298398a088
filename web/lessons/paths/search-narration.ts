import type { Occurrence, SearchEvent, SearchMove, Segment } from '../../engine/types';
import { capitalised, count, counted } from '../../engine/wording';
import { nodeAt } from './indexed-paths';
import type { Searched } from './collection';
import { takesLast, TRAITS, type Family } from './searches';
import { nameIn, pair, searchName, spelled } from './wording';

/** The node that is being expanded. */
interface Turn {
  node: number;
  backward: boolean;
}

const IDEAS: Record<Family, string> = {
  adjacency: 'is the baseline: it ignores the paths, and reads each node’s children from a list',
  children: 'goes one edge at a time, and finds each node’s children through the P-Index',
  nodes: 'rides every path through a node to its end, and adds each new node on the way',
  segments:
    'adds the rest of a path as one segment, and stops as soon as a node comes before the target in some path',
  'pfs-p': 'rides whole paths, and stops as soon as a node comes before the target in some path',
  'pfs-h': 'rides whole paths, and looks in the H-Index for one change onto a path to the target',
  links: 'rides whole paths but stops only at links, since no other node offers a change',
  bidirectional: 'spreads from both ends, a level at a time, until the two halves meet',
};

const SEGMENT_LETTERS = 40;

function nodesOf({ indexed }: Searched, { path, from, to }: Segment): string {
  return spelled(indexed, indexed.path(path).subarray(from, to + 1), SEGMENT_LETTERS);
}

export function narrateQuestion({ indexed, question }: Searched): string {
  const { search, source, target, limit } = question;
  const { family, frontier } = TRAITS[search];
  const ends = `Does a path lead from ${nameIn(indexed)(source)} to ${nameIn(indexed)(target)}`;
  if (!limit)
    return `${ends}? ${searchName(search)} ${IDEAS[family]}. Its frontier is a ${frontier}${takesLast(question) ? ', and it takes each segment from the far end' : ''}.`;
  const how =
    frontier === 'stack'
      ? 'may first reach a node by a long way round, so it remembers each node’s least depth, and goes on from it again whenever that improves'
      : 'reaches each node by a shortest way first, so it simply stops at the limit';
  return `${ends} with at most ${counted(limit, 'node')}? ${searchName(search)} ${how}.`;
}

function narrateJoin(
  searched: Searched,
  move: Extract<SearchMove, { type: 'compare' | 'cross' }>,
  node: string,
): string {
  const { theirs, hit } = move;
  const name = nameIn(searched.indexed);
  const target = name(searched.question.target);
  const mine: Occurrence = move.type === 'compare' ? move.mine : move.crossing.onto;
  const own = move.type === 'compare' ? node : name(move.crossing.link);
  const start =
    move.type === 'compare'
      ? `The merge-join compares ${pair(mine)} of ${node} with ${pair(theirs)} of ${target}`
      : `The H-Index says that p${move.at.path} meets p${mine.path} at ${own}; ${target} has ${pair(theirs)}`;
  const ours = move.type === 'compare' ? `of ${node}` : 'in the H-Index';
  if (hit)
    return `${start}. Both lie in p${mine.path}, and ${own} comes first: the search is over.`;
  if (mine.path !== theirs.path) {
    const [low, high] = [Math.min(mine.path, theirs.path), Math.max(mine.path, theirs.path)];
    return `${start}. ${low} is less than ${high}, so the pointer ${mine.path === low ? ours : `of ${target}`} moves on.`;
  }
  const why =
    mine.position >= theirs.position
      ? `${own} does not come before ${target}`
      : move.type === 'cross'
        ? `the search entered p${move.at.path} after ${own}`
        : 'that ride would pass the limit';
  return `${start}. Both lie in p${mine.path}, but ${why}, so the pointer ${ours} moves on.`;
}

export function narrateMove(searched: Searched, event: SearchEvent, turn?: Turn): string {
  const { indexed, question } = searched;
  const { family, frontier } = TRAITS[question.search];
  const move = event.action;
  const name = nameIn(indexed);
  const node = name(turn?.node ?? question.source);
  const held = (backward: boolean): string =>
    family === 'bidirectional' ? `${backward ? 'backward' : 'forward'} queue` : frontier;
  const depth = (value: number): string => (question.limit ? ` at depth ${value}` : '');
  const reading = (other: number, at?: Occurrence): string =>
    !at
      ? `${name(other)} is a ${turn?.backward ? 'parent' : 'child'} of ${node}`
      : family === 'links'
        ? `The next link along p${at.path} is ${name(other)}`
        : family === 'children' || family === 'bidirectional'
          ? `In p${at.path}, ${name(other)} comes just ${turn?.backward ? 'before' : 'after'} ${node}`
          : `Next along p${at.path} comes ${name(other)}`;

  switch (move.type) {
    case 'start':
      return `The ${move.backward ? 'target' : 'source'}, ${name(move.node)}, is the first in the ${held(move.backward)}.`;
    case 'take': {
      const age = frontier === 'queue' ? 'has waited longest' : 'was added last';
      return move.segment
        ? `The segment of p${move.segment.path} ${age}, so its ${takesLast(question) ? 'last' : 'first'} node, ${name(move.node)}, leaves the ${frontier}${depth(move.depth)}.`
        : `${name(move.node)} ${age}, so it leaves the ${held(move.backward)}${depth(move.depth)} to be expanded.`;
    }
    case 'discard':
      return question.limit && frontier === 'stack'
        ? `${name(move.node)} leaves the stack at depth ${move.depth}, but it has been expanded from no deeper, so ${move.segment ? 'its whole segment' : 'it'} is dropped.`
        : `${name(move.node)} ${takesLast(question) ? 'ends the top' : 'heads the next'} segment, but it has been expanded already, so it is dropped.`;
    case 'add':
      return move.again
        ? `${reading(move.node, move.at)}. It was reached before, but depth ${move.depth} is less and leaves more room, so it joins the stack again.`
        : `${reading(move.node, move.at)}. It is new, so it joins the ${held(move.backward)}${depth(move.depth)}.`;
    case 'pass':
      return move.full
        ? `${reading(move.node, move.at)}, at depth ${move.depth}. That leaves no room for the target, so it is not added.`
        : `${reading(move.node, move.at)}. It has been reached before${question.limit ? ', at no greater depth' : ''}, so it is passed over.`;
    case 'enter': {
      const { at, stretch, cut } = move;
      const lies = `${node} lies in p${at.path} at position ${at.position}`;
      if (stretch) {
        return `${lies}, so the search rides on: ${nodesOf(searched, stretch)}.${cut ? ' The limit leaves no room for more.' : ''}`;
      }
      if (turn?.backward) return `${lies}, its start, so nothing leads to it there.`;
      return at.position === indexed.path(at.path).length - 1
        ? `${lies}, its end, so that path leads nowhere new.`
        : `${lies}, but what follows is covered already, and no stretch is scanned twice.`;
    }
    case 'push':
      return `After ${node}, p${move.segment.path} goes on: ${nodesOf(searched, move.segment)}. That joins the ${frontier} as one segment${move.cut ? ', cut to the room that is left before the target' : ''}.`;
    case 'compare':
    case 'cross':
      return narrateJoin(searched, move, node);
    case 'meet':
      return `${reading(move.node, move.at)}, ${family === 'bidirectional' ? 'which the other half has reached' : 'the target'}: the search is over.`;
    case 'progress':
      return `After ${counted(event.cost.steps, 'step')} the search has come to ${name(move.node)}, with ${count(event.waiting)} waiting in the ${frontier}.`;
    case 'done':
      return narrateAnswer(searched);
  }
}

export function narrateLeg(searched: Searched, index: number): string {
  const leg = searched.legs[index];
  if (!leg) return '';
  const at = nameIn(searched.indexed)(
    nodeAt(searched.indexed, { path: leg.path, position: leg.from }),
  );
  const start =
    index === 0 ? `the answer starts on p${leg.path}` : `at ${at} it changes to p${leg.path}`;
  return `${capitalised(start)}, and rides ${counted(leg.to - leg.from, 'edge')}: ${nodesOf(searched, leg)}.`;
}

export function narrateAnswer({ indexed, question, route, legs, trace }: Searched): string {
  const name = nameIn(indexed);
  const { steps = 0, entries = 0 } = trace.events.at(-1)?.cost ?? {};
  const cost = `That took ${counted(steps, 'step')} and ${counted(entries, 'entry', 'entries')}.`;
  if (route.length === 1) return 'Yes: the source is the target, so there is nothing to search.';
  if (route.length > 0) {
    const changes =
      legs.length > 1 ? `with ${counted(legs.length - 1, 'change')} of path` : 'along one path';
    return `Yes: ${spelled(indexed, route)}, ${counted(route.length, 'node')} ${changes}. ${cost}`;
  }
  const within = question.limit ? ` of at most ${counted(question.limit, 'node')}` : '';
  return `No: nothing is left to try, so no path${within} leads from ${name(question.source)} to ${name(question.target)}. ${cost}`;
}
