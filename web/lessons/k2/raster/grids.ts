// The grids that ship, which are made by formulas, and those that were opened in this tab.

import type { GridArrays } from '../../../engine/types';
import { seededRandom } from '../../../views/seeded';

export interface NamedGrid {
  id: string;
  title: string;
  source: GridArrays | File;
}

const SIDE = 128;
const GRADES = 8;
/** Each as its row, its column, its strength and how far its smoke spreads. */
const CHIMNEYS = [
  [38, 30, 7.9, 15],
  [92, 74, 4.6, 11],
] as const;

function square(valueAt: (row: number, column: number) => number): GridArrays {
  const cells = Float64Array.from({ length: SIDE * SIDE }, (_, at) =>
    valueAt(Math.floor(at / SIDE), at % SIDE),
  );
  return { columns: SIDE, cells };
}

/** In steps of 10, with the wind from the left. */
function smogAt(row: number, column: number): number {
  const plumes = CHIMNEYS.map(([top, left, strength, spread]) => {
    const along = (column - left) / (column > left ? 2.4 : 1);
    const across = row - top - 0.15 * (column - left);
    return strength / (1 + (along * along + across * across) / (spread * spread));
  });
  return 10 * Math.min(GRADES - 1, Math.floor(Math.max(...plumes)));
}

const random = seededRandom();

export const SMOG: NamedGrid = {
  id: 'smog',
  title: 'Smog from two chimneys',
  source: square(smogAt),
};
export const NOISE: NamedGrid = {
  id: 'noise',
  title: 'Noise',
  source: square(() => 10 * Math.floor(GRADES * random())),
};

export const GRIDS: NamedGrid[] = [
  SMOG,
  NOISE,
  {
    id: 'example',
    title: 'Worked example',
    source: { columns: 4, cells: Float64Array.from('5577' + '5577' + '5579' + '5589', Number) },
  },
];
