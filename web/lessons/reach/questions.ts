// Predictions, asked before a step from what is known by then.

import { listed } from '../../engine/wording';
import { amongMistakes, amongOutcomes, several } from '../../player/questions';
import type { Question } from '../../player/run';
import { range } from '../../views/geometry';
import { edgesOf, intervalName, labelOf, nameOf, type Situation } from './frame';
import type { EventOf } from './known';

const childrenOf = (situation: Situation, node: number): number[] =>
  edgesOf(situation).flatMap(([from, to]) => (from === node ? to : []));

function howManySupernodes(
  { graph, known }: Situation,
  { supernodes }: EventOf<'contract'>,
): Question | undefined {
  const grown = [...known.members.values()].filter(({ length }) => length > 1).length;
  return amongMistakes(
    {
      kind: 'contract',
      prompt: `Of these ${graph.info.nodes} nodes, those that reach one another now become one supernode. How many supernodes are there then?`,
      hint: 'Follow the arrows round. A node on no cycle is a supernode alone.',
      section: 'cycles',
    },
    supernodes,
    [
      [grown || undefined, 'That counts only the cycles. A node on none is a supernode too.'],
      [supernodes + 1, 'That is one too many. Two cycles that share a node are one supernode.'],
      [
        supernodes - 1 || undefined,
        'That is one too few. A path must lead both ways, along the arrows.',
      ],
      [graph.info.nodes, 'That contracts nothing, but there is a cycle.'],
      [supernodes + 2, 'That is too many. A cycle may be long.'],
    ],
  );
}

function whichFreed(situation: Situation, { node, freed }: EventOf<'place'>): Question | undefined {
  const waiting = [...situation.known.members.keys()].filter(
    (it) => it !== node && !situation.known.positions.has(it),
  );
  const children = childrenOf(situation, node);
  return several(
    {
      kind: 'place',
      prompt: `${labelOf(situation, node)} now takes the next position. Which of these join the queue because of that?`,
      hint: 'Look at its children. Which have no other parent without a position?',
      section: 'order',
    },
    waiting.map((it) => ({
      label: labelOf(situation, it),
      anchor: `node ${it}`,
      isRight: freed.includes(it),
      reason: freed.includes(it)
        ? 'A child joins as soon as its last parent has a position.'
        : children.includes(it)
          ? 'It must still wait for another parent.'
          : 'It is no child of that node, so nothing changes for it.',
    })),
  );
}

function whichIntervals(
  situation: Situation,
  { node, intervals }: EventOf<'gather'>,
): Question | undefined {
  const { numbers, intervals: known } = situation.known;
  const [children, own] = [childrenOf(situation, node), numbers.get(node) ?? 0];
  const spelled = (all: [number, number][]): string => listed(all.map(intervalName));
  const alone = (all: number[]): string => spelled(all.sort((a, b) => a - b).map((it) => [it, it]));
  if (children.length === 0 || intervals.length > 3) return undefined;
  return amongMistakes(
    {
      kind: 'gather',
      prompt: `Which intervals does ${labelOf(situation, node)} get?`,
      hint: 'Take its own number and all its children’s intervals, and join those that touch.',
      section: 'intervals',
    },
    spelled(intervals),
    [
      [
        alone([own, ...children.map((child) => numbers.get(child) ?? 0)]),
        'That has each child’s own number. It takes their whole intervals, and joins those that touch.',
      ],
      [
        spelled(known.get(children[0] ?? 0) ?? []),
        'That is what one child reaches. Its own number counts too, and so does every child.',
      ],
      [
        intervalName([0, own]),
        'That is every number up to its own, which is not just what it reaches.',
      ],
    ],
  );
}

function isItPruned(
  situation: Situation,
  { node, backward, prunedBy }: EventOf<'label'>,
): Question {
  const [own, met] = [situation.known.landmarks.at(-1) ?? 0, node].map((it) =>
    labelOf(situation, it),
  );
  const lists = backward
    ? `the Out list of ${met} and the In list of ${own}`
    : `the Out list of ${own} and the In list of ${met}`;
  return amongOutcomes(
    {
      kind: 'label',
      prompt: `Going ${backward ? 'backward' : 'forward'} from ${own}, the search meets ${met}. What happens to it?`,
      hint: `Compare ${lists}.`,
      section: 'labels',
    },
    { labelled: 'It gets a label', pruned: 'It stays as it is' },
    prunedBy === undefined ? 'labelled' : 'pruned',
    (wrong) =>
      wrong === 'pruned'
        ? `Nothing says yet that one reaches the other: ${lists} share no landmark.`
        : `A label would say nothing new: ${lists} share a landmark already.`,
  );
}

/** `reached` are the nodes that the source reaches. Where that is all of them, it asks about the nearest. */
export function whichReached(
  situation: Situation,
  source: number,
  reached: number[],
): Question | undefined {
  const [{ graph }, name] = [situation, nameOf(situation, source)];
  const children = [...graph.successors(source)];
  const among = (prompt: string, right: number[], whyNot: string): Question | undefined =>
    several(
      {
        kind: 'reached',
        prompt,
        hint: 'Follow the arrows, and never go against one.',
        because:
          'A plain search walks those edges for every question, and an index is meant to spare it that.',
        section: 'search',
      },
      range(0, graph.info.nodes)
        .filter((node) => node !== source)
        .map((node) => ({
          label: nameOf(situation, node),
          anchor: `node ${node}`,
          isRight: right.includes(node),
          reason: right.includes(node)
            ? 'Follow every arrow out of every node on the way.'
            : whyNot,
        })),
    );
  const near = [...children, ...children.flatMap((child) => [...graph.successors(child)])];
  return (
    among(
      `To say no, a plain search must see all that ${name} reaches. Which of these nodes is that?`,
      reached,
      'No path of arrows leads there.',
    ) ??
    among(
      `A plain search spreads from ${name} in rings. Which of these lie within two edges of it?`,
      near,
      'That one is further away.',
    ) ??
    among(
      `A plain search spreads from ${name} in rings. Which of these are in the first?`,
      children,
      'No edge leads straight there.',
    )
  );
}

/** `situation` is how things stand before `next`. */
export function buildQuestion(
  situation: Situation,
  next: Situation['event'],
): Question | undefined {
  switch (next?.type) {
    case 'contract':
      return howManySupernodes(situation, next);
    case 'place':
      return whichFreed(situation, next);
    case 'gather':
      return whichIntervals(situation, next);
    case 'label':
      return isItPruned(situation, next);
    default:
      return undefined;
  }
}
