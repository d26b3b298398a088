import type { TreeBit } from '../../../engine/types';
import { stepWhere } from '../../../kit/practise/replay';
import type { TaskKind } from '../../../kit/practise/task';
import { buildRun } from '../build-run';
import { blockWords, digitsOf, matrixOf, matrixView, randomMatrix, transposed } from './matrices';

export const writeBits: TaskKind = {
  id: 'write',
  title: 'Write T and L',
  family: 'do',
  section: 'cut',
  async make(random, level) {
    const matrix = await randomMatrix(random, 8, 2 + level, level < 3 ? 2 : 3);
    const { bits, cells, document, tree } = matrix;
    const under = (parent?: number): TreeBit[] => bits.filter((bit) => bit.parent === parent);
    const depthFirst = (parent?: number): TreeBit[] =>
      under(parent).concat(...under(parent).map(({ position }) => depthFirst(position)));
    const { t, l } = tree.sizes.tree;
    const corner = ({ block }: TreeBit): number => (block.row >> 1) * 4 + (block.column >> 1);
    const byRows = bits.slice(t).sort((one, other) => corner(one) - corner(other));
    const withBlanks = under().flatMap(({ bit, position }) =>
      bit ? digitsOf(under(position)) : [...'0000'],
    );
    const [first, second, last] = tree.levels.map(({ start, end }) =>
      digitsOf(bits.slice(start, end))
        .join('')
        .replace(/.{4}(?!$)/g, '$& '),
    );
    return {
      input: cells,
      situation: 'This matrix is to be stored as a k²-tree, in which every cut makes four parts.',
      question: 'Write all of its bits: T, and then L.',
      form: 'keys',
      keys: ['0', '1'],
      groupLength: 4,
      things: 'bits',
      picture: () => [matrixView(8, cells)],
      solution: digitsOf(bits),
      because: `T is level 1 (${first}) and then level 2 (${second}). L is level 3 (${last}). Each 1 in T got a group of four on the next level, and each 0 got nothing. That makes ${t} bits in T and ${l} in L.`,
      hint: 'The first four bits are the quarters: top left, top right, bottom left, bottom right. Then take your ones in the order that you wrote them, and write four bits for the parts of each.',
      mistakes: {
        byColumns: [
          digitsOf((await matrixOf(8, transposed(matrix))).bits),
          'That bit would be right if the parts were read down the columns. They go in reading order: top left, top right, bottom left, bottom right.',
        ],
        blanksCut: [
          [...digitsOf(under()), ...withBlanks],
          'That bit would be right if a blank quarter were cut too. A block that got a 0 has no group of its own, so go on with the next quarter that got a 1.',
        ],
        depthFirst: [
          digitsOf(depthFirst()),
          'That bit would be right if you went straight down to the cells of one quarter. Finish the whole level first: every quarter that got a 1 has its group before any cells are written.',
        ],
        byRows: [
          digitsOf([...bits.slice(0, t), ...byRows]),
          'That bit would be right if the 2×2 blocks were taken row by row across the whole matrix. They come in the order of their ones in T, so one quarter is finished before the next.',
        ],
        onlyT: [
          digitsOf(bits.slice(0, t)),
          'That is all of T. Go on with L: four cells for each 2×2 block that got a 1.',
        ],
      },
      explain({ at, given }) {
        const next = bits[at];
        if (!next) return 'The last 1 in T has its group already, so no bit is left to write.';
        return given
          ? `Position ${at} stands for ${blockWords(next.block)}, and is a 1 just if a link lies there.${at >= 4 ? ' Groups follow the order of the ones, a whole level at a time.' : ''}`
          : 'Some ones in T still have no group of four.';
      },
      replay: async ({ length }) => ({
        graph: document,
        settings: { step: stepWhere(buildRun(tree), ({ written }) => written > length) },
      }),
    };
  },
};
