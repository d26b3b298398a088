// What the runs of all six methods are made of: steps that show rows beside a picture.

import type { Method } from '../../engine/services/compress-options';
import type { Area, EncodedFacts } from '../../engine/types';
import { count, listed } from '../../engine/wording';
import type { Row } from '../../kit/practise/task';
import type { Frame, Question, Run } from '../../player/run';
import { foldRun, NO_SCENE } from '../../player/timeline';
import type { RowCell } from '../../views/CellRow.svelte';
import { grouped } from '../../views/geometry';
import type { Drawing, Layout } from '../../views/graph/model';
import { square } from '../../views/matrix/area';
import type { MatrixContent, MatrixMarks } from '../../views/matrix/model';
import type { Tone } from '../../views/tone';
import type { Cell, Ordered } from './ordered';

export interface Subject {
  ordered: Ordered;
  method: Method;
  facts: EncodedFacts;
}

export interface Shown extends Frame {
  rows: Row[];
  marks?: Partial<MatrixMarks>;
  /** In place of the graph's own matrix. */
  matrix?: MatrixContent;
  /** In place of any matrix. */
  arrows?: { drawing: Drawing; layout: Layout; nameOf: (key: number) => string };
  isAboutRows?: boolean;
}

export interface MethodFrame extends Shown, Subject {
  /** The node whose list is decoded. */
  node?: number;
  /** Its successors, once they are known. */
  list?: number[];
}

/** Both are made only when they are needed, since a build has thousands of steps. */
export interface Step {
  chapter?: string;
  show(): Shown & Pick<MethodFrame, 'list'>;
  ask?(): Question | undefined;
}

/** The first step is the opening. */
export function stepRun(
  subject: Subject & Pick<MethodFrame, 'node'>,
  [opening, ...steps]: Step[],
  rest: Pick<Run, 'code' | 'legend' | 'dropped'>,
): Run<MethodFrame> {
  if (!opening) throw new Error('a run needs an opening');
  return foldRun({
    ...NO_SCENE,
    ...rest,
    steps,
    chapter: ({ step }) => step.chapter,
    frame: ({ step = opening }) => ({ ...subject, ...step.show() }),
    question: ({ step }) => step.ask?.(),
  });
}

const MOST_CELLS = 36;
const MOST_ROWS = 12;
const MOST_SPOKEN = 6;
/** The cells across that a large matrix is zoomed to. */
const WINDOW = 96;

export function spoken(items: (number | string)[]): string {
  return items.length > 0 ? listed(items.slice(0, MOST_SPOKEN).map(String), items.length) : 'none';
}

/** A row of the first few items. */
export function rowOf<T>(
  label: string,
  items: readonly T[],
  cell: (item: T, at: number) => Partial<RowCell> = () => ({}),
  most = MOST_CELLS,
): Row {
  const cells = items.slice(0, most).map((it, at) => ({ text: String(it), ...cell(it, at) }));
  if (items.length > most)
    cells.push({ text: `${count(items.length - most)} more`, isFaint: true });
  return { label, cells };
}

export function inline(row: Row, labelWidth = 6.5): Row {
  return { ...row, labelWidth };
}

/** Lists that are not empty, with equal ones on one row. Where they are too many, `first` stay. */
export function listRows(
  lists: number[][],
  nameOf: (symbol: number) => string,
  toneOf: (entry: number, owner: number) => Tone | undefined = () => undefined,
  first: number[] = [],
): Row[] {
  const owners = lists.flatMap((list, owner) => (list.length > 0 ? [owner] : []));
  const alike = [...grouped(owners, (owner) => String(lists[owner])).values()];
  const isFirst = ([owner = 0]: number[]): number => Number(first.includes(owner));
  if (alike.length > MOST_ROWS) alike.sort((a, b) => isFirst(b) - isFirst(a));
  const rows = alike.slice(0, MOST_ROWS).map((equal) => {
    const [owner = 0, names] = [equal[0], equal.map(nameOf)];
    const label = names.length > 4 ? `${count(names.length)} equal lists` : names.join(', ');
    const cell = (it: number): RowCell => ({ text: nameOf(it), tone: toneOf(it, owner) });
    return inline(rowOf(`${label} →`, lists[owner] ?? [], cell), 7.5);
  });
  const more = alike.slice(MOST_ROWS).flat().length;
  return more > 0 ? [...rows, { label: '', cells: [], empty: `and ${count(more)} more` }] : rows;
}

export function shaded(cells: Cell[], tone: Tone): MatrixMarks['shades'] {
  return cells.map(([row, column]) => ({ area: square(row, column), tone, coloursOne: true }));
}

export function inRow(row: number, columns: number[]): Cell[] {
  return columns.map((column) => [row, column]);
}

export function resultsOf(cells: Cell[]): Uint32Array {
  return Uint32Array.from(cells.flat());
}

export function wholeRow({ size }: Ordered, row: number): Area {
  return { top: row, bottom: row, left: 0, right: size - 1 };
}

/** Where to look in a matrix whose cells are too small to see. */
export function around({ size }: Ordered, [row, column]: Cell): Area | undefined {
  const start = (at: number): number =>
    Math.max(0, Math.min(at - (at % (WINDOW / 3)) - WINDOW / 3, size - WINDOW));
  return size > WINDOW ? square(start(row), start(column), WINDOW) : undefined;
}
