import { startCompact } from '../../../web/engine/node';
import { using } from '../../../web/engine/using';
import { Raster } from '../../../web/engine/wasm/compact';
import { rounded } from '../../../web/engine/wording';
import { seededRandom } from '../../../web/views/seeded';
import { race, time } from '../measure';

const SIDE = 4000;
const random = seededRandom();
const hills = (row: number, column: number): number =>
  Math.sin(row / 310) * Math.cos(column / 470) + Math.sin((row + column) / 900) + 2;

const GRIDS: Record<string, (row: number, column: number) => number> = {
  'hills in 16 steps': (row, column) => Math.floor(4 * hills(row, column)),
  'hills in 4,000 steps': (row, column) => Math.floor(1000 * hills(row, column)),
  'noise of 256 values': () => Math.floor(256 * random()),
  'noise, all distinct': random,
};

/** Building a k²-raster of 4,000 × 4,000 cells. JavaScript sorting the cells is a yardstick. */
export default function raster(): object[] {
  startCompact();
  return Object.entries(GRIDS).map(([name, valueAt]) => {
    const cells = new Float64Array(SIDE * SIDE).map((_, at) =>
      valueAt(Math.floor(at / SIDE), at % SIDE),
    );
    const build = (): Raster => new Raster({ columns: SIDE, cells }, 2, 0);
    const start = performance.now();
    const { size } = using(build(), (built) => built.facts());
    const first = performance.now() - start;
    const { ours } = race({ ours: () => () => build().free() });
    const sort = time(() => cells.sort());
    return {
      grid: name,
      'first ms': rounded(first),
      'build ms': rounded(ours),
      'one sort ms': rounded(sort),
      'bits/cell': rounded(size.total / cells.length),
      'plain bits/cell': size.plain / cells.length,
    };
  });
}
