import type { CompressorEvent } from '../../../engine/types';
import { count, counted } from '../../../engine/wording';
import { amongMistakes } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import type { Tone } from '../../../views/tone';
import { inRow, listRows, resultsOf, rowOf, spoken, type Shown } from '../steps';
import { arrowsFor, virtualName } from './arrows';
import type { Build } from './method';

export type Shared = Extract<CompressorEvent, { type: 'virtualNode' }>;

function withNode(lists: number[][], { node, entries, lists: owners }: Shared): number[][] {
  const shorter = (list: number[]): number[] => [
    ...list.filter((it) => !entries.includes(it)),
    node,
  ];
  return [...lists.map((list, owner) => (owners.includes(owner) ? shorter(list) : list)), entries];
}

/** The lists of a small graph in the end, with virtual nodes under their final numbers or by age. */
export function storedLists(
  lists: number[][],
  events: CompressorEvent[],
  byAge = false,
): number[][] {
  const last = events.filter((it) => it.type === 'virtualNode').reduce(withNode, lists);
  const numbers = events.find((it) => it.type === 'renumbered')?.numbers;
  if (byAge || !numbers) return last;
  const moved = (it: number): number =>
    it < lists.length ? it : lists.length + (numbers[it - lists.length] ?? 0);
  const renumbered = [...last];
  last.forEach((list, owner) => (renumbered[moved(owner)] = list.map(moved).sort((a, b) => a - b)));
  return renumbered;
}

/** What the usual slips give for the arrows that a virtual node saves. */
export function savingMistakes(s: number, d: number): Record<string, [number, string]> {
  return {
    free: [
      s * d,
      'Those are the arrows that go. But new ones come: into the virtual node, and out of it.',
    ],
    noArrowsOut: [s * d - s, 'The virtual node needs an arrow to each shared entry too.'],
    noArrowsIn: [s * d - d, 'Each of the lists needs an arrow to the virtual node too.'],
    remaining: [s + d, 'Those are the arrows that come. How many more go?'],
  };
}

function question(
  name: string,
  { count: s, entries: { length: d } }: Shared,
): Question | undefined {
  return amongMistakes(
    {
      kind: 'saving',
      prompt: `How many arrows does ${name} save?`,
      hint: 'Each list loses an arrow for each shared entry. Then count the arrows into and out of the new node.',
      section: 'virtual',
    },
    s * d - s - d,
    Object.values(savingMistakes(s, d)),
  );
}

export const virtual: Build = {
  code: pseudocode(
    'pass    | for each of 10 passes:',
    'find    |   find entries that lists share',
    'find    |   from the largest saving, down to 4:',
    'replace |     give them to a virtual node',
    'replace |     point the lists at that node',
    'store   | store real and virtual lists',
  ),
  legend: { current: 'shared', result: 'virtual' },

  *steps({ ordered }, events) {
    const { size, lists: first } = ordered;
    const nameOf = (symbol: number): string => virtualName(size, symbol);
    const draw = first && arrowsFor(size, storedLists(first, events, true));

    function picture(lists: number[][], made: number, shared?: Shared): Omit<Shown, 'narration'> {
      const { node = -1, entries = [], lists: owners = [] } = shared ?? {};
      const toneOf = (owner: number, entry: number): Tone | undefined => {
        const isShared = owners.includes(owner) && entries.includes(entry);
        if (isShared || owner === node || entry === node) return 'current';
        return Math.max(owner, entry) >= size ? 'result' : undefined;
      };
      const real = (symbols: number[]): number[] => symbols.filter((it) => it < size);
      const named = (label: string, symbols: number[]): Shown['rows'] =>
        shared ? [rowOf(label, symbols.map(nameOf))] : [];
      return {
        rows: first
          ? listRows(lists, nameOf, (entry, owner) => toneOf(owner, entry), [node, ...owners])
          : [
              ...named('Shared entries', entries),
              ...named('The first lists that share them', owners),
            ],
        arrows: draw?.(lists, toneOf),
        marks: { results: resultsOf(real(owners).flatMap((owner) => inRow(owner, real(entries)))) },
        counters: [
          { label: 'Virtual nodes', value: made },
          ...(first ? [{ label: 'Arrows', value: lists.flat().length }] : []),
        ],
      };
    }

    let [lists, made] = [first ?? [], 0];
    yield {
      show: () => ({
        ...picture(first ?? [], 0),
        narration:
          'Each list is a fan of arrows. Where many lists point at the same entries, one new node between them can stand in for all those arrows.',
      }),
    };
    for (const event of events) {
      const [before, known] = [lists, made];
      if (event.type === 'pass')
        yield {
          chapter: `Pass ${event.pass}`,
          show: () => ({
            ...picture(before, known),
            counters: [],
            line: 'pass',
            narration: `Pass ${event.pass} has made ${counted(event.made, 'virtual node')}, too many to show one by one.`,
          }),
        };
      if (event.type !== 'virtualNode') continue;
      const [s, d, name] = [event.count, event.entries.length, nameOf(event.node)];
      const after = first ? withNode(lists, event) : lists;
      const finding = `${count(s)} lists share ${d} entries: ${spoken(event.entries.map(nameOf))}.`;
      if (first)
        yield {
          chapter: `Pass ${event.pass}`,
          show: () => ({ ...picture(before, known, event), line: 'find', narration: finding }),
        };
      yield {
        chapter: `Pass ${event.pass}`,
        show: () => ({
          ...picture(after, known + 1, event),
          line: 'replace',
          narration: `${first ? '' : `${finding} `}With ${name} between them, ${count(s)} × ${d} arrows become ${count(s)} + ${d}, which saves ${count(s * d - s - d)}.`,
        }),
        ask: () => first && question(name, event),
      };
      [lists, made] = [after, made + 1];
    }
    const isMoved = events.some(
      (it) => it.type === 'renumbered' && it.numbers.some((to, at) => to !== at),
    );
    return () => ({
      ...picture(lists, made),
      line: 'store',
      narration: isMoved
        ? 'As they are stored, virtual nodes are numbered anew, by the lowest node that each reaches.'
        : '',
    });
  },
};
