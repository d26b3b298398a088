import { textSource, type Places, type Source } from '../../engine/source';
import { drawnAs, type Sample } from '../../kit/sample';

/** From operations parted by commas, and a place for each node. */
export function example(operations: string[], places: Places): () => Source {
  const text = `${operations.join(', ').replaceAll(', ', '\n')}\n`;
  return () => textSource(text, { format: 'operations' }, places);
}

export const GRID_PLACES = drawnAs(`
B C D   L M N
E A F J O K P
G H I   Q R S
T U V W X Y Z`);

const MESHES =
  'AB AC AD AE AF AG AH AI BC CD BE DF EG FI GH HI KL KM KN KO KP KQ KR KS LM MN LO NP OQ PS QR RS';

/** Insertions, from the two letters of each edge. */
export function inserting(edges: string): string {
  return edges.replace(/(\w)(\w) ?/g, 'I $1 $2, ').slice(0, -2);
}

/** Two meshes, two routes between them, and two spurs. */
export const GRID_LINES = inserting(`${MESHES} FJ JO IV VW WX XQ GT TU XY YZ`);

const GRID: Sample = {
  id: 'dynamic-grid',
  title: 'A power grid’s repair plan',
  about: 'Lines go down and come back. Most of the grid never changes, so it shrinks at once.',
  source: example(
    [
      GRID_LINES,
      'D F J, Q A K, I F J, Q A K, D A F, Q A K, I A F, Q A J',
      'I S Z, Q A Z, D Q X, Q A K, D S Z, Q A K, I Q X, Q A Z',
    ],
    GRID_PLACES,
  ),
};

export const RING_PLACES = drawnAs(`
A     E   H   K
  D C   G   J   M
B     F   I   L
    N   O`);

/** A mesh and three rings in a row, each sharing one station with the next. */
export const RING_LINES = inserting('AB AC BC AD BD CD CE EG GF FC GH HJ JI IG HI JK KM ML LJ');

const RINGS: Sample = {
  id: 'dynamic-rings',
  title: 'Rings that share stations',
  about: 'Each of the four questions has other answers here: blocks, cut nodes and a cactus.',
  source: example(
    [RING_LINES, 'I F N, I N O, Q A M, Q A D, I F I, Q C J, Q A J, I E H, Q C J, Q F O'],
    RING_PLACES,
  ),
};

export const SAMPLES: [Sample, ...Sample[]] = [
  {
    id: 'dynamic-twelve',
    title: 'Edges that come and go',
    about: 'Twelve nodes and sixteen operations: contraction and every kind of pruning.',
    source: example(
      [
        'I A B, I B C, I C A, I C D, I D E, I D K, I E F, I F G, I G E, I G H, I H L, I F J',
        'Q A C, Q A F, I B G, Q A F, D E G, Q C E, I J H, Q B J',
        'D B G, Q B J, Q J M, I J M, Q F M, I J M, Q F M, Q E H',
      ],
      new Map(
        Object.entries<[number, number]>({
          A: [0, 10],
          B: [4, 100],
          C: [45, 52],
          D: [88, 30],
          E: [132, 58],
          F: [165, 8],
          G: [172, 100],
          H: [218, 76],
          J: [214, 14],
          K: [52, -4],
          L: [262, 100],
          M: [264, 30],
        }),
      ),
    ),
  },
  GRID,
  RINGS,
  {
    id: 'dynamic-triangles',
    title: 'Two triangles',
    about: 'Five nodes from nothing: a shared node, a bridge and a doubled edge.',
    source: example(
      [
        'I 1 2, I 2 3, Q 1 3, I 3 1, Q 1 3, I 3 4, Q 1 4, I 4 5',
        'I 5 3, Q 1 5, D 1 2, Q 1 5, Q 3 5, I 1 3, Q 1 5',
      ],
      new Map(
        Object.entries<[number, number]>({
          1: [0, 0],
          2: [0, 80],
          3: [70, 40],
          4: [140, 0],
          5: [140, 80],
        }),
      ),
    ),
  },
];
