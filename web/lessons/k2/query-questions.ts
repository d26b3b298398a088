// Predictions while a query runs.

import type { Block, K2Search, Query } from '../../engine/types';
import { count, counted } from '../../engine/wording';
import { amongMistakes, MOST_CHOICES, several } from '../../player/questions';
import type { Choice, Question } from '../../player/run';
import { range } from '../../views/geometry';
import type { Descent } from './frame';
import type { Tree } from './tree.svelte';
import { areaName, blockName, nameAt } from './wording';

function whereChildren(tree: Tree, { position, rank, children }: Descent): Question | undefined {
  const [{ k }, group, ones] = [tree.recipe, tree.groupLength, rank.stored + rank.counted];
  const bit = count(position);
  return amongMistakes(
    {
      kind: 'children',
      prompt: `Bit ${bit} is a 1${rank.from > 0 ? `, and T has ${count(ones - 1)} more before it` : ''}. At which position does its group of children start?`,
      hint: `Count the ones in bits 0 to ${bit}, and multiply by the length of a group.`,
      section: 'rank',
      view: 'bits',
      covers: ['tree'],
    },
    children,
    [
      [children - group, `That leaves bit ${bit} itself out of the count of ones.`],
      [
        (position + 1) * group,
        `That counts every bit up to bit ${bit}. Only the ones have children.`,
      ],
      [ones * k, `That gives each group k = ${k} bits. A cut makes k × k parts.`],
      [
        position * group,
        'That multiplies the position. It is the rank that counts: how many ones there are up to here.',
      ],
      [
        children + group,
        `That is one group too late. Bits 0 to ${bit} hold ${counted(ones, 'one')}, and nothing is added to that.`,
      ],
      [ones, 'That is the count of ones. Each of them stands for a whole group of bits.'],
    ],
  );
}

function whichRead(
  tree: Tree,
  type: Query['type'],
  { area, trace }: K2Search,
  { block, children }: { block: Block; children: number },
): Question | undefined {
  const [{ k }, group] = [tree.recipe, tree.groupLength];
  const read = trace.events.flatMap((event) =>
    event.type === 'read' && event.position >= children && event.position < children + group
      ? event.position
      : [],
  );
  if (group > MOST_CHOICES || read.length === 0 || trace.dropped > 0) return undefined;
  const [row, column] = [nameAt(tree, area.top), nameAt(tree, area.left)];
  const wanted =
    {
      link: `cell (${row}, ${column})`,
      successors: `row ${row}`,
      predecessors: `column ${column}`,
    }[type as string] ?? areaName(tree, area);
  const isSingle = type === 'link' || type === 'any';
  const side = block.side / k;
  const choices = range(0, group).map((at): Choice => {
    const [top, left] = [block.row + side * Math.floor(at / k), block.column + side * (at % k)];
    const is = `Bit ${count(children + at)} stands for the ${blockName(tree, { depth: block.depth + 1, row: top, column: left, side })}`;
    const overlaps =
      top <= area.bottom && top + side > area.top && left <= area.right && left + side > area.left;
    const isRight = isSingle ? read[0] === children + at : read.includes(children + at);
    const reason = isRight
      ? 'Every part that the query touches is read, even an empty one: only its bit can say so.'
      : `${is}, ${overlaps ? 'but an earlier part is touched too' : `which has nothing of ${wanted}`}.`;
    return {
      label: `Bit ${count(children + at)}`,
      anchor: `bit ${children + at}`,
      isRight,
      reason,
    };
  });
  const asked = {
    kind: 'read',
    prompt: `The ${blockName(tree, block)} has its parts in bits ${count(children)} to ${count(children + group - 1)}. Which ${isSingle ? 'is read first' : 'are read'} to find ${wanted}?`,
    because: isSingle
      ? undefined
      : `Those parts overlap ${wanted}. Each is read, whether it turns out to be a 1 or a 0.`,
    hint: 'The group has one bit for each part of the block, row by row. Find the parts in the matrix.',
    section: 'queries',
    view: 'matrix',
  };
  return isSingle ? { ...asked, choices } : several(asked, choices);
}

/** What to ask before the event at this index. */
export function queryQuestion(
  tree: Tree,
  type: Query['type'],
  search: K2Search,
  index: number,
): Question | undefined {
  const [before, event] = [search.trace.events[index - 1], search.trace.events[index]];
  // Among several matrices, the first group has another length than these questions reckon with.
  const isAlone = tree.firstDepth === 1;
  if (event?.type === 'descend') return isAlone ? whereChildren(tree, event) : undefined;
  if (event?.type !== 'read') return undefined;
  if (before?.type === 'descend') return whichRead(tree, type, search, before);
  const root = { block: { depth: 0, row: 0, column: 0, side: tree.side }, children: 0 };
  return before || !isAlone ? undefined : whichRead(tree, type, search, root);
}
