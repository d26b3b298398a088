import { capitalised, count, counted, rounded } from '../../engine/wording';
import { range } from '../../views/geometry';
import { narrateBlocks } from './block-narration';
import { WORDS } from './properties';
import { proofInWords } from './proof-wording';
import { standInFor, type Call, type EventOf, type SearchEvent, type Step } from './calls';
import { searchState, type DynamicFrame, type Scene } from './scene';
import { lengthOf, type Pair, type Schedule } from './schedule';
import type { Watched } from '../../engine/services/dynamic';

import {
  edgeName,
  labelOf,
  nameOf,
  naming,
  operationName,
  sizeName,
  someOf,
  spanName,
} from './wording';

const MOST_LOOKED_AT = 32;

type Situation = Pick<DynamicFrame, 'property' | 'schedule' | 'result' | 'scene' | 'step'>;

export function narrate(situation: Situation): string {
  const { property, schedule, result, scene, step } = situation;
  if (!step) return opening(situation);
  const { event, call } = step;
  const label = (node: number): string => labelOf(schedule, step, node);
  const pair = (ends: Pair): string => ends.map(label).join('–');
  switch (event.type) {
    case 'enter':
      return entering(schedule, event);
    case 'permanent': {
      const loops = event.count - (event.size.edges - (call?.size.edges ?? 0));
      const lasts = event.count === 1 ? 'lasts' : 'last';
      const added = naming(call?.permanent ?? [], (at) =>
        edgeName(schedule, schedule.operation(at).ends),
      );
      const inside =
        loops > 0
          ? ` Of these, ${count(loops)} would be a loop on one node and can be left out.`
          : '';
      return `${counted(event.count, 'edge')}${added} ${lasts} through this whole range. An edge that cannot change here is permanent, and drops into the graph.${inside}`;
    }
    case 'active': {
      const nodes = [...new Set(event.named.map(([, node]) => node))];
      const real = event.named.map(([node]) => node).sort((a, b) => a - b);
      const isMelted = nodes.some(
        (node) => (call?.members.before?.get(call.labels[node] ?? 0)?.length ?? 1) > 1,
      );
      const named = isMelted
        ? `${someOf(real, (node) => nameOf(schedule, node))}, which ${real.length === 1 ? 'lies' : 'lie'} in ${someOf(nodes, label)}`
        : `${counted(event.count, 'node')}${naming(nodes, label)}`;
      return `The range’s operations name ${named}. Only these active nodes can gain an edge, lose one or be asked about.`;
    }
    case 'discover':
    case 'back':
    case 'retreat':
    case 'return':
      return searching(event, scene, label);
    case 'blocks':
    case 'forest':
    case 'prune':
    case 'redraw':
    case 'join':
      return narrateBlocks(property, event, call, label);
    case 'bridges':
      return event.count === 0
        ? 'A depth-first search finds no bridge: every edge lies on a cycle.'
        : `A depth-first search finds ${counted(event.count, 'bridge')}${naming(event.ends, pair)}. A bridge lies on no cycle, so two paths across it would have to share it.${changing(schedule, call)}`;
    case 'contract': {
      const grown = [...new Set(event.into.filter((into, node) => into !== node))];
      const [melted, sizes] = [
        naming(grown, label),
        `${counted(call?.size.nodes ?? 0, 'node')} become ${count(event.count)}`,
      ];
      if (property === 'connected')
        return `Nothing in this range can part nodes that permanent edges join, so each piece melts into one node${melted}. ${sizes}, and no edge is left.`;
      if (property === '3-edge')
        return `Nodes that three paths of permanent edges join stay so throughout, so each 3-edge component melts into one node${melted}. ${sizes}. What is left is a cactus: no edge lies on two cycles.`;
      return `Nothing in this range can break a cycle of permanent edges, so each 2-edge-connected component melts into one node${melted}. ${sizes}.`;
    }
    case 'leaves':
      return `${counted(event.count, 'inactive leaf', 'inactive leaves')}${naming(event.nodes, label)} ${event.count === 1 ? 'falls' : 'fall'} off: no path between active nodes goes into a dead end.`;
    case 'splice': {
      const inner = event.chains.flatMap((chain) => chain.slice(1, -1));
      return `${counted(event.count, 'inactive node')} with just two edges${naming(inner, label)} ${event.count === 1 ? 'is' : 'are'} spliced out: a chain of bridges does what one bridge does.`;
    }
    case 'isolated':
      return `${counted(event.count, 'inactive node')} without an edge${naming(event.nodes, label)} ${event.count === 1 ? 'is' : 'are'} dropped: nothing in this range can reach ${event.count === 1 ? 'it' : 'them'}.`;
    case 'reduced':
      return `This equivalent graph, of ${sizeName(event.size)}, stands in for all the permanent edges. Add the edges that come and go, and it answers every query in the range as the real graph does. Both halves start from it.`;
    case 'answer':
      return answering(situation, step, event);
    case 'skip':
      return lengthOf(event.span) === 1
        ? `${capitalised(spanName(event.span))} (${operationName(schedule, event.span.start)}) is no query, so it needs no work.`
        : `${capitalised(spanName(event.span))} hold no query, so they need no work.`;
    case 'unwatched':
      return event.queries === 0
        ? `There is no query in ${spanName(event.span)}, so no work is needed.`
        : `The same steps, not shown, answer ${counted(event.queries, 'query', 'queries')} in ${spanName(event.span)}: ${count(event.yes)} yes, ${count(event.queries - event.yes)} no. Click a range or a query to watch its descent.`;
    case 'summary':
      return summary(result);
  }
}

