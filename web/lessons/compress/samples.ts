import { numbered, type Sample } from '../../kit/sample';
import { Random } from '../../views/seeded';
import {
  clusters,
  drifting,
  menus,
  mixtures,
  noisyCamps,
  scattered,
  shapes,
  tree,
  type Lists,
} from './regular';

function drawn(name: string, title: string, about: string, draw: () => Lists): Sample {
  return { id: `compress-${name}`, title, about, source: () => numbered(draw())() };
}

/** Each of the eight methods wins on one. */
export const SAMPLES: [Sample, ...Sample[]] = [
  drawn('menus', 'Two menus', 'Every page has one of two menus, so Re-Pair wins.', () =>
    menus(new Random(5), 16, 4),
  ),
  drawn('parts', 'Shared parts', 'Each list mixes two of four parts, so virtual nodes win.', () =>
    mixtures(new Random(34), 24, 4, 4),
  ),
  drawn('tree', 'A tree', 'Every edge finds a new node, so chunks win.', () =>
    tree(new Random(3), 16),
  ),
  drawn('shapes', 'Shapes', 'A rectangle, a diagonal and a column, so patterns win.', () =>
    shapes(new Random(36), 12),
  ),
  drawn('camps', 'Two camps', 'Nearly all edges join the camps, so a summary wins.', () =>
    noisyCamps(new Random(33), 16, 6),
  ),
  drawn('singles', 'One edge each', 'No row has a second edge, so markers win.', () =>
    scattered(new Random(1), 15, 1),
  ),
  drawn('patches', 'Patches', 'Most of the matrix is blank, so the k²-tree wins.', () =>
    clusters(new Random(14), 16, 4),
  ),
  drawn('copies', 'Copies', 'Each list is nearly an earlier one, so references win.', () =>
    drifting(new Random(19), 48, 12),
  ),
];

/** The graphs that the contest offers. */
export const CONTEST_GRAPHS: [id: string, title: string][] = [
  ...SAMPLES.map(({ id, title }): [string, string] => [id, title]),
  ['rust-docs', 'A real site'],
];
