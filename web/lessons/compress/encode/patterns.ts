import type { CompressorEvent, MatrixShape } from '../../../engine/types';
import { capitalised, counted } from '../../../engine/wording';
import { amongOutcomes } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import { range } from '../../../views/geometry';
import { square } from '../../../views/matrix/area';
import type { MatrixMarks } from '../../../views/matrix/model';
import { aShape, SHAPES } from '../methods';
import { cellsOf, matrixOf, type Cell } from '../ordered';
import { around, inRow, resultsOf, rowOf, shaded, type Shown } from '../steps';
import type { Build } from './method';

export type Found = Extract<CompressorEvent, { type: 'shape' }>;

const MOST_SHAPES = 12;

export function cellsIn({ kind, top, height, columns }: MatrixShape): Cell[] {
  return range(0, height).flatMap((below) => {
    if (kind === 'diagonal') return inRow(top + below, columns.slice(below, below + 1));
    return inRow(top + below, kind === 'l' && below > 0 ? columns.slice(0, 1) : columns);
  });
}

export function cornerOf({ top, columns }: MatrixShape): Cell {
  return [top, columns[0] ?? 0];
}

/** Why another kind of shape is not the one that is taken. */
export function whyNot({ shape, sizes }: Found, wrong: MatrixShape['kind']): string {
  const size = sizes.find(([kind]) => kind === wrong)?.[1];
  if (size === undefined)
    return `No ${SHAPES[wrong]} starts at this cell.${wrong === 'rectangle' ? ' That needs the whole run to the right, repeated below.' : ''}`;
  return size < cellsIn(shape).length
    ? `${capitalised(aShape(wrong))} covers ${counted(size, 'cell')} here, and another shape covers more.`
    : `${capitalised(aShape(wrong))} covers as many, but a tie goes to the kind that is listed first.`;
}

function question(found: Found): Question {
  const [row, column] = cornerOf(found.shape);
  return amongOutcomes(
    {
      kind: 'shape',
      prompt: `Which is the largest shape that starts in row ${row}, column ${column}? A tie goes to the first of row, column, rectangle, L and diagonal.`,
      hint: 'Look right, down and diagonally from that cell. Hatched columns do not count, and neither do cells that are covered.',
      section: 'patterns',
      view: 'picture',
    },
    SHAPES,
    found.shape.kind,
    (wrong) => whyNot(found, wrong),
  );
}

export const patterns: Build = {
  code: pseudocode(
    '      | for each band of 64 rows:',
    'band  |   drop its empty columns',
    '      |   at each 1 left, in reading order:',
    'shape |     take the largest shape there',
    'shape |     write it, and clear its cells',
    'store | store where each band starts',
  ),
  legend: { current: 'this shape', done: 'covered', removed: 'empty column' },

  *steps({ ordered }, events) {
    const { size, lists } = ordered;
    const all = events.filter((event) => event.type === 'shape');
    const used = new Set(lists?.flat());
    const dropped: MatrixMarks['shades'] = range(0, lists ? size : 0)
      .filter((column) => !used.has(column))
      .map((left) => ({ area: { top: 0, bottom: size - 1, left, right: left }, tone: 'removed' }));
    const shapesRow = (known: number): Shown['rows'][number] => {
      const shown = all.slice(Math.max(0, known - MOST_SHAPES), known);
      return rowOf(shown.length < known ? 'Latest shapes' : 'Shapes', shown, ({ shape, bits }) => ({
        text: SHAPES[shape.kind],
        note: `${counted(cellsIn(shape).length, 'cell')}, ${bits} bits`,
      }));
    };

    function picture(known: number, shape: MatrixShape): Pick<Shown, 'matrix' | 'marks'> {
      const [cells, corner] = [cellsIn(shape), cornerOf(shape)];
      if (!lists)
        return {
          marks: {
            results: resultsOf(cells),
            current: square(...corner),
            focus: around(ordered, corner),
          },
        };
      const covered = all.slice(0, known).flatMap((it) => cellsIn(it.shape));
      const gone = new Set(covered.map(String));
      return {
        matrix: matrixOf(
          size,
          cellsOf(lists).filter((cell) => !gone.has(String(cell))),
        ),
        marks: { shades: [...dropped, ...shaded(covered, 'done'), ...shaded(cells, 'current')] },
      };
    }

    yield {
      show: () => ({
        rows: [],
        counters: [],
        narration:
          'Patterns looks for shapes in the matrix: rows, columns, rectangles, Ls and diagonals. A shape takes a few numbers, however many cells it covers.',
      }),
    };
    let made = 0;
    for (const event of events) {
      const known = made;
      if (event.type === 'band')
        yield {
          chapter: `Band ${event.top / 64 + 1}`,
          show: () => ({
            rows: [rowOf('Columns that are kept', event.columns)],
            marks: {
              shades: dropped,
              target: lists
                ? undefined
                : { top: event.top, bottom: event.top + event.rows - 1, left: 0, right: size - 1 },
            },
            line: 'band',
            counters: [{ label: 'Shapes', value: known }],
            narration: `Rows ${event.top} to ${event.top + event.rows - 1} use ${counted(event.columns.length, 'column')}, whose list takes ${counted(event.bits, 'bit')}. The empty columns are dropped, so a shape may reach across them.`,
          }),
        };
      if (event.type !== 'shape') continue;
      const { shape, sizes, bits } = event;
      const [row, column] = cornerOf(shape);
      made++;
      yield {
        ask: () => lists && question(event),
        show: () => ({
          ...picture(known, shape),
          rows: [
            rowOf('Cells that each shape would cover here', sizes, ([kind, cells]) => ({
              text: cells,
              note: SHAPES[kind],
              tone: kind === shape.kind ? 'current' : undefined,
            })),
            shapesRow(known + 1),
          ],
          line: 'shape',
          counters: [{ label: 'Shapes', value: known + 1 }],
          narration:
            shape.kind === 'single'
              ? `No shape goes on from row ${row}, column ${column}, so that cell takes ${bits} bits by itself.`
              : `The largest shape from row ${row}, column ${column} is ${aShape(shape.kind)}. It covers ${cellsIn(shape).length} cells with ${bits} bits.`,
        }),
      };
    }
    const larger = (): Cell[] =>
      all.flatMap(({ shape }) => (shape.kind === 'single' ? [] : cellsIn(shape)));
    return () => ({
      rows: [shapesRow(all.length)],
      marks: { shades: [...dropped, ...shaded(larger(), 'done')] },
      line: 'store',
      counters: [],
      narration: '',
    });
  },
};