/** Why the real graph may show a cycle where the equivalent graph shows a bridge. */
function changing(schedule: Schedule, call: Call | undefined): string {
  const { start = 0, end = 0 } = call?.span ?? {};
  const looked = range(start, Math.min(end, start + MOST_LOOKED_AT));
  const changes = looked
    .map((at) => schedule.operation(at))
    .filter(({ action }) => action !== 'query');
  const change = changes.find(({ action }) => action === 'delete') ?? changes[0];
  return change
    ? ` Only permanent edges count: one that comes or goes, such as ${edgeName(schedule, change.ends)}, may close a cycle in the real graph.`
    : '';
}

function opening({ schedule, property }: Situation): string {
  const queries = counted(schedule.queries.length, 'query', 'queries');
  return `Edges come and go, and a query asks: ${WORDS[property].asks}? With ${counted(schedule.length, 'operation')} (${queries}) known in advance, we can halve time again and again, and shrink the graph to what each half needs.`;
}

function entering(schedule: Schedule, { span, depth, size }: EventOf<'enter'>): string {
  if (depth === 0) {
    const nodes = counted(size.nodes, 'node');
    return lengthOf(span) === schedule.length
      ? `The first range is all of time: ${spanName(span)}. Its graph starts as ${nodes} and no edges.`
      : `There are more than n² operations, so they are cut into runs of ${count(schedule.columns.runLength)}. The run of ${spanName(span)} starts afresh from ${nodes} and no edges.`;
  }
  const range =
    lengthOf(span) === 1
      ? `${spanName(span)} (${operationName(schedule, span.start)})`
      : spanName(span);
  return `Time is halved, down to ${range}. This half starts from its parent’s equivalent graph: ${sizeName(size)}.`;
}

function searching(event: SearchEvent, scene: Scene, label: (node: number) => string): string {
  const { times, lows } = searchState(scene);
  const node = label(event.node);
  if (event.type === 'discover') {
    return `The search ${event.edge === undefined ? 'starts at' : 'goes on to'} ${node}, at discovery time ${event.time}. Its low link, the earliest time that it is known to lead back to, starts as ${event.time} too.`;
  }
  if (event.type === 'back') {
    return `Another edge leads from ${node} back to ${label(event.ancestor)}, found at time ${times.get(event.ancestor)}. That closes a cycle, and the low link of ${node} is now ${event.low}.`;
  }
  const [parent, low] = [label(event.parent), lows.get(event.node)];
  if (event.type === 'return') {
    const [time, block] = [times.get(event.parent), someOf([event.parent, ...event.closed], label)];
    return event.closed.length > 0
      ? `Back to ${parent}. The low link of ${node}, ${low}, is no earlier than the time of ${parent}, ${time}: nothing below leads back past ${parent}. So ${block} close a block${event.isBridge ? ', which is a bridge' : ''}.`
      : `Back to ${parent}. The low link of ${node}, ${low}, is earlier than the time of ${parent}, ${time}: there is a way round ${parent}, so the block stays open. The low link of ${parent} is ${event.low}.`;
  }
  return event.isBridge
    ? `Back to ${parent}. The low link of ${node} is still its own time, ${low}: nothing below leads back past this edge, so ${parent}–${node} is a bridge.`
    : `Back to ${parent}. The low link of ${node}, ${low}, is earlier than its time, ${times.get(event.node)}, so ${parent}–${node} lies on a cycle. The low link of ${parent} is ${event.low}.`;
}

function answering(
  { property, schedule, result }: Situation,
  step: Step,
  event: EventOf<'answer'>,
): string {
  const witness = result.witnesses.get(event.operation);
  const [from, to] = schedule.operation(event.operation).ends;
  const [a, b] = [nameOf(schedule, from), nameOf(schedule, to)];
  if (from === to)
    return `Yes: ${a} is asked about with itself, and a node is connected to itself.`;
  const [, node] = step.call?.events.active?.named[0] ?? [];
  const shared = node === undefined ? '' : `, ${labelOf(schedule, step, standInFor(step, node))}`;
  let verdict = event.answer
    ? `Yes: ${a} and ${b} have melted into one node${shared}.`
    : `No: ${a} and ${b} have not melted into one node.`;
  if (property === '2-vertex') {
    const edges = ['no edge', 'only a single edge', 'a double edge'][
      step.call?.events.reduced?.size.edges ?? 0
    ];
    verdict = `${event.answer ? 'Yes' : 'No'}: ${edges} is left between ${a} and ${b}.`;
  }
  return witness
    ? `${verdict} In the real graph, ${proofInWords(schedule, property, witness)}.`
    : verdict;
}

function summary({ answers, work }: Watched): string {
  if (answers.length === 0)
    return 'There is no query, so there is nothing to do. Edit the operations to add one.';
  const yes = answers.reduce((sum, answer) => sum + answer, 0);
  const cost =
    work.divide < work.recompute
      ? `searching again after each change takes ${rounded(work.recompute / work.divide)} times as much`
      : `searching again after each change takes only ${count(work.recompute)}: dividing pays off with larger graphs and more queries`;
  return `Done: ${counted(answers.length, 'query', 'queries')}, ${count(yes)} yes and ${count(answers.length - yes)} no. That took ${count(work.divide)} units of work; ${cost}.`;
}
