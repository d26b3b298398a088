// Predictions while the tree is built.

import type { Level } from '../../engine/types';
import { count, counted } from '../../engine/wording';
import { amongMistakes } from '../../player/questions';
import type { Question } from '../../player/run';
import { range } from '../../views/geometry';
import type { BuildStep } from './build-scene';
import type { Tree } from './tree.svelte';
import { blockName } from './wording';

/** Longer groups cannot be compared at a glance. */
const LARGEST_K = 4;

function groupOfCut(
  tree: Tree,
  cut: BuildStep & { type: 'cut' },
  next: BuildStep[],
): Question | undefined {
  const { k } = tree.recipe;
  const cells = next.flatMap((event) =>
    event.type === 'bit' ? event.cells : event.type === 'leaf' ? 0 : [],
  );
  // These reasons hold that a 0 is empty.
  if (next.some((event) => event.type === 'leaf' && event.isBlack)) return undefined;
  if (k > LARGEST_K || cells.length < k * k) return undefined;
  const bits = cells.map((held) => Number(held > 0));
  const reordered = (from: (row: number, column: number) => number): string =>
    range(0, k * k)
      .map((at) => bits[from(Math.floor(at / k), at % k)])
      .join('');
  const part = cut.block.side === k ? 'cell' : 'part';
  return amongMistakes(
    {
      kind: 'group',
      prompt: `The ${blockName(tree, cut.block)} has been cut. Which ${k * k} bits does it get?`,
      hint: `Look at its ${part}s as you would read a page, and ask of each whether it holds any edge.`,
      because: `Its ${part}s are read row by row, and ${counted(bits.filter(Boolean).length, part)} ${bits.filter(Boolean).length === 1 ? 'holds' : 'hold'} an edge. The next steps write them one at a time.`,
      section: 'bits',
      view: 'matrix',
    },
    bits.join(''),
    [
      [
        reordered((row, column) => column * k + row),
        `That reads the ${part}s column by column. They go row by row.`,
      ],
      [
        reordered((row, column) => row * k + (row % 2 ? k - 1 - column : column)),
        'That turns round at the end of a row. Every row is read from the left.',
      ],
      [
        reordered((row, column) => (k - 1 - row) * k + column),
        'That starts with the bottom row. The top row comes first.',
      ],
      [
        bits.map((bit) => 1 - bit).join(''),
        `That gives a 1 to the empty ${part}s. A 1 means that there is an edge inside.`,
      ],
    ],
  );
}

function nextLength(
  tree: Tree,
  { depth, start, end, ones }: Level,
  next: Level,
): Question | undefined {
  const [{ k }, group, length] = [tree.recipe, tree.groupLength, end - start];
  return amongMistakes(
    {
      kind: 'length',
      prompt: `Level ${depth} has ${counted(length, 'bit')}, with ${counted(ones, 'one')} among them. How many bits will level ${depth + 1} have?`,
      hint: 'Which blocks are cut again, and how many bits does one cut write?',
      because: `Each 1 is a block that is cut into ${group} parts: ${count(ones)} × ${group} = ${count(ones * group)}.`,
      section: 'cut',
      covers: ['tree', 'bits'],
      view: 'matrix',
    },
    next.end - next.start,
    [
      [
        length * group,
        `That cuts all ${count(length)} blocks. A block with a 0 is never looked at again.`,
      ],
      [ones * k, `That gives each cut ${k} parts. It makes ${k} across and ${k} down.`],
      [
        (length - ones) * group,
        `That cuts the blocks with a 0. Those are the empty ${tree.hasColours ? 'and the full ' : ''}ones, which drop out.`,
      ],
      [ones, 'That is how many blocks are cut. Each cut writes a bit for every one of its parts.'],
    ],
  );
}

/** What to ask before the step at this index. */
export function buildQuestion(tree: Tree, steps: BuildStep[], index: number): Question | undefined {
  const before = steps[index - 1];
  if (before?.type === 'cut')
    return groupOfCut(tree, before, steps.slice(index, index + tree.groupLength));
  const next = before?.type === 'level' ? tree.levelAt(before.level.depth + 1) : undefined;
  return before?.type === 'level' && next ? nextLength(tree, before.level, next) : undefined;
}
