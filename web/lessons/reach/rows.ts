// The index at one step, as rows of cells.

import { count } from '../../engine/wording';
import type { Row } from '../../kit/practise/task';
import type { RowCell } from '../../views/CellRow.svelte';
import { queueOf } from './drawing';
import { edgesOf, intervalName, labelOf, nameOf, type Situation } from './frame';

/** Of a longer list, so many around the place in use are shown. */
const MOST_CELLS = 24;
const LABEL_REM = 3.4;

function around<T>(
  items: T[],
  at: number | undefined,
  cell: (item: T, at: number) => RowCell,
): RowCell[] {
  const start = Math.max(0, Math.min(items.length - MOST_CELLS, (at ?? 0) - MOST_CELLS / 2));
  const more = (left: number): RowCell[] =>
    left > 0 ? [{ text: `${count(left)} more`, isFaint: true }] : [];
  const cells = items.slice(start, start + MOST_CELLS).map((item, own) => ({
    ...cell(item, start + own),
    tone: start + own === at ? ('current' as const) : undefined,
  }));
  return [...more(start), ...cells, ...more(items.length - start - MOST_CELLS)];
}

function groupRows(situation: Situation): Row[] {
  return [...situation.known.groups.values()].flatMap((lists, series) =>
    lists.map((list, at) => ({
      label: `Group ${series + 1}, ${at === 0 ? 'first' : 'second'} list`,
      cells: list.map((node) => ({ text: labelOf(situation, node), series })),
    })),
  );
}

function askRows(situation: Situation, [from, to]: string[]): Row[] {
  const { known, event, method } = situation;
  const { intervals, probe, lists, compare, positions } = known.last;
  const named = (node: number): RowCell => ({
    text: labelOf(situation, node),
    note: known.landmarks.includes(node) ? `#${known.landmarks.indexOf(node) + 1}` : undefined,
  });
  if (intervals)
    return [
      { label: `The number of ${to}`, cells: [{ text: intervals.number }] },
      {
        label: `The intervals of ${from}`,
        cells: around(intervals.intervals, probe?.at, (it) => ({ text: intervalName(it) })),
      },
    ];
  if (lists)
    return [
      {
        label: `Out list of ${from}: landmarks that it reaches`,
        cells: around(lists.outs, compare?.at[0], named),
      },
      {
        label: `In list of ${to}: landmarks that reach it`,
        cells: around(lists.ins, compare?.at[1], named),
      },
    ];
  if (method === 'intervals' || method === 'labels' || method === 'closure') return [];
  const found = around(
    known.visits,
    event?.type === 'visit' ? known.visits.length - 1 : undefined,
    ({ node }) => named(node),
  );
  const order: Row[] = positions
    ? [
        {
          label: 'Positions',
          cells: positions.positions.map((text, at) => ({ text, note: at === 0 ? from : to })),
        },
      ]
    : [];
  return [
    ...order,
    { label: 'Found by the search', cells: found, empty: 'nothing yet' },
    ...groupRows(situation),
  ];
}

function buildRows(situation: Situation): Row[] {
  const { known, event, method } = situation;
  const now = event && 'node' in event ? event.node : undefined;
  const cell = (node: number, note?: number): RowCell => ({
    text: labelOf(situation, node),
    note,
    tone: node === now ? 'current' : undefined,
  });
  const supernodes = [...known.members.keys()].sort((a, b) => a - b);
  if (situation.graph.scale !== 'small' || method === 'closure') return [];
  if (!known.isContracted || method === 'supernodes')
    return method !== 'supernodes'
      ? []
      : [
          { label: 'Open nodes', cells: known.open.map((node) => cell(node)) },
          {
            label: 'Supernodes',
            cells: [...known.members.values()].map((members) => ({
              text: members.map((it) => nameOf(situation, it)).join(' '),
            })),
          },
        ];
  if (method === 'topological')
    return [
      {
        label: 'Queue',
        cells: queueOf(situation, edgesOf(situation)).map((node) => ({
          ...cell(node),
          tone: 'waiting',
        })),
      },
      { label: 'Order', cells: [...known.positions].map(([node, at]) => cell(node, at)) },
    ];
  if (method === 'intervals')
    return [
      { label: 'Numbers', cells: [...known.numbers].map(([node, number]) => cell(node, number)) },
      ...[...known.intervals].map(([node, intervals]): Row => ({
        label: nameOf(situation, node),
        labelWidth: LABEL_REM,
        cells: intervals.map((it) => ({
          text: intervalName(it),
          tone: node === now ? 'current' : undefined,
        })),
      })),
    ];
  if (method !== 'labels') return groupRows(situation);
  return supernodes.flatMap((node) =>
    Object.entries({ Out: known.outs, In: known.ins }).map(([kind, lists]): Row => ({
      label: `${kind} ${nameOf(situation, node)}`,
      labelWidth: LABEL_REM,
      empty: '–',
      cells: (lists.get(node) ?? []).map((landmark) => ({
        text: nameOf(situation, landmark),
        tone: node === now && landmark === known.landmarks.at(-1) ? 'current' : undefined,
      })),
    })),
  );
}

export function rowsOf(situation: Situation, isWhole = false): Row[] {
  const { asked, method } = situation;
  if (!asked) return buildRows(situation);
  const own = askRows(
    situation,
    asked.ends.map((node) => nameOf(situation, node)),
  );
  const hasTable = method === 'intervals' || method === 'labels';
  return hasTable && (isWhole || own.length === 0) ? [...own, ...buildRows(situation)] : own;
}
