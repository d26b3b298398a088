// Repeated leaves enter a vocabulary, and one of them is looked up through its codes.

import type { OpenGraph } from '../../engine/open-graph';
import type { Leaf, Leaves } from '../../engine/types';
import { count, counted, listed, rounded } from '../../engine/wording';
import {
  binary,
  boardRun,
  type Board,
  type BoardFrame,
  type BoardStep,
} from '../../kit/board/board';
import type { Row } from '../../kit/practise/task';
import { amongMistakes } from '../../player/questions';
import { pseudocode, type Question, type Run } from '../../player/run';
import { square } from '../../views/matrix/area';
import type { Tone } from '../../views/tone';

const LEAF_BITS = 16;
const CODE = pseudocode(
  'leaf   | for each 4×4 leaf:',
  'leaf   |   if new: add it to the vocabulary',
  'number | number them, commonest first',
  'split  | cut each number into levels',
  '       | to read the number of leaf i:',
  'read   |   take its bits in this level',
  'read   |   if marked: i ← marks before i',
  'layers | do the same at sides 8, 16, 32',
);

/** Each level of the codes, for the leaves that are shown. `lit` gives the tone of a place in a level. */
export function levelRows(
  { first, widths }: Leaves,
  lit: (level: number, place: number) => Tone | undefined = () => undefined,
): Row[] {
  return widths.flatMap((width, level) => {
    const chunks = first.flatMap(({ chunks }) => chunks[level] ?? []);
    const cells = chunks.map(({ place, value, hasMore }) => ({
      text: `${binary(value, width)}${hasMore ? '•' : ''}`,
      note: place,
      tone: lit(level, place),
    }));
    const label = `Level ${level + 1}: ${counted(width, 'bit')} ${level === 0 ? 'from the end of each number' : 'more of each marked number'}${level + 1 < widths.length ? '; • marks a number with more' : ''}`;
    return cells.length > 0 ? { label, cells } : [];
  });
}

function costQuestion({ count: leaves, entries }: Leaves, width: number): Question | undefined {
  const right = LEAF_BITS * entries + leaves * width;
  return amongMistakes(
    {
      kind: 'vocabulary',
      section: 'vocabulary',
      prompt: `Say that each of the ${counted(leaves, 'leaf', 'leaves')} is written as a number of ${counted(width, 'bit')}, and the vocabulary has ${counted(entries, 'pattern')} of 16 bits. How many bits is that in all?`,
      hint: 'Each pattern is stored once, and each leaf needs its number.',
      because: `${count(entries)} × 16 + ${count(leaves)} × ${width} = ${count(right)}.`,
    },
    right,
    [
      [
        LEAF_BITS * entries,
        'That is the vocabulary alone. Each leaf must also say which pattern it has.',
      ],
      [LEAF_BITS * entries + width, 'That stores one number. Each leaf needs its own.'],
      [LEAF_BITS + leaves * width, 'That stores one pattern. Each that occurs needs its 16 bits.'],
      [
        (LEAF_BITS + width) * leaves,
        'That stores a pattern for every leaf. Each pattern is stored once.',
      ],
      [
        LEAF_BITS * (entries + leaves),
        'That spends 16 bits on each leaf as well. A leaf is now only its number.',
      ],
      [leaves * width, 'That is the numbers alone. They mean nothing without the patterns.'],
    ],
  );
}

/** The steps that read the number of leaf `at`, one for each level. */
function lookupSteps(
  leaves: Leaves,
  at: number,
  { chunks, number }: Leaf,
): { narration: string; rows: Row[] }[] {
  const digits = chunks.map(({ value }, level) => binary(value, leaves.widths[level] ?? 0));
  return chunks.map(({ place }, level) => {
    const next = chunks[level + 1];
    const found = `${level === 0 ? `To find the pattern of leaf ${at}, read` : 'Read'} place ${place} of level ${level + 1}: ${digits[level]}.`;
    const joined =
      level > 0
        ? `Later levels go in front, so the number is ${digits.toReversed().join('')} in binary`
        : `The number is ${digits[0]} in binary`;
    return {
      narration: next
        ? `${found} It is marked, so it has more bits. It has ${counted(next.place, 'mark')} before it, so those bits are at place ${next.place} of level ${level + 2}.`
        : `${found} It has no mark. ${joined}, which is ${number}, and no other number was read.`,
      rows: levelRows(leaves, (own, it) =>
        own > level || it !== chunks[own]?.place ? undefined : own === level ? 'current' : 'done',
      ),
    };
  });
}

