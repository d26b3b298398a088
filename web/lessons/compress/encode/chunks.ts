import type { CompressorEvent } from '../../../engine/types';
import { counted, shortened } from '../../../engine/wording';
import { several } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import { around, inline, inRow, resultsOf, rowOf, shaded, spoken, wholeRow } from '../steps';
import type { Build } from './method';

type NodeRecord = Extract<CompressorEvent, { type: 'row' }>;

const isRepeat = ({ row, above }: NodeRecord): boolean => String(row) === String(above);

function narrate(record: NodeRecord): string {
  const { node, isRoot, children, row, guesses, bits } = record;
  const right = row.filter((entry, at) => entry === guesses[at]).length;
  const start =
    isRoot && node > 0 ? `No edge has led to ${node}, so a new search starts there. ` : '';
  const first =
    children.length > 0
      ? `Node ${node} is the first to meet ${spoken(children)}, so it stores only “${children.length}”.`
      : `Node ${node} meets no new node.`;
  const misses = row.length - right;
  const rest = isRepeat(record)
    ? `Its rest is ${row.length > 0 ? 'the same as' : 'empty, like'} the one above, which takes one bit.`
    : row.length === 0
      ? 'Its rest is empty, unlike the one above.'
      : `Its rest differs from the one above, so each entry is guessed to be the lowest one there past the entry before, or else the next number: ${right} right, and ${counted(misses, 'miss', 'misses')} to write out.`;
  return `${start}${first} ${rest} That is ${counted(bits, 'bit')}.`;
}

function question({ node, children, row }: NodeRecord): Question | undefined {
  return several(
    {
      kind: 'children',
      prompt: `Which entries in row ${node} of the matrix need only be counted?`,
      hint: 'They are the nodes that the search has not met yet: no row above has a 1 in their columns.',
      section: 'chunks',
      view: 'picture',
    },
    [
      ...children.map((it) => ({
        label: String(it),
        isRight: true,
        reason: `No earlier row has met ${it}.`,
      })),
      ...row.map((it) => ({
        label: String(it),
        isRight: false,
        reason: `The search has met ${it} before.`,
      })),
    ],
  );
}

export const chunks: Build = {
  code: pseudocode(
    'order  | number the nodes breadth-first',
    '       | for each node:',
    '       |   count the nodes it meets first',
    'repeat |   if its rest is the one above: 1 bit',
    'guess  |   else guess it, and write the misses',
    'store  | start afresh every 32 nodes',
  ),
  legend: { result: 'met first', done: 'guessed right', current: 'a miss' },

  *steps({ ordered }, events) {
    const records = events.filter((event) => event.type === 'row');
    const marksOf = (
      known: NodeRecord[],
    ): { results: Uint32Array; shades: ReturnType<typeof shaded> } => ({
      results: resultsOf(known.flatMap(({ node, children }) => inRow(node, children))),
      shades: known.flatMap(({ node, row, guesses }) =>
        row.flatMap((it, at) =>
          shaded([[node, it]], (guesses[at] ?? it) === it ? 'done' : 'current'),
        ),
      ),
    });
    const recent = (end: number): NodeRecord[] => records.slice(Math.max(0, end - 64), end);
    const renamed = rowOf(
      'New numbers, each with the node’s old name below it',
      [...ordered.nodes.subarray(0, 32)],
      (node, place) => ({ text: place, note: shortened(ordered.graph.name(node), 8) }),
    );
    yield {
      show: () => ({
        rows: [renamed],
        line: 'order',
        counters: [],
        narration:
          'First the nodes are numbered as a breadth-first search meets them. Nodes that are met for the first time then always have the next free numbers, and form a staircase in the matrix.',
      }),
    };
    let total = 0;
    for (const [at, record] of records.entries()) {
      const { node, children, row, above, guesses, bits } = record;
      const written = (total += bits);
      yield {
        chapter: `Chunk ${Math.floor(node / 32) + 1}`,
        ask: () => ordered.lists && question(record),
        show: () => ({
          rows: [
            rowOf('Met first', children, () => ({ tone: 'result' })),
            rowOf('Rest above', above),
            rowOf('Its rest', row, (entry, at) =>
              (guesses[at] ?? entry) === entry
                ? { tone: 'done' }
                : { tone: 'current', note: `guess: ${guesses[at]}` },
            ),
          ].map((it) => inline(it)),
          marks: {
            ...marksOf(recent(at + 1)),
            target: wholeRow(ordered, node),
            focus: around(ordered, [node, children[0] ?? row[0] ?? node]),
          },
          line: isRepeat(record) ? 'repeat' : 'guess',
          counters: [{ label: 'Bits written', value: written }],
          narration: narrate(record),
        }),
      };
    }
    return () => ({
      rows: [
        rowOf('Nodes met first, by row', records, (it) => ({
          text: it.children.length,
          note: it.node,
          tone: 'result',
        })),
        rowOf('Bits, by row', records, (it) => ({ text: it.bits, note: it.node })),
      ],
      marks: marksOf(records),
      line: 'store',
      counters: [],
      narration: '',
    });
  },
};
