import type { Contender } from '../../../engine/types';
import { counted } from '../../../engine/wording';
import type { Mistake, TaskKind } from '../../../kit/practise/task';
import type { Random } from '../../../views/seeded';
import { runContest } from '../contest';
import { METHODS } from '../methods';
import { clusters, menus, noisyCamps, scattered, shapes, tree, type Lists } from '../regular';
import { documentOf, matrixView } from './graphs';

interface Regularity {
  winner: Contender;
  draw(random: Random): Lists;
  /** What gives it away. */
  sign: string;
  /** Why the method does not win on another matrix. */
  lack: string;
}

const REGULARITIES: Regularity[] = [
  {
    winner: 'repair',
    draw: (random) => menus(random, 16, 4),
    sign: 'The same few short rows come again and again, and each becomes one name',
    lack: 'It needs the same few entries side by side in many rows',
  },
  {
    winner: 'chunks',
    draw: (random) => tree(random, 16),
    sign: 'The ones form a staircase: every edge finds a new node, and need only be counted',
    lack: 'It needs most edges to find a new node, with few columns that hold a second 1',
  },
  {
    winner: 'patterns',
    draw: (random) => shapes(random, 16),
    sign: 'A rectangle, a diagonal and a column cover every 1',
    lack: 'It needs a few large, unbroken shapes',
  },
  {
    winner: 'summary',
    draw: (random) => noisyCamps(random, 16, 4),
    sign: 'Rows and columns fall into two camps that point at each other, with a few exceptions',
    lack: 'It needs large groups that are joined almost completely',
  },
  {
    winner: 'markers',
    draw: (random) => scattered(random, 15, 1),
    sign: 'Each row has a single 1, so each takes one short marker',
    lack: 'A row with two edges or more is stored cell by cell, and an empty row takes bits too',
  },
  {
    winner: 'k2',
    draw: (random) => clusters(random, 16, 4),
    sign: 'The ones lie irregularly in a few patches, and large blocks are blank',
    lack: 'It pays for every small block that holds a 1, so it wins only where a few irregular patches hold them all',
  },
];

/** A method is offered only if it is clearly behind. */
const LEAST_LEAD = 1.15;

export const foreseeWinner: TaskKind = {
  id: 'winner',
  title: 'Foresee the winner',
  family: 'foresee',
  section: 'contest',
  async make(random, level) {
    const regularity = random.pick(REGULARITIES);
    if (!regularity) return undefined;
    const lists = regularity.draw(random);
    const graph = await documentOf(lists);
    const { ranking } = await runContest(graph.graph, 'file');
    const bitsOf = (it: Contender): number =>
      ranking.find(({ contender }) => contender === it)?.bits ?? 0;
    const [least, { name }] = [bitsOf(regularity.winner), METHODS[regularity.winner]];
    const losers = REGULARITIES.filter(({ winner }) => bitsOf(winner) >= LEAST_LEAD * least);
    if (losers.length < 3 || least > (ranking[0]?.bits ?? 0) * LEAST_LEAD) return undefined;
    const offered = random.sample(losers, 2 + level);

    return {
      input: { lists },
      situation: 'This is the matrix of a graph, and each of the methods below compresses it.',
      question: 'Which of them takes the fewest bits?',
      form: 'options',
      picture: () => [matrixView(lists)],
      solution: [name],
      because: `${regularity.sign}. That makes ${counted(least, 'bit')}, where the baseline takes ${bitsOf('baseline')}.`,
      hint: 'Look for equal rows, a staircase, large shapes, a chequered pattern, one 1 in each row, or patches among blank blocks.',
      mistakes: Object.fromEntries(
        offered.map(({ winner, lack }): [string, Mistake] => [
          winner,
          [
            [METHODS[winner].name],
            `${lack}. Here it takes ${counted(bitsOf(winner), 'bit')}, and another takes fewer.`,
          ],
        ]),
      ),
      explain: () => 'Choose one of the methods that are offered.',
      replay: () => Promise.resolve({ graph, settings: { mode: 'contest' } }),
    };
  },
};
