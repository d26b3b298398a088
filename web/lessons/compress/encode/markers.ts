import type { CompressorEvent } from '../../../engine/types';
import { counted } from '../../../engine/wording';
import { binary } from '../../../kit/board/board';
import { amongMistakes } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import type { RowCell } from '../../../views/CellRow.svelte';
import { inline, inRow, resultsOf, rowOf, shaded, wholeRow, type Shown } from '../steps';
import type { Build } from './method';

type Pieces = Extract<CompressorEvent, { type: 'pieces' }>;

const isRaw = ({ entries }: Pieces['pieces'][number]): boolean => entries.length > 1;

/** The bits of a piece with at most one edge. */
const shortBits = ({ width }: Pieces): number => 1 + width.toString(2).length;

/** In the order in which they are stored, with each run of empty pieces as one cell. */
function pieceRow(row: Pieces): Shown['rows'][number] {
  const blank = `1 ${'0'.repeat(shortBits(row) - 1)}`;
  const empties = (count: number): RowCell[] =>
    count > 0 ? [{ text: count > 1 ? `${blank} × ${count}` : blank, isFaint: true }] : [];
  const ends = [0, ...row.pieces.map(({ start }) => start / row.width + 1)];
  const cells = row.pieces.flatMap((piece, at): RowCell[] => [
    ...empties(piece.start / row.width - (ends[at] ?? 0)),
    {
      text: `${piece.digits.charAt(0)} ${piece.digits.slice(1)}`,
      tone: isRaw(piece) ? 'current' : 'result',
    },
  ]);
  cells.push(...empties(row.count - (ends.at(-1) ?? 0)));
  return inline(
    rowOf(`Row ${row.node}`, cells, (cell) => cell),
    4.5,
  );
}

function narrate(row: Pieces): string {
  const { node, count, width, pieces, bits } = row;
  const [raw, [only]] = [pieces.filter(isRaw).length, pieces];
  if (count > 1)
    return `Row ${node} has ${count} pieces: ${count - pieces.length} empty, ${pieces.length - raw} with one edge, and ${raw} with more. That is ${counted(bits, 'bit')}.`;
  if (!only) return `Row ${node} is empty, and still takes ${bits} bits: a 1, and the marker 0.`;
  return raw > 0
    ? `Row ${node} has ${only.entries.length} edges, so no marker fits. It takes ${bits} bits: a 0, and all ${width} cells.`
    : `Row ${node} has one edge, in column ${only.entries[0]}. It takes ${bits} bits: a 1, and the marker ${(only.entries[0] ?? 0) + 1}, since 0 means empty.`;
}

function rawQuestion(row: Pieces): Question | undefined {
  return amongMistakes(
    {
      kind: 'raw',
      prompt: `A marker has ${counted(shortBits(row) - 1, 'bit')} here. How many bits does row ${row.node} take?`,
      hint: 'One bit says which kind of piece it is. With at most one edge a marker follows, and otherwise every cell.',
      section: 'markers',
      view: 'picture',
    },
    row.bits,
    [
      [row.width, 'One more bit says that the cells follow.'],
      [shortBits(row), 'A marker can name only one edge, and this row has more.'],
      [shortBits(row) * (row.pieces[0]?.entries.length ?? 0), 'A piece never has several markers.'],
    ],
  );
}

function markerQuestion(row: Pieces): Question | undefined {
  const [piece] = row.pieces;
  if (row.count > 1 || !piece || isRaw(piece)) return undefined;
  const [column = 0, width] = [piece.entries[0], shortBits(row) - 1];
  return amongMistakes(
    {
      kind: 'marker',
      prompt: `Which bits are written for row ${row.node}?`,
      hint: 'One bit says that a marker follows. The marker counts places from 1, in binary.',
      section: 'markers',
      view: 'picture',
    },
    `1 ${piece.digits.slice(1)}`,
    [
      [`1 ${binary(column, width)}`, 'The marker 0 means an empty piece, so places count from 1.'],
      [`0 ${piece.digits.slice(1)}`, 'A 0 at the start says that all the cells follow.'],
      [`0 ${binary(column, width)}`, 'A marker comes after a 1, and counts places from 1.'],
    ],
  );
}

export const markers: Build = {
  code: pseudocode(
    '      | for each piece of up to 32 cells:',
    'row   |   if it has at most one edge:',
    'row   |     write 1, and that edge’s place',
    'row   |   else write 0, and every cell',
    'store | store where every 16th row starts',
  ),
  legend: { result: 'has a marker', current: 'stored cell by cell' },

  *steps({ ordered }, events) {
    const rows = events.filter((event) => event.type === 'pieces');
    const marksOf = (known: Pieces[]): Shown['marks'] => ({
      results: resultsOf(
        known.flatMap(({ node, pieces }) =>
          pieces.flatMap((it) => (isRaw(it) ? [] : inRow(node, it.entries))),
        ),
      ),
      shades: known.flatMap(({ node, pieces }) =>
        pieces.filter(isRaw).flatMap((it) => shaded(inRow(node, it.entries), 'current')),
      ),
    });
    yield {
      show: () => ({
        rows: [],
        counters: [],
        narration: `Markers cuts each row into pieces of ${counted(rows[0]?.width ?? 0, 'cell')}. A piece with at most one edge gets a short code, its marker. Any other piece is stored as it is.`,
      }),
    };
    // All such rows take the same, so one question is enough.
    const firstRaw = rows.find(({ count, pieces }) => count === 1 && pieces.some(isRaw));
    let total = 0;
    for (const [at, row] of rows.entries()) {
      const written = (total += row.bits);
      const known = (most: number): Pieces[] => rows.slice(Math.max(0, at + 1 - most), at + 1);
      yield {
        chapter: 'Rows',
        ask: () => (row === firstRaw ? rawQuestion(row) : markerQuestion(row)),
        show: () => ({
          rows: known(ordered.lists ? 8 : 1).map(pieceRow),
          marks: { ...marksOf(known(64)), target: wholeRow(ordered, row.node) },
          line: 'row',
          counters: [{ label: 'Bits written', value: written }],
          narration: narrate(row),
        }),
      };
    }
    return () => ({
      rows: rows.slice(0, 6).map(pieceRow),
      marks: marksOf(rows),
      line: 'store',
      counters: [{ label: 'Bits in the plain matrix', value: ordered.size ** 2 }],
      narration: '',
    });
  },
};
