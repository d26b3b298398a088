import type { CompressorEvent } from '../../../engine/types';
import { count, counted, percent } from '../../../engine/wording';
import { amongMistakes } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import { grouped, range } from '../../../views/geometry';
import type { MatrixMarks } from '../../../views/matrix/model';
import { cellsOf, type Cell } from '../ordered';
import { inline, rowOf, shaded, spoken, type Shown } from '../steps';
import type { Build } from './method';

/** A small graph's summary at some moment. */
export interface Summary {
  /** The leader of each node. */
  leaders: number[];
  superedges: Cell[];
  corrections: Cell[];
}

const MOST_ARROWS = 13;

function after(summary: Summary, event: CompressorEvent): Summary {
  if (event.type === 'summary') return { ...summary, ...event };
  if (event.type !== 'merge') return summary;
  const [kept, gone] = event.leaders;
  return { ...summary, leaders: summary.leaders.map((it) => (it === gone ? kept : it)) };
}

export function summaryOf(lists: number[][], events: CompressorEvent[] = []): Summary {
  const start = { leaders: range(0, lists.length), superedges: [], corrections: cellsOf(lists) };
  return events.reduce(after, start);
}

export function membersOf({ leaders }: Summary, leader: number): number[] {
  return range(0, leaders.length).filter((node) => leaders[node] === leader);
}

export function summaryRows(summary: Summary): Shown['rows'] {
  const groups = [
    ...grouped(range(0, summary.leaders.length), (it) => summary.leaders[it]).values(),
  ];
  const arrow = ([from, to]: Cell, mark = ''): { text: string } => ({
    text: `${mark}${from}→${mark}${to}`,
  });
  return [
    rowOf('Supernodes, each named after its lowest node', groups, (members) => ({
      text: members.join(' '),
      note: `S${members[0]}`,
    })),
    rowOf(
      'Superedges',
      summary.superedges,
      (it) => ({ ...arrow(it, 'S'), tone: 'result' }),
      MOST_ARROWS,
    ),
    rowOf('Corrections', summary.corrections, (it) => arrow(it), MOST_ARROWS),
  ];
}

/** The matrix with each supernode's rows and columns together, so that a superedge is a block. */
function gathered(
  lists: number[][],
  summary: Summary,
  lit: number[] = [],
): Pick<Shown, 'matrix' | 'marks'> {
  const { leaders, superedges, corrections } = summary;
  const order = range(0, lists.length).sort((a, b) => (leaders[a] ?? 0) - (leaders[b] ?? 0));
  const moved = ([row, column]: Cell): Cell => [order.indexOf(row), order.indexOf(column)];
  const block = ([from, to]: Cell): MatrixMarks['cuts'][number]['area'] => {
    const [top, left] = moved([from, to]);
    const [height, width] = [from, to].map((it) => membersOf(summary, it).length);
    return { top, left, bottom: top + (height ?? 1) - 1, right: left + (width ?? 1) - 1 };
  };
  const band = (leader: number): MatrixMarks['shades'] => [
    { area: { ...block([leader, leader]), left: 0, right: lists.length - 1 }, tone: 'current' },
  ];
  return {
    matrix: {
      size: lists.length,
      ones: cellsOf(lists).map(moved),
      nameAt: (at) => String(order[at]),
    },
    marks: {
      shades:
        lit.length > 0
          ? lit.flatMap(band)
          : [
              ...superedges.map((it) => ({ area: block(it), tone: 'result' as const })),
              ...shaded(superedges.length > 0 ? corrections.map(moved) : [], 'waiting'),
            ],
    },
  };
}

