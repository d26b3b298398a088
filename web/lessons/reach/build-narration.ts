// Why each step of building an index is taken.

import { count, counted, listed } from '../../engine/wording';
import { edgesOf, intervalName, labelOf, nameOf, type Situation } from './frame';
import type { EventOf } from './known';

const PLANS = {
  bfs: 'A plain search builds nothing, and so pays in full for every question.',
  bidirectional: 'A search from both ends needs only each node’s list of parents.',
  closure:
    'We store every answer. Start from the edges, and join pairs into longer ones until nothing is new.',
  supernodes:
    'Nodes on a common cycle reach just the same nodes, so one supernode can stand for them all. One depth-first search finds them.',
  chains: 'A part with one way in and one way out can be crossed in one step. First the cycles go.',
  topological:
    'We look for an order in which every edge points forward. A cycle allows none, so the cycles go first.',
  intervals:
    'We number the nodes so that what each one reaches is a few intervals. First the cycles go.',
  labels:
    'Each node will note a few landmarks that it reaches, and a few that reach it. First the cycles go.',
};

function built({ graph, method, facts }: Situation): string {
  const { supernodes = 0, superEdges = 0, groups = 0, entries = 0, pairs = 0, joined = 0 } = facts;
  const contracted = counted(supernodes, 'supernode');
  const held = {
    bfs: 'There is no index',
    bidirectional: 'The lists of parents are ready',
    closure: `The closure has ${counted(pairs, 'pair')}, and finding them took ${counted(joined, 'join')}`,
    supernodes: `A search now runs on ${contracted} and ${counted(superEdges, 'edge')}`,
    chains: `${contracted} make ${counted(groups, 'group')}`,
    topological: `The topological order has ${contracted}`,
    intervals: `For ${contracted}, every answer lies in ${counted(entries, 'interval')}`,
    labels: `For ${contracted}, every answer lies in lists of ${counted(entries, 'entry', 'entries')} in all`,
  }[method];
  const unshown =
    graph.scale === 'small' ? '' : ' On a graph of up to 64 nodes, each step is shown.';
  return `${held}.${unshown}`;
}

function round({ join }: Situation, { round, joined, added }: EventOf<'round'>): string {
  if (round === 0)
    return `Each edge is a pair that a path joins, which gives ${counted(added, 'pair')} to start from.`;
  const what = {
    naive: 'every known pair by an edge, the old ones again too',
    'semi-naive': 'only the newest pairs by an edge, since the older ones have had their turn',
    logarithmic: 'every known pair by every known pair, which doubles the length covered',
  }[join];
  return `Round ${round} extends ${what}. It makes ${counted(joined, 'join')}, and finds ${added === 0 ? 'nothing new, so the closure is complete' : counted(added, 'new pair')}.`;
}

function numbering(situation: Situation, { node, number, parent }: EventOf<'number'>): string {
  const label = (it: number): string => labelOf(situation, it);
  const parents = edgesOf(situation).flatMap(([from, to]) => (to === node ? label(from) : []));
  const hasChildren = [...situation.known.treeParents.values()].includes(node);
  const place =
    parent === undefined
      ? 'has no parent, and is the root of a tree'
      : parents.length > 1
        ? `has the parents ${listed(parents.slice(0, 4), parents.length)}, and keeps the dark edge from ${label(parent)}, the last in the topological order`
        : `hangs from ${label(parent)}, by the dark edge`;
  return `${label(node)} ${place}. ${hasChildren ? 'All below it in its tree are numbered' : 'Nothing hangs from it in its tree'}, so it takes the next number: ${number}.`;
}

function gathering(situation: Situation, { node, intervals }: EventOf<'gather'>): string {
  const [name, number] = [labelOf(situation, node), situation.known.numbers.get(node)];
  const children = edgesOf(situation)
    .filter(([from]) => from === node)
    .map(([, to]) => labelOf(situation, to));
  if (children.length === 0)
    return `${name} has no child, so it reaches only its own number, ${number}.`;
  const spelled = listed(intervals.slice(0, 5).map(intervalName), intervals.length);
  return `${name} reaches its own number, ${number}, and the intervals of ${listed(children.slice(0, 4), children.length)}. Merged where they touch, that is ${spelled}.`;
}

function labelling(situation: Situation, { node, backward, prunedBy }: EventOf<'label'>): string {
  const [own, met] = [situation.known.landmarks.at(-1) ?? 0, node].map((it) =>
    labelOf(situation, it),
  );
  const fact = `Going ${backward ? 'backward' : 'forward'} from ${own}, the search meets ${met}`;
  if (prunedBy === undefined)
    return `${fact}. No earlier landmark joins the two, so ${own} goes into the ${backward ? 'Out' : 'In'} list of ${met}.`;
  if (prunedBy === node)
    return `${fact}. That was a landmark earlier, and its own searches noted this path, so the search is pruned here.`;
  return `${fact}. The lists know that path already, since ${backward ? `Out ${met} and In ${own}` : `Out ${own} and In ${met}`} both hold ${labelOf(situation, prunedBy)}. The same goes for all beyond it, so the search is pruned here.`;
}

export function narrateBuild(situation: Situation): string {
  const { event, graph, method } = situation;
  const name = (node: number): string => nameOf(situation, node);
  const label = (node: number): string => labelOf(situation, node);
  switch (event?.type) {
    case 'enter':
      return event.parent === undefined
        ? `The search starts at ${name(event.node)}, which stays open until its supernode is known.`
        : `It goes on from ${name(event.parent)} to ${name(event.node)}, which is now open too.`;
    case 'cycle':
      return `${name(event.from)} leads back to ${name(event.to)}, which is still open. That closes a cycle, so the two will share a supernode.`;
    case 'close':
      return event.members.length === 1
        ? `Nothing leads from ${name(event.members[0] ?? 0)} back to an earlier open node, so it is a supernode alone.`
        : `${listed(event.members.slice(0, 5).map(name), event.members.length)} reach one another, and no earlier open node. They are one supernode.`;
    case 'contract':
      if (event.supernodes === graph.info.nodes)
        return 'No two nodes reach one another here, so each is a supernode alone, and there is no cycle to contract.';
      return `Nodes that reach one another become one supernode. Of ${counted(graph.info.nodes, 'node')}, that leaves ${count(event.supernodes)}, with ${counted(event.edges, 'edge')} and no cycle.`;
    case 'place': {
      const freed =
        event.freed.length > 0
          ? ` All parents of ${listed(event.freed.slice(0, 4).map(label), event.freed.length)} now have a position, so ${event.freed.length === 1 ? 'it joins' : 'they join'} the queue.`
          : '';
      return `${label(event.node)} is first in the queue, and has no parent left to wait for. It takes position ${event.position}.${freed}`;
    }
    case 'merge':
      return event.areTwins
        ? `The groups at ${label(event.into)} and ${label(event.other)} are twins. Neither reaches the other, so the two lists hold them in opposite orders.`
        : `The group at ${label(event.into)} leads only to that at ${label(event.other)}, which has no other way in. They merge, in that order in both lists.`;
    case 'number':
      return numbering(situation, event);
    case 'gather':
      return gathering(situation, event);
    case 'landmark':
      return `The next landmark is ${label(event.node)}. With ${counted(event.parents, 'parent')} and ${counted(event.children, 'child', 'children')}, it scores ${event.parents + 1} × ${event.children + 1}, one more than each, and none that is left scores higher. It enters its own two lists.`;
    case 'label':
      return labelling(situation, event);
    case 'round':
      return round(situation, event);
    case 'built':
      return built(situation);
    default:
      return PLANS[method];
  }
}
