// Predictions in the recursion.

import type { Watched } from '../../engine/services/dynamic';
import type { Property } from '../../engine/types';
import { counted } from '../../engine/wording';
import { amongMistakes, amongOutcomes, several } from '../../player/questions';
import type { Question } from '../../player/run';
import { range } from '../../views/geometry';
import { otherQuestion, queryOutcome } from './other-questions';
import { isBridgeOf, isListed, standInFor, type Call, type EventOf, type Step } from './calls';
import { lengthOf, type Schedule } from './schedule';
import { labelOf, nameOf, operationName, spanName } from './wording';

/** A larger graph cannot be judged by eye. */
const MOST_NODES = 40;
/** More cannot be spelled out in a question. */
const MOST_OPERATIONS = 4;

type Label = (node: number) => string;

/** Asked before the cycles melt, which would show the answer. */
function queryAnswer(
  property: Property,
  schedule: Schedule,
  { answers, witnesses }: Watched,
  { span, events }: Call,
): Question | undefined {
  if (events.active?.count !== 2) return undefined;
  const [a, b] = schedule.operation(span.start).ends.map((node) => nameOf(schedule, node));
  const witness = witnesses.get(span.start);
  const isYes = answers[schedule.queriesBefore(span.start)] === 1;
  if (property !== '2-edge') return witness && queryOutcome(property, `${a} and ${b}`, witness);
  if (!isYes && !witness) return undefined;
  const right = isYes ? 'two' : witness?.cut?.type === 'bridge' ? 'one' : 'none';
  return amongOutcomes(
    {
      kind: 'answer',
      because: {
        two: 'So the query’s answer is yes: the two are about to melt into one node.',
        one: 'A bridge lies between them, so the query’s answer is no.',
        none: 'No path joins them, so the query’s answer is no.',
      }[right],
      prompt: `The query asks about ${a} and ${b}. How many edges must fail, at the least, to part them?`,
      hint: 'Find a way between them. Is there an edge on it that no detour avoids?',
      section: 'bridges',
      view: 'equivalent',
    },
    { two: 'Two or more', one: 'Exactly one', none: 'None at all' },
    right,
    (wrong) => {
      if (right === 'none')
        return 'That needs a path between them. Try to trace one along the edges that are here now.';
      if (wrong === 'none') return 'They are not apart yet: a path joins them.';
      return wrong === 'one'
        ? 'That needs a bridge between them, but every edge on the way has a detour. A parallel edge is one too.'
        : 'Two paths that share an edge fail together, and here every path shares one.';
    },
  );
}

function whichActive(
  schedule: Schedule,
  call: Call,
  { named }: EventOf<'active'>,
  label: Label,
): Question | undefined {
  if (lengthOf(call.span) > MOST_OPERATIONS) return undefined;
  const operations = range(call.span.start, call.span.end).map((at) => operationName(schedule, at));
  return several(
    {
      kind: 'active',
      prompt: `The range is: ${operations.join('; ')}. Which of these nodes are active in it?`,
      hint: 'Read the range’s operations. What may gain an edge, lose one, or be asked about?',
      section: 'prune',
      view: 'equivalent',
    },
    range(0, call.size.nodes).map((node) => {
      const isRight = named.some(([, own]) => own === node);
      const reason = isRight
        ? 'The ends of an edge that comes or goes are active too, not only the nodes of a query.'
        : `No operation in this range names ${label(node)}. Its edges are permanent, if it has any.`;
      return { label: label(node), anchor: `node ${call.labels[node]}`, isRight, reason };
    }),
  );
}

function whichBridges(call: Call, label: Label): Question | undefined {
  const isBridge = isBridgeOf(call);
  const keyOf = (ends: number[]): string => String([...ends].sort((a, b) => a - b));
  return several(
    {
      kind: 'bridges',
      prompt: `Which of these permanent edges are bridges, in ${spanName(call.span)}?`,
      hint: 'Take an edge away in your mind. Can its ends still reach each other?',
      section: 'bridges',
      view: 'equivalent',
    },
    call.edges.map((ends, edge) => {
      const name = [...ends]
        .sort((a, b) => a - b)
        .map(label)
        .join('–');
      const isParallel = call.edges.filter((other) => keyOf(other) === keyOf(ends)).length > 1;
      const reason = isBridge(ends)
        ? 'An edge to a dead end is a bridge, and so is one between two cycles.'
        : isParallel
          ? `${name} is there twice, and each copy is the other’s detour.`
          : `${name} lies on a cycle, so its ends stay joined without it.`;
      return { label: name, anchor: `edge ${edge}`, isRight: isBridge(ends), reason };
    }),
  );
}

