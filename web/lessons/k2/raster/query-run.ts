import type { RasterQuery, RasterQueryEvent, RasterSearch } from '../../../engine/types';
import { count, counted, percent } from '../../../engine/wording';
import type { Answer } from '../../../kit/answer';
import { pseudocode, type CodeLine, type Run } from '../../../player/run';
import { foldRun } from '../../../player/timeline';
import { cellCount } from '../../../views/matrix/area';
import { areaOf } from '../frame';
import { MOST_NODES, type RasterFrame } from './frame';
import { BLOCK_NUMBERS, type BlockSource, type Raster } from './raster';
import { blockName, scoreOf, spanNamer, valueName } from './wording';

type Visit = Extract<RasterQueryEvent, { type: 'visit' }>;

interface Tally {
  read: number;
  taken: number;
  skipped: number;
  /** The blocks that were taken or skipped. */
  settled: number;
}

const TONES = { skip: 'removed', take: 'result', descend: 'done' } as const;

function fold(tally: Tally, event: RasterQueryEvent): Tally {
  if (event.type === 'done') return { ...tally, ...event };
  const { verdict, cells } = event;
  return {
    read: tally.read + 1,
    taken: tally.taken + (verdict === 'take' ? cells : 0),
    skipped: tally.skipped + (verdict === 'skip' ? cells : 0),
    settled: tally.settled + Number(verdict !== 'descend'),
  };
}

function codeOf({ type }: RasterQuery): CodeLine[] {
  if (type === 'value') {
    return pseudocode(
      'start   | value(r, c): v ← the highest of all',
      'descend | while the block is cut:',
      'descend |   go to the part that holds (r, c)',
      '        |   v ← v − its number in Max',
      'take    | return the value at place v',
    );
  }
  return pseudocode(
    `start   | ${type}(area, low, high): visit(root)`,
    '        | visit(block):',
    '        |   get its span from Max and Min',
    'skip    |   if that misses low…high: skip it',
    'take    |   if it lies within: take it whole',
    'descend |   else visit each part meeting area',
    type === 'cover' && 'done | stop at one taken and one skipped',
  );
}

function narrateVisit(query: RasterQuery, { node, verdict, cells }: Visit, span: string): string {
  const { block, highest, max, lowest } = node;
  const subject = `The ${blockName(block)}`;
  if (query.type === 'value') {
    const sum =
      block.depth === 0
        ? `${subject} has its highest value at place ${count(highest)}`
        : `${subject} has ${count(max)} in Max, so its highest value is at place ${count(highest + max)} − ${count(max)} = ${count(highest)}`;
    if (verdict === 'descend') return `${sum}. It has several values, so the query goes on down.`;
    return block.side > 1 ? `${sum}. It has no other, so the query can stop here.` : `${sum}.`;
  }
  const has = `${subject} ${lowest === highest ? 'has' : 'runs from'} ${span}`;
  if (verdict === 'descend')
    return `${has}, which lies partly in the range. That settles nothing, so its parts are asked.`;
  const atOnce = cells > 1 ? `, and ${count(cells)} cells with it` : '';
  return verdict === 'skip'
    ? `${has}, which cannot match. It is skipped${atOnce}.`
    : `${has}, which is within the range. It is taken${atOnce}.`;
}

function question({ type, area, low, high }: RasterQuery): string {
  const values = `a value from ${valueName(low)} to ${valueName(high)}`;
  if (type === 'value')
    return `What is in row ${count(area.top)}, column ${count(area.left)}? The query follows one path down, and subtracts a number of Max on each level.`;
  return type === 'cells'
    ? `Which cells have ${values}? Each block knows its lowest and highest, so the search need not enter one that cannot match. Drag the range of values, or press Play.`
    : `Do none, some or all of these cells have ${values}? The search can stop once it has seen one that does and one that does not.`;
}

