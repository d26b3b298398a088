import type { ShapeKind } from '../../../engine/types';
import type { Mistake, TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import { square } from '../../../views/matrix/area';
import type { Random } from '../../../views/seeded';
import { cellsIn, cornerOf, whyNot } from '../encode/patterns';
import { aShape, SHAPES } from '../methods';
import { cellsOf, type Cell } from '../ordered';
import { listsOf } from '../regular';
import { shaded } from '../steps';
import { built, matrixView } from './graphs';

const SIDE = 7;
const KINDS = Object.keys(SHAPES) as ShapeKind[];

function someShape(random: Random): Cell[] {
  const kind = random.pick(KINDS.slice(1)) ?? 'row';
  const height = kind === 'row' ? 1 : random.between(2, 4);
  const width = kind === 'column' ? 1 : kind === 'diagonal' ? height : random.between(2, 4);
  const [top, left] = [random.between(0, SIDE - height), random.between(0, SIDE - width)];
  return cellsIn({ kind, top, height, columns: range(left, left + width) });
}

export const takeShapes: TaskKind = {
  id: 'shapes',
  title: 'Cover the matrix with shapes',
  family: 'do',
  section: 'patterns',
  async make(random, level) {
    const lists = listsOf(
      SIDE,
      range(0, 3 + level).flatMap(() => someShape(random)),
    );
    if (new Set(lists.flat()).size < SIDE) return undefined;
    const result = await built(lists, 'patterns');
    const all = result.trace.events.filter((event) => event.type === 'shape');
    const taken = all.slice(0, 2 + level);
    const solution = taken.map(({ shape }) => SHAPES[shape.kind]);
    if (taken.length < 2 + level || new Set(solution).size < 3) return undefined;
    function slip(kind: ShapeKind): Mistake {
      const at = taken.findIndex(
        (it) => it.shape.kind !== kind && it.sizes.some(([other]) => other === kind),
      );
      const found = taken[at];
      return found
        ? [[...solution.slice(0, at), SHAPES[kind]], whyNot(found, kind)]
        : [undefined, ''];
    }

    return {
      input: { cells: cellsOf(lists), count: taken.length },
      situation:
        'At the first 1 in reading order, the largest shape that starts there is taken and cleared. A rectangle repeats the whole run to the right, and an L is that run with the run downwards. A tie goes to the kind whose button comes first.',
      question: `Which kinds are the first ${taken.length} shapes?`,
      form: 'keys',
      keys: Object.values(SHAPES),
      things: 'kinds',
      picture(answer) {
        const covered = taken.slice(0, answer.length).flatMap(({ shape }) => cellsIn(shape));
        const left = cellsOf(lists).filter(
          (cell) => !covered.some((it) => String(it) === String(cell)),
        );
        const next = taken[answer.length]?.shape;
        const marks = {
          shades: shaded(covered, 'done'),
          current: next && square(...cornerOf(next)),
        };
        return [{ ...matrixView(listsOf(SIDE, left)), marks }];
      },
      solution,
      because: `The largest are ${taken.map(({ shape }) => `${aShape(shape.kind)} (${cellsIn(shape).length})`).join(', then ')}.`,
      hint: 'From the marked cell, count the ones to the right, downwards and diagonally. Cells that are cleared stop a shape.',
      mistakes: {
        row: slip('row'),
        column: slip('column'),
        l: slip('l'),
        diagonal: slip('diagonal'),
      },
      explain({ given, at }) {
        const [kind, found] = [KINDS.find((it) => SHAPES[it] === given), taken[at]];
        return kind && found
          ? whyNot(found, kind)
          : `Enter one kind for each of the first ${taken.length} shapes.`;
      },
      replay: (answer) => result.replay({ step: 2 + Math.min(answer.length, taken.length - 1) }),
    };
  },
};