function nodesLeft(
  { size, edges, events }: Call,
  { count }: EventOf<'contract'>,
): Question | undefined {
  const bridges = events.bridges?.count ?? 0;
  const pieces = count - bridges;
  return amongMistakes(
    {
      kind: 'contract',
      prompt: 'The cycles now melt. How many nodes are left after that?',
      hint: 'Take all bridges away. Each piece that is left becomes one node.',
      section: 'melt',
      view: 'equivalent',
    },
    count,
    [
      [pieces, 'That melts all that is connected. The two ends of a bridge stay apart.'],
      [
        edges.length - size.nodes + pieces,
        'That is one node for each cycle. Cycles that touch melt together, and a node on no cycle stays.',
      ],
      [
        bridges,
        'That is how many bridges there are. The nodes are the pieces that they join, and any lone ones.',
      ],
      [size.nodes - 1, 'That melts only two nodes. A whole cycle becomes one.'],
      [count + 1, 'That is one too many. Two cycles that share a node become one node, not two.'],
    ],
  );
}

function whichPruned(
  step: Step,
  call: Call,
  event: EventOf<'leaves' | 'splice'>,
  label: Label,
): Question | undefined {
  const isLeaves = event.type === 'leaves';
  const right = isLeaves ? event.nodes : event.chains.flatMap((chain) => chain.slice(1, -1));
  const fallen = call.events.leaves?.nodes ?? [];
  const active = call.events.active?.named.map(([, node]) => standInFor(step, node)) ?? [];
  const bridges = (call.events.bridges?.ends ?? []).map((ends) =>
    ends.map((node) => standInFor(step, node)),
  );
  const left = bridges.filter((ends) => ends.every((node) => !fallen.includes(node)));
  const nodes = range(0, call.size.nodes).filter(
    (node) =>
      standInFor(step, node) === node &&
      bridges.flat().includes(node) &&
      (isLeaves || !fallen.includes(node)),
  );
  function reasonFor(node: number): string {
    const degree = left.filter((ends) => ends.includes(node)).length;
    if (right.includes(node))
      return isLeaves
        ? 'When a dead end falls, its neighbour may become one in turn.'
        : 'Every inactive node with just two edges goes, even beside another such node.';
    if (active.includes(node))
      return `${label(node)} is active: an operation in this range names it, so it stays.`;
    return isLeaves
      ? `${label(node)} lies between active nodes, so it never becomes a dead end.`
      : `${label(node)} has ${counted(degree, 'edge')}. Only a node with just two can give way to a single edge.`;
  }
  // With only active nodes to leave out, their colour would be the answer.
  if (nodes.every((node) => right.includes(node) || active.includes(node))) return undefined;
  // A tree without an active node loses all its nodes but one, and which one is arbitrary.
  if (
    isLeaves &&
    nodes.some(
      (node) => !right.includes(node) && !active.includes(node) && !left.flat().includes(node),
    )
  )
    return undefined;
  return several(
    {
      kind: event.type,
      prompt: isLeaves
        ? `In ${spanName(call.span)}, inactive dead ends now fall off, until none is left. Which of these nodes go?`
        : `In ${spanName(call.span)}, which of these nodes can be spliced out?`,
      hint: 'Only the ways between active nodes matter, and the places where those ways fork.',
      section: 'prune',
      view: 'equivalent',
    },
    nodes.map((node) => ({
      label: label(node),
      anchor: `node ${call.labels[node]}`,
      isRight: right.includes(node),
      reason: reasonFor(node),
    })),
  );
}

function isItBridge({ parent, node, isBridge }: EventOf<'retreat'>, label: Label): Question {
  const [above, below] = [label(parent), label(node)];
  return amongOutcomes(
    {
      kind: 'retreat',
      prompt: `The search goes back from ${below} to ${above}. Is that edge a bridge?`,
      hint: `Compare the low link of ${below} with the time at which it was found.`,
      section: 'search',
      view: 'equivalent',
    },
    { bridge: 'A bridge', cycle: 'On a cycle' },
    isBridge ? 'bridge' : 'cycle',
    (wrong) =>
      wrong === 'bridge'
        ? `Another edge leads from ${below}, or from below it, back to ${above} or earlier.`
        : `Apart from this edge, nothing from ${below} down leads back to ${above} or earlier.`,
  );
}

export function questionFor(
  property: Property,
  schedule: Schedule,
  result: Watched,
  step: Step,
  before?: Step,
): Question | undefined {
  const { event, call } = step;
  if (!call || !isListed(call) || call.size.nodes > MOST_NODES) return undefined;
  const label: Label = (node) => labelOf(schedule, step, node);
  if (event.type === 'active' && lengthOf(call.span) > 1)
    return whichActive(schedule, call, event, label);
  const isFresh = before?.event.type === 'active';
  if (isFresh && lengthOf(call.span) === 1) return queryAnswer(property, schedule, result, call);
  if (property !== '2-edge') return otherQuestion(property, step, call, label, isFresh);
  if (isFresh && event.type === 'bridges') return whichBridges(call, label);
  if (event.type === 'contract' && lengthOf(call.span) > 1) return nodesLeft(call, event);
  if (event.type === 'leaves' || event.type === 'splice')
    return whichPruned(step, call, event, label);
  return event.type === 'retreat' ? isItBridge(event, label) : undefined;
}
