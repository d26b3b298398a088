// Predictions for the properties other than 2-edge.

import type { Proof, Property } from '../../engine/types';
import { counted } from '../../engine/wording';
import { amongMistakes, amongOutcomes, several } from '../../player/questions';
import type { Choice, Question } from '../../player/run';
import { standInFor, type Call, type EventOf, type Step } from './calls';
import { spanName } from './wording';

type Label = (node: number) => string;

const SECTIONS = {
  connected: 'blackout',
  '2-edge': 'bridges',
  '2-vertex': 'stations',
  '3-edge': 'cactus',
};

/** `pair` names the query's nodes. */
export function queryOutcome(property: Property, pair: string, { paths, cut }: Proof): Question {
  const [subject, labels] =
    property === 'connected'
      ? ['Are they joined?', ['Apart', 'Joined']]
      : property === '2-vertex'
        ? [
            'How many paths join them that share no edge, and no node on the way?',
            ['None at all', 'Exactly one', 'Two or more'],
          ]
        : [
            'How many paths join them that share no edge?',
            ['None at all', 'Exactly one', 'Exactly two', 'Three or more'],
          ];
  const narrow = property === '2-vertex' ? 'a node or an edge' : counted(paths.length, 'edge');
  return amongOutcomes(
    {
      kind: 'answer',
      prompt: `The query asks about ${pair}. ${subject}`,
      hint: 'Trace a path between them. Then look for the narrowest place on the way.',
      because: `So the query’s answer is ${cut ? 'no' : 'yes'}.`,
      section: SECTIONS[property],
      view: 'equivalent',
    },
    Object.fromEntries(labels.entries()),
    String(paths.length),
    (wrong) => {
      if (+wrong < paths.length)
        return 'You have missed a path. Each parallel edge is a way of its own.';
      return paths.length === 0
        ? 'That needs a path between them. Try to trace one along the edges that are here now.'
        : `That is too many: there is a place where all paths must squeeze through ${narrow}.`;
    },
  );
}

function choices(
  call: Call,
  nodes: number[],
  right: number[],
  label: Label,
  reason: (node: number) => string,
): Choice[] {
  return [...new Set(nodes)].map((node) => ({
    label: label(node),
    anchor: `node ${call.labels[node]}`,
    isRight: right.includes(node),
    reason: reason(node),
  }));
}

function whichCut(
  call: Call,
  { blocks, cutNodes }: EventOf<'blocks'>,
  label: Label,
): Question | undefined {
  return several(
    {
      kind: 'cut',
      prompt: `Which of these are cut nodes among the permanent edges, in ${spanName(call.span)}?`,
      hint: 'Take a node away in your mind. Can its neighbours still reach each other?',
      section: 'stations',
      view: 'equivalent',
    },
    choices(call, blocks.flat(), cutNodes, label, (node) =>
      cutNodes.includes(node)
        ? 'A node may lie on a cycle and still be the only way on to another part.'
        : `Without ${label(node)}, all the others are joined as before.`,
    ),
  );
}

function whichPruned(
  step: Step,
  call: Call,
  { nodes }: EventOf<'prune'>,
  label: Label,
): Question | undefined {
  const all = call.events.blocks?.blocks.flat() ?? [];
  const active = call.events.active?.named.map(([, node]) => standInFor(step, node)) ?? [];
  // With only active nodes to leave out, their colour would be the answer.
  if (all.every((node) => nodes.includes(node) || active.includes(node))) return undefined;
  return several(
    {
      kind: 'prune',
      prompt: `In ${spanName(call.span)}, the forest’s inactive dead ends now fall off, until none is left. Which of these nodes go?`,
      hint: 'A square with only one node left is a dead end too.',
      section: 'blocks',
      view: 'equivalent',
    },
    choices(call, all, nodes, label, (node) => {
      if (nodes.includes(node))
        return 'When a square falls, a node that it held may become a dead end in turn.';
      return active.includes(node)
        ? `${label(node)} is active: an operation in this range names it, so it stays.`
        : `${label(node)} joins two blocks on the way between active nodes.`;
    }),
  );
}

function doesItClose({ parent, node, closed }: EventOf<'return'>, label: Label): Question {
  const [above, below] = [label(parent), label(node)];
  return amongOutcomes(
    {
      kind: 'return',
      prompt: `The search goes back from ${below} to ${above}. Does that close a block?`,
      hint: `Compare the low link of ${below} with the time at which ${above} was found.`,
      section: 'search',
      view: 'equivalent',
    },
    { closes: 'It closes', open: 'It stays open' },
    closed.length > 0 ? 'closes' : 'open',
    (wrong) =>
      wrong === 'closes'
        ? `An edge leads from ${below}, or from below it, to a node earlier than ${above}.`
        : `Nothing from ${below} down leads back past ${above}. An edge to ${above} itself is not enough.`,
  );
}

function piecesLeft({ size, edges }: Call, { count }: EventOf<'contract'>): Question | undefined {
  const alone = size.nodes - new Set(edges.flat()).size;
  return amongMistakes(
    {
      kind: 'contract',
      prompt: 'The pieces now melt. How many nodes are left after that?',
      hint: 'Follow the permanent edges. All that they join becomes one node.',
      section: 'questions',
      view: 'equivalent',
    },
    count,
    [
      [count - alone, 'A node without an edge is a piece too.'],
      [
        size.nodes - edges.length,
        'That takes one node off for each edge, but an edge that closes a cycle joins nothing new.',
      ],
      [size.nodes, 'That melts nothing. For this question even a bridge melts.'],
      [
        count + 1,
        'That is one too many. Any path of permanent edges, however long, makes one piece.',
      ],
      [
        count - 1 || undefined,
        'That is one too few. Only permanent edges count, and not those that come and go.',
      ],
    ],
  );
}

/** `isFresh` if no search has shown the blocks yet. */
export function otherQuestion(
  property: Property,
  step: Step,
  call: Call,
  label: Label,
  isFresh: boolean,
): Question | undefined {
  const { event } = step;
  if (event.type === 'blocks' && isFresh && property === '2-vertex')
    return whichCut(call, event, label);
  if (event.type === 'contract' && property === 'connected') return piecesLeft(call, event);
  if (event.type === 'prune') return whichPruned(step, call, event, label);
  return event.type === 'return' ? doesItClose(event, label) : undefined;
}