export function vocabularyRun(
  graph: OpenGraph,
  leaves: Leaves,
  nodes: Uint32Array,
  asked?: number,
): Run<BoardFrame> {
  const { first, entries, widths } = leaves;
  const perEdge = (bits: number): string => rounded(bits / Math.max(1, graph.info.edges));
  const sizes = {
    'Larger blocks too': leaves.layeredBits,
    'Shared leaves': leaves.vocabularyBits,
    'Plain tree': leaves.plainBits,
  };
  const score = {
    title: 'Bits per edge',
    bars: Object.entries(sizes).map(([label, value], at) => ({
      label,
      value,
      text: perEdge(value),
      isOurs: at < 2,
    })),
  };
  const kinds = [...new Map(first.map((leaf) => [leaf.number, leaf])).values()];
  const kindOf = ({ number }: Leaf): number => kinds.findIndex((kind) => kind.number === number);
  const letter = (leaf: Leaf): string => 'ABCDEFGHIJKLMNOPQRSTUVWXYZΓΔ'.charAt(kindOf(leaf));
  const size = Math.min(
    graph.info.nodes,
    Math.max(4, ...first.flatMap(({ row, column }) => [row + 4, column + 4])),
  );
  const content = {
    size,
    nameAt: (row: number) => graph.name(nodes[row] ?? 0),
    ones: first.flatMap(({ cells }) => cells),
  };
  const side = 4 * Math.ceil(size / 4);

  function board(rows: Row[], met: number, current?: Leaf): Board {
    const shades = first
      .slice(0, met)
      .filter((leaf) => leaf.number === current?.number)
      .map((leaf) => ({ area: square(leaf.row, leaf.column, 4), tone: 'done' as const }));
    const area = current && square(current.row, current.column, 4);
    const focus = current && square(current.row - 14, current.column - 14, 32);
    const marks = {
      side,
      cuts: side <= 64 ? [{ area: square(0, 0, side), parts: side / 4 }] : [],
      shades,
      current: area,
      focus,
    };
    return { matrix: { content, marks }, title: 'Vocabulary', rows, score };
  }
  const counters = (met: number, found: number): BoardStep['counters'] => [
    { label: 'leaves', value: met },
    { label: 'patterns', value: found },
  ];
  const leavesRow = (
    met: number,
    current?: number,
    note: (leaf: Leaf, at: number) => number = (_, at) => at,
    label = 'Leaves, in the tree’s order',
  ): Row => ({
    label,
    cells: first.slice(0, met).map((leaf, at) => ({
      text: letter(leaf),
      note: note(leaf, at),
      tone: at === current ? 'current' : undefined,
    })),
  });

  const meeting = first.map((leaf, at): BoardStep => {
    const met = first.slice(0, at + 1);
    const uses = (kind: Leaf): number => met.filter(({ number }) => number === kind.number).length;
    const known = kinds.filter((kind) => uses(kind) > 0);
    const cells = known.map((kind) => ({
      text: letter(kind),
      note: `×${uses(kind)}`,
      tone: kind.number === leaf.number ? ('current' as const) : undefined,
    }));
    return {
      chapter: 'Leaves',
      line: 'leaf',
      narration:
        uses(leaf) === 1
          ? `Leaf ${at} has a new pattern. It enters the vocabulary, and we call it ${letter(leaf)}.`
          : `Leaf ${at} has pattern ${letter(leaf)} again, so its 16 cells need not be stored again.`,
      counters: counters(at + 1, known.length),
      board: {
        ...board([leavesRow(at + 1, at), { label: 'Vocabulary', cells }], at + 1, leaf),
        isAboutMatrix: true,
      },
    };
  });
  const after = (
    chapter: string,
    line: string,
    narration: string,
    rows: Row[],
    current?: Leaf,
  ): BoardStep => ({
    chapter,
    line,
    narration,
    counters: counters(leaves.count, entries),
    board: board(rows, first.length, current),
  });
  const numbered: Row = {
    label: 'Vocabulary, commonest first',
    cells: kinds
      .toSorted((a, b) => a.number - b.number)
      .map((kind) => ({ text: `${kind.number}: ${letter(kind)}`, note: `×${count(kind.uses)}` })),
  };
  const withNumbers = leavesRow(
    first.length,
    undefined,
    ({ number }) => number,
    'Leaves, with their numbers',
  );
  const width = Math.max(1, Math.ceil(Math.log2(Math.max(1, entries))));
  const longest = Math.max(...first.map(({ chunks }) => chunks.length));
  const wanted =
    asked !== undefined && first[asked]
      ? asked
      : first.findLastIndex(({ chunks }) => chunks.length === longest);
  const leaf = first[wanted];
  const coding = leaf
    ? [
        {
          ...after(
            'Numbers',
            'number',
            `In all, ${counted(leaves.count, 'leaf', 'leaves')} ${leaves.count === 1 ? 'has' : 'have'} ${counted(entries, 'pattern')}. The commonest gets number 0, the next 1, and so on, and each leaf is written as its number.`,
            [numbered, withNumbers],
          ),
          question: costQuestion(leaves, width),
        },
        after(
          'Numbers',
          'split',
          widths.length > 1
            ? `Most numbers are small, so they are cut into levels of ${listed(widths.map(String))} bits, and a small one needs only the first. With the marks they take ${count(leaves.numberBits)} bits, against ${count(leaves.count)} × ${width} = ${count(leaves.count * width)} at one width.`
            : `Here no pattern is so common that short numbers would pay for their marks, so one level holds them all in ${counted(leaves.numberBits, 'bit')}.`,
          [numbered, withNumbers, ...levelRows(leaves)],
        ),
        ...lookupSteps(leaves, wanted, leaf).map(({ narration, rows }) =>
          after('Lookup', 'read', narration, [numbered, ...rows], leaf),
        ),
      ]
    : [];
  const isWin = leaves.layeredBits < leaves.plainBits;
  const verdict = after(
    'Verdict',
    'layers',
    `With this vocabulary the tree takes ${perEdge(leaves.vocabularyBits)} bits per edge, against ${perEdge(leaves.plainBits)}. Blocks of 8×8, 16×16 and 32×32 can get vocabularies too, where that pays: ${perEdge(leaves.layeredBits)}.${isWin ? '' : ' Too little repeats here to gain.'}`,
    leaf ? [numbered, ...levelRows(leaves)] : [],
  );
  const opening: BoardStep = {
    narration: `Here a leaf is a 4×4 block that holds an edge. Leaves often repeat, so each pattern can be stored once, in a vocabulary.${leaves.count > first.length ? ` The matrix shows the first ${first.length} of the ${count(leaves.count)} leaves.` : ''}`,
    counters: counters(0, 0),
    board: { ...board([leavesRow(0), { label: 'Vocabulary', cells: [] }], 0), isAboutMatrix: true },
  };
  return boardRun([opening, ...meeting, ...coding, verdict], {
    code: CODE,
    legend: { current: 'this leaf', done: 'the same pattern' },
  });
}