function question(lists: number[][], summary: Summary): Question | undefined {
  const wrongIn = ([from, to]: Cell): number =>
    summary.corrections.filter(
      ([a, b]) => a !== b && summary.leaders[a] === from && summary.leaders[b] === to,
    ).length;
  const [superedge] = summary.superedges.toSorted((a, b) => wrongIn(b) - wrongIn(a));
  if (!superedge) return undefined;
  const [from = [], to = []] = superedge.map((leader) => membersOf(summary, leader));
  const arcs = from.flatMap((a) => to.filter((b) => a !== b && lists[a]?.includes(b))).length;
  const missing = wrongIn(superedge);
  return amongMistakes(
    {
      kind: 'cost',
      prompt: `Of the ${arcs + missing} possible edges from {${from.join(' ')}} to {${to.join(' ')}}, ${arcs} exist. How many superedges and corrections, together, store them best?`,
      hint: 'Either list each edge that exists, or draw one superedge and list each edge that is missing.',
      because: `One superedge and ${counted(missing, 'correction')} cost less than ${counted(arcs, 'edge')}.`,
      section: 'summary',
    },
    1 + missing,
    [
      [arcs, 'That lists each edge by itself. A superedge costs less here.'],
      [missing, 'Those are the corrections. The superedge costs one as well.'],
      [1, 'A superedge alone would claim the missing edges too.'],
      [1 + arcs, 'Under a superedge it is the missing edges that are listed.'],
    ],
  );
}

export const summary: Build = {
  code: pseudocode(
    'pass  | for pass t = 1 to 10:',
    'merge |   find each supernode a partner',
    'merge |   merge if it saves 1/(t + 1) or more',
    'cover | draw superedges where they pay',
    'cover | list what they get wrong',
  ),
  legend: { current: 'merging', result: 'superedge', waiting: 'correction' },

  *steps({ ordered: { lists } }, events) {
    const picture = (state: Summary): Omit<Shown, 'narration'> =>
      lists
        ? {
            ...gathered(lists, state),
            rows: summaryRows(state),
            counters: [
              {
                label: 'Superedges and corrections',
                value: state.superedges.length + state.corrections.length,
              },
            ],
          }
        : { rows: [], counters: [] };
    const first = summaryOf(lists ?? []);
    yield {
      show: () => ({
        ...picture(first),
        narration:
          'At first each node is a supernode of its own, and each edge is listed, at a cost of 1. Nodes with nearly the same neighbours can merge, and share their edges.',
      }),
    };
    let [state, drawn] = [first, first];
    for (const event of events) {
      const [before, now, still] = [state, lists ? after(state, event) : state, drawn];
      if (event.type === 'merge') {
        const [a = '', b = ''] = event.leaders.map((it) =>
          membersOf(before, it).length > 1 ? `{${membersOf(before, it).join(' ')}}` : String(it),
        );
        yield {
          chapter: `Pass ${event.pass}`,
          show: () => ({
            ...picture(still),
            ...(lists
              ? gathered(lists, still, event.leaders)
              : { rows: [inline(rowOf('Merging', event.leaders, () => ({ tone: 'current' })))] }),
            line: 'merge',
            narration: `Merge ${spoken([a, b])}: the cost of all that touches them falls from ${count(event.before)} to ${count(event.after)}. That saves ${percent(event.before - event.after, event.before)}, and pass ${event.pass} asks for ${percent(1, event.pass + 1)}.`,
          }),
        };
      } else if (event.type === 'pass') {
        yield {
          chapter: `Pass ${event.pass}`,
          show: () => ({
            ...picture(now),
            line: 'pass',
            narration: `Pass ${event.pass} has made ${counted(event.made, 'merge')}, too many to show one by one.`,
          }),
        };
      } else if (event.type === 'summary' && lists) {
        drawn = now;
        yield {
          ask: () => question(lists, now),
          show: () => ({
            ...picture(now),
            line: 'cover',
            narration: `With each supernode’s rows and columns together, a superedge is a block. Pass ${event.pass} leaves ${counted(now.superedges.length, 'superedge')} and ${counted(now.corrections.length, 'correction')}: a 0 inside a block, or a 1 outside.`,
          }),
        };
      }
      state = now;
    }
    return () => ({ ...picture(state), line: 'cover', narration: '' });
  },
};
