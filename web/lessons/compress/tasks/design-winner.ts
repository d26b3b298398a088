import type { Method } from '../../../engine/services/compress-options';
import { counted } from '../../../engine/wording';
import { cellName, cellNamed } from '../../../kit/practise/picks';
import type { Answer, TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import type { Random } from '../../../views/seeded';
import { runContest } from '../contest';
import { METHODS } from '../methods';
import { cellsOf, type Cell } from '../ordered';
import { listsOf, scattered, tree, type Lists } from '../regular';
import { againstBaseline } from '../verdict';
import { documentOf, matrixView } from './graphs';

const SIDE = 10;

interface Goal {
  method: Method;
  draw: (random: Random) => Lists;
  hint: string;
}

const GOALS: [Goal, ...Goal[]] = [
  {
    method: 'markers',
    draw: (random) => scattered(random, SIDE, 1),
    hint: 'Give each row exactly one edge. Scatter them, or another method will find a shape or a tree in them.',
  },
  {
    method: 'patterns',
    draw(random) {
      const [top, left] = [random.between(0, 4), random.between(0, 4)];
      const column = random.between(left + 6, SIDE) % SIDE;
      return listsOf(
        SIDE,
        range(0, 6).flatMap((at): Cell[] => [
          [top + at, left + at],
          [top + at, column],
        ]),
      );
    },
    hint: 'Cover the given ones with one or two long shapes, such as a diagonal and a column. A single long row would suit the baseline just as well.',
  },
  {
    method: 'chunks',
    draw(random) {
      const names = [0, ...random.sample(range(1, SIDE))];
      const named = ([from, to]: Cell): Cell => [names[from] ?? 0, names[to] ?? 0];
      return listsOf(SIDE, cellsOf(tree(random, SIDE)).map(named));
    },
    hint: 'Make a tree that starts at node 0, so that each edge finds a new node. The method numbers the nodes itself.',
  },
];

/** Why the method does not win outright, and a third under the baseline, if it does not. */
async function faultIn(lists: Lists, method: Method): Promise<string | undefined> {
  const { ranking, baseline } = await runContest((await documentOf(lists)).graph, 'file');
  const { bits = 0 } = ranking.find(({ contender }) => contender === method) ?? {};
  const rival = ranking.find(({ contender }) => contender !== method);
  const ours = `${METHODS[method].name} takes ${counted(bits, 'bit')} here`;
  const advice = `It needs more of its own regularity: ${METHODS[method].bet}.`;
  if (rival?.bits !== undefined && rival.bits <= bits)
    return `${ours}, and ${METHODS[rival.contender].name}, which bets on ${METHODS[rival.contender].bet}, takes ${rival.bits}. ${advice}`;
  return 3 * bits > 2 * baseline
    ? `${ours}. It wins, but is only ${againstBaseline(bits, baseline)}. ${advice}`
    : undefined;
}

export const designWinner: TaskKind = {
  id: 'design',
  title: 'Make a method win',
  family: 'design',
  section: 'contest',
  async make(random, level) {
    const { method, draw, hint } = random.pick(GOALS) ?? GOALS[0];
    // The more edges are given, the plainer the regularity that they start.
    const known = 5 - level;
    const lists = draw(random);
    if (await faultIn(lists, method)) return undefined;
    const cells = random.sample(cellsOf(lists));
    const given = listsOf(SIDE, cells.slice(0, known));
    const [view, count] = [matrixView(given), cells.length - known];
    const cellOf = (name: string): Cell => [
      Math.floor(cellNamed(SIDE, name) / SIDE),
      cellNamed(SIDE, name) % SIDE,
    ];
    const drawn = (answer: Answer): Lists =>
      listsOf(SIDE, [...cellsOf(given), ...answer.map(cellOf)]);

    return {
      input: { method, given: cellsOf(given), count },
      situation: `This graph has ${SIDE} nodes and ${known} edges so far. All eight methods will compress it.`,
      question: `Add exactly ${count} edges, so that ${METHODS[method].name} beats the seven others and is at least a third smaller than the baseline.`,
      form: 'set',
      things: 'cells',
      picture: () => [
        { ...view, picks: range(0, SIDE * SIDE).filter((it) => !view.ones.includes(it)) },
      ],
      solution: cells.slice(known).map(([row, column]) => cellName(SIDE, row * SIDE + column)),
      because: `${METHODS[method].name} bets on ${METHODS[method].bet}, and no other bet pays as well on this graph.`,
      hint,
      judge: async (answer) =>
        answer.length === count
          ? faultIn(drawn(answer), method)
          : `You have added ${counted(answer.length, 'edge')}, and it must be ${count}.`,
      replay: async (answer) => ({
        graph: await documentOf(drawn(answer)),
        settings: { mode: 'contest' },
      }),
    };
  },
};