function conclusion(query: RasterQuery, search: RasterSearch, { read, taken }: Tally): string {
  const [{ type, area }, blocks] = [query, counted(read, 'block')];
  if (type === 'value')
    return `Row ${count(area.top)}, column ${count(area.left)} has ${valueName(search.value)}. It took ${blocks}.`;
  const cells = cellCount(area);
  const price = `The search read ${blocks}, where a scan reads ${counted(cells, 'cell')}.`;
  if (type === 'cells')
    return `${counted(taken, 'cell has', 'cells have')} a value from ${valueName(query.low)} to ${valueName(query.high)}, which is ${percent(taken, cells)} of those asked about. ${price}`;
  const answers = {
    none: 'None of the cells match',
    some: 'Some match, and some do not',
    all: 'All of the cells match',
  };
  return `${answers[search.cover ?? 'none']}. ${price}`;
}

function answerOf({ cells }: RasterSearch, total: number): Answer {
  const length = cells.length / 2;
  return {
    title: length < total ? `The first ${count(length)} of ${count(total)} cells` : 'Cells found',
    columns: ['row', 'column'],
    length,
    row: (at) => [cells[2 * at], cells[2 * at + 1]],
  };
}

export function rasterQueryRun(
  raster: Raster,
  query: RasterQuery,
  search: RasterSearch,
): Run<RasterFrame> {
  const { events, dropped } = search.trace;
  const [spanOf, score] = [spanNamer(search.values), scoreOf(raster)];
  const visits = events.filter((event) => event.type === 'visit');
  const settled = Float64Array.from(
    visits.flatMap(({ node: { block }, verdict }) =>
      verdict === 'descend'
        ? []
        : [block.row, block.column, block.side, 0, 0, Number(verdict === 'take')],
    ),
  );
  const settledUpTo =
    ({ settled: blocks }: Tally): BlockSource =>
    () =>
      Promise.resolve(settled.subarray(0, BLOCK_NUMBERS * blocks));
  // Past the budget the events no longer tell of every block, so the raster is asked for them.
  const whole = dropped > 0 && query.type === 'cells' && raster.outline([query.low, query.high]);

  return foldRun<RasterQueryEvent, Tally, RasterFrame>({
    steps: events,
    start: { read: 0, taken: 0, skipped: 0, settled: 0 },
    fold,
    chapter({ step }) {
      if (step.type === 'done') return 'Answer';
      const { depth, row, column, side } = step.node.block;
      if (depth === 0) return 'Root';
      if (query.type === 'value') return `Level ${depth}`;
      return depth === 1 ? `Block ${(row / side) * raster.k + column / side + 1}` : undefined;
    },
    code: codeOf(query),
    legend: {
      current: 'current',
      done: 'entered',
      ...(query.type !== 'value' && { removed: 'skipped' }),
      result: 'taken',
    },
    dropped,
    frame({ at, scene, step }) {
      const visit = step?.type === 'visit' ? step : undefined;
      const isDone = step?.type === 'done';
      const end = Math.min(at, visits.length);
      return {
        raster,
        query,
        score,
        marks: {
          cutTo: query.type === 'value' ? 1 : undefined,
          settled: (isDone && whole) || settledUpTo(scene),
          target: query.area,
          current: visit && areaOf(visit.node.block),
        },
        nodes: visits.slice(Math.max(0, end - MOST_NODES), end).map((other) => ({
          node: other.node,
          span: spanOf(other.node),
          tone: other === visit ? 'current' : TONES[other.verdict],
        })),
        levelsDone: raster.levels.length,
        depth: visit?.node.block.depth,
        answer: isDone && query.type === 'cells' ? answerOf(search, scene.taken) : undefined,
        narration: visit
          ? narrateVisit(query, visit, spanOf(visit.node))
          : isDone
            ? conclusion(query, search, scene)
            : question(query),
        line: visit?.verdict ?? step?.type ?? 'start',
        counters: [
          { label: 'blocks read', value: scene.read },
          ...(query.type === 'value'
            ? []
            : [
                { label: 'cells taken', value: scene.taken },
                { label: 'cells skipped', value: scene.skipped },
              ]),
        ],
      };
    },
  });
}
