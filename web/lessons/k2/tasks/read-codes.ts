import { withCompact } from '../../../engine/compact-client';
import { counted } from '../../../engine/wording';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import type { TaskKind } from '../../../kit/practise/task';
import { numbered } from '../../../kit/sample';
import { range } from '../../../views/geometry';
import { PATTERNS, tiled } from '../tiles';
import { levelRows } from '../vocabulary-run';

export const readCodes: TaskKind = {
  id: 'codes',
  title: 'Find a leaf’s number',
  family: 'undo',
  section: 'vocabulary',
  async make(random, level) {
    const common = range(0, 8 + 4 * level).map((at) => at % 2);
    const patterns = [...common, ...range(2, PATTERNS.length - 1)];
    const blocks = random.sample([...patterns, ...Array<undefined>(36 - patterns.length)]);
    const graph = await toyGraph('Repeated blocks', await numbered(tiled(blocks))());
    const leaves = await withCompact(graph.graph, 'Finding repeated blocks', (it) =>
      it.leaves('file'),
    );
    const asked =
      random.pick(
        range(0, leaves.first.length).filter((at) => leaves.first[at]?.chunks.length === 2),
      ) ?? 0;
    const { number, chunks: [low, high] = [] } = leaves.first[asked] ?? {};
    const [lowWidth = 1, highWidth = 1, more] = leaves.widths;
    if (!low || !high || more || high.place === asked) return undefined;
    const second = leaves.first.flatMap(({ chunks }) => chunks[1]?.value ?? []);
    const withHigh = (value: number | undefined): string[] | undefined =>
      value === undefined ? undefined : [String(value * 2 ** lowWidth + low.value)];
    return {
      input: {
        widths: leaves.widths,
        levels: [leaves.first.map(({ chunks }) => [chunks[0]?.value, chunks.length - 1]), second],
        asked,
      },
      situation:
        'Each leaf of a compact k²-tree, a 4×4 block, is stored as its number in the vocabulary, and the numbers are cut into these two levels. The small figures are places, which count from 0.',
      question: `Which number does leaf ${asked} have? Give it in decimal.`,
      form: 'number',
      picture: () => [{ type: 'rows', rows: levelRows(leaves) }],
      solution: [String(number)],
      because: `It is marked, with ${counted(high.place, 'mark')} before it, so its higher bits are at place ${high.place} of level 2: ${high.value} × ${2 ** lowWidth} + ${low.value} = ${number}.`,
      hint: 'Read the leaf’s place in level 1. If it is marked, count the marks before it, and read that place in level 2. Those bits go in front.',
      mistakes: {
        firstLevelOnly: [
          [String(low.value)],
          'That is level 1 alone. The mark says that this number has higher bits.',
        ],
        ownMarkCounted: [
          withHigh(second[high.place + 1]),
          'That is one place too far in level 2. Places count from 0, so count only the marks before this one.',
        ],
        lowBitsFirst: [
          [String(low.value * 2 ** highWidth + high.value)],
          'You found both parts, but level 1 holds the lowest bits, so they go last.',
        ],
        added: [
          [String(low.value + high.value)],
          'You added the two parts. They are digits of one binary number, with those of level 2 in front.',
        ],
      },
      explain: () =>
        'Level 2 has an entry only for each marked number. Count the marks before this leaf to find its entry, and put those bits in front.',
      replay: () =>
        Promise.resolve({
          graph,
          settings: { mode: 'compact', leaf: asked, step: leaves.first.length + 3 },
        }),
    };
  },
};
