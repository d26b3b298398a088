import type { CompressorEvent, CompressorReading, Trace } from '../../../engine/types';
import { count, counted, shortened } from '../../../engine/wording';
import type { Run } from '../../../player/run';
import { arrowsFor, virtualName } from '../encode/arrows';
import { cellsIn } from '../encode/patterns';
import { Grammar } from '../encode/repair';
import { summaryOf, summaryRows } from '../encode/summary';
import { storedLists } from '../encode/virtual';
import {
  inline,
  inRow,
  resultsOf,
  rowOf,
  shaded,
  spoken,
  stepRun,
  wholeRow,
  type MethodFrame,
  type Shown,
  type Step,
  type Subject,
} from '../steps';
import { CODE, lineOf } from './code';
import { questionAbout } from './questions';
import { isTelling, listAfter, narrate, type Decoding } from './reading';

/** Each step holds its own copy of the list. */
const MOST_STEPS = 400;

export interface Decoded {
  /** Its place. */
  node: number;
  list: number[];
  trace: Trace<CompressorReading>;
  /** The build of a small graph, for its rules and virtual nodes. */
  built: CompressorEvent[];
}

export function decodeRun(subject: Subject, decoded: Decoded): Run<MethodFrame> {
  const [{ ordered, method, facts }, { node, list: answer, trace, built }] = [subject, decoded];
  const { size, lists, graph, nodes } = ordered;
  const grammar = new Grammar(size, built);
  const nameOf = method === 'virtual' ? (it: number) => virtualName(size, it) : grammar.nameOf;
  const decoding: Decoding = { method, node, size, nameOf };
  const stored = method === 'virtual' && lists ? storedLists(lists, built) : undefined;
  const draw = stored && arrowsFor(size, stored, 'waiting');
  const isDrawn = !!stored && !!draw?.(stored, () => undefined);

  function picture(
    list: number[],
    bits: number,
    opened: number[],
    reading?: CompressorReading,
  ): Omit<Shown, 'narration'> {
    const { step, digits = '', bits: now = 0 } = reading ?? {};
    const bitCells = [
      ...(digits.match(/.{1,8}/g) ?? []),
      ...(now > 64 ? [`${count(now - 64)} more`] : []),
    ];
    return {
      rows: [
        inline(rowOf('Just read', bitCells, () => ({ tone: 'current' }))),
        inline({
          ...rowOf('The list', list, (it) => ({
            text: nameOf(it),
            tone: it < size ? 'result' : 'waiting',
          })),
          empty: 'nothing yet',
        }),
        ...(step?.type === 'row' ? [inline(rowOf(`Rest of ${step.node}`, step.row))] : []),
        ...(method === 'summary' && lists ? summaryRows(summaryOf(lists, built)).slice(0, 2) : []),
        ...(method === 'repair' && lists
          ? [grammar.row(undefined, step?.type === 'expand' ? step.symbol : undefined)]
          : []),
      ],
      marks: {
        target: wholeRow(ordered, node),
        results: resultsOf(
          inRow(
            node,
            list.filter((it) => it < size),
          ),
        ),
        shades:
          step?.type === 'shape'
            ? shaded(cellsIn(step.shape), 'current')
            : step?.type === 'row'
              ? shaded(inRow(step.node, [...step.row, ...step.children]), 'current')
              : [],
      },
      arrows: stored && draw?.(stored, (from) => (opened.includes(from) ? 'current' : undefined)),
      isAboutRows: true,
      counters: [{ label: 'Bits read so far', value: bits }],
    };
  }

  const called = (place: number): string => shortened(graph.name(nodes[place] ?? 0), 24);
  const isRenamed = [node, ...answer].some((place) => called(place) !== String(place));
  const steps: Step[] = [
    {
      show: () => ({
        ...picture([], 0, []),
        narration: `Where does ${isRenamed ? `${called(node)}, which has the number ${node} here,` : `node ${node}`} lead? The answer must come from the ${counted(facts.bits, 'stored bit')} alone; the picture is only there to check it.`,
      }),
    },
  ];
  let [list, bits, opened, dropped] = [[] as number[], 0, [] as number[], trace.dropped];
  for (const reading of trace.events) {
    bits += reading.bits;
    if (steps.length > MOST_STEPS) dropped++;
    if (steps.length > MOST_STEPS || !isTelling(reading, decoding)) continue;
    const { step } = reading;
    const [before, after, read] = [list, listAfter(decoding, list, step), bits];
    const lit = step.type === 'list' ? [...opened, step.owner] : opened;
    steps.push({
      chapter: 'Read',
      show: () => ({
        ...picture(after, read, lit, reading),
        line: lineOf(step),
        narration: narrate(decoding, reading),
      }),
      ask: () =>
        lists && questionAbout(decoding, step, { grammar, before, after, answer, isDrawn }),
    });
    [list, opened] = [after, lit];
  }
  const names = isRenamed && answer.length > 0 ? ` By name: ${spoken(answer.map(called))}.` : '';
  steps.push({
    chapter: 'Answer',
    show: () => ({
      ...picture(answer, bits, opened),
      list: answer,
      line: 'done',
      narration: `Node ${node} leads to ${answer.length > 0 ? spoken(answer) : 'no node'}.${names} That took ${trace.dropped > 0 ? 'more than ' : ''}${counted(bits, 'bit')} of reading, with ${count(facts.bits)} stored${bits > facts.bits ? ': some were passed over more than once' : ''}.`,
    }),
  });
  return stepRun({ ...subject, node }, steps, {
    code: CODE[method],
    legend: {
      current: 'being read',
      result: 'in the list',
      ...(['repair', 'virtual'].includes(method) && { waiting: 'still to replace' }),
    },
    dropped,
  });
}
