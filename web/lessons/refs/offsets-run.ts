// Offsets are split in the way of Elias and Fano, and one of them is read back.

import type { Offset, Offsets } from '../../engine/types';
import { count, counted, rounded } from '../../engine/wording';
import { binary, boardRun, type BoardFrame, type BoardStep } from '../../kit/board/board';
import type { Row } from '../../kit/practise/task';
import { amongMistakes } from '../../player/questions';
import { pseudocode, type Question, type Run } from '../../player/run';
import { range } from '../../views/geometry';
import type { Tone } from '../../views/tone';

const CODE = pseudocode(
  '      | for each offset i:',
  'store |   keep its low bits as they are',
  'store |   set bit (high part + i)',
  '      | to read offset i:',
  'find  |   p ← position of its 1',
  'join  |   high part ← p − i',
  'join  |   put the low bits after it',
  'group | or keep every 16th offset only',
);

/** The low bits and the bitmap, once `stored` offsets are in. */
export function storedRows(
  { first, lowWidth }: Offsets,
  stored = first.length,
  lit?: number,
  tone: Tone = 'current',
): Row[] {
  const [own, start] = [first.slice(0, stored), first[0]?.one ?? 0];
  const bit = (position: number): Row['cells'][number] => {
    const index = own.findIndex(({ one }) => one === position);
    return {
      text: Number(index >= 0),
      note: position,
      isFaint: index < 0,
      tone: index === lit ? tone : undefined,
    };
  };
  return [
    {
      label: 'Low bits',
      cells: own.map(({ low, index }, at) => ({
        text: binary(low, lowWidth),
        note: index,
        tone: at === lit ? tone : undefined,
      })),
    },
    { label: 'Bitmap', cells: range(start, (own.at(-1)?.one ?? start - 1) + 1).map(bit) },
  ];
}

function whereItGoes({ index, value, high, low, one }: Offset, unit: number): Question | undefined {
  return amongMistakes(
    {
      kind: 'position',
      section: 'offsets',
      prompt: `Offset ${index} is ${value}, which is ${high} × ${unit} + ${low}. Which position of the bitmap does it set?`,
      hint: 'Two offsets may have the same high part, and each needs a bit of its own.',
    },
    one,
    [
      [
        high,
        'That is its high part alone, which another offset may share. Its own number is added.',
      ],
      [index, 'That is its number alone, which would say nothing of its high part.'],
      [one + 1, 'Offsets and positions both count from 0, so nothing more is added.'],
      [low + index, 'The low bits are stored as they are. The bitmap is for the high part.'],
    ],
  );
}

export function offsetsRun(offsets: Offsets, edges: number, asked?: number): Run<BoardFrame> {
  const { first, lowWidth, bits, groupedBits } = offsets;
  const [unit, plainBits] = [2 ** lowWidth, 32 * offsets.count];
  const bars = Object.entries({
    'Elias-Fano': bits,
    'Every 16th only': groupedBits,
    '32 bits each': plainBits,
  }).map(([label, value], at) => ({
    label,
    value,
    text: rounded(value / Math.max(1, edges)),
    isOurs: at < 2,
  }));
  function step(
    chapter: string,
    line: string | undefined,
    narration: string,
    stored: number,
    lit?: number,
    tone?: Tone,
  ): BoardStep {
    const plain: Row = {
      label: 'Where each record starts',
      cells: first.map(({ value, index }, at) => ({
        text: value,
        note: index,
        tone: at === lit && line !== 'find' ? (tone ?? 'current') : undefined,
        isFaint: at < stored && at !== lit,
      })),
    };
    return {
      chapter,
      line,
      narration,
      counters: [
        { label: 'offsets', value: offsets.count },
        { label: 'low bits', value: lowWidth },
      ],
      board: {
        title: 'Offsets',
        rows: [plain, ...storedRows(offsets, stored, lit, tone)],
        score: { title: 'Bits per edge for offsets', bars },
      },
    };
  }
  const storing = first.map((offset, at) => {
    const { index, value, high, low, one } = offset;
    const narration = `Offset ${index} is ${value} = ${high} × ${unit} + ${low}. The low part ${low} is stored as it is. The high part ${high} sets position ${high} + ${index} = ${one} of the bitmap.`;
    return {
      ...step('Store', 'store', narration, at + 1, at),
      question: at > 0 ? whereItGoes(offset, unit) : undefined,
    };
  });
  const skipped = first[0]?.index ?? 0;
  const wanted =
    asked !== undefined && first[asked - skipped]
      ? asked - skipped
      : Math.floor(first.length * 0.7);
  const { index = 0, value = 0, high = 0, low = 0, one = 0 } = first[wanted] ?? {};
  const [from, hidden] =
    skipped > 0
      ? [
          ` The first ${count(skipped)} lists are empty, so we start after them.`,
          ` (${count(skipped)} lie to the left of the part shown)`,
        ]
      : ['', ''];
  return boardRun(
    [
      step(
        '',
        undefined,
        `To read one record, we must know where it starts. ${counted(offsets.count, 'record')} in ${counted(offsets.recordBits, 'bit')} take about ${rounded(offsets.recordBits / Math.max(1, offsets.count))} each. The power of two below that is ${unit}, so each offset keeps ${counted(lowWidth, 'low bit')}.${from}`,
        0,
      ),
      ...storing,
      step(
        'Read',
        'find',
        `To read offset ${index} back, find its 1 in the bitmap: the 1 with ${counted(index, 'other')} before it${hidden}. That is at position ${one}.`,
        first.length,
        wanted,
      ),
      step(
        'Read',
        'join',
        `Its high part is ${one} − ${index} = ${high}, which is also the number of zeros before it. With its low bits, the offset is ${high} × ${unit} + ${low} = ${value}.`,
        first.length,
        wanted,
        'result',
      ),
      step(
        'Verdict',
        'group',
        `All the offsets take ${count(bits)} bits, where 32 for each would take ${count(plainBits)}. Keeping only every 16th leaves ${count(groupedBits)}, but a reader must then pass over up to 15 records.`,
        first.length,
      ),
    ],
    { code: CODE, legend: { current: 'this offset', result: 'read back' } },
  );
}
