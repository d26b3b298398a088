import { lists, numbered, type Sample } from '../../kit/sample';
import { tiled } from './tiles';

const CLIQUE = [4, 5, 6, 7];

export const SITE: Sample = {
  id: 'k2-site',
  title: 'A small site',
  about: 'Sixteen pages in two sections. Links stay in their section, so most blocks are blank.',
  // prettier-ignore
  source: numbered([
    [1, 2], [0, 2, 3], [], [], [2], [2, 3], [3], [2, 3],
    [9], [8], [8], [8, 9], [8], [8, 9], [10], [10, 11],
  ]),
};

const LINES = {
  Bus: 'Quay Mill, Mill Quay, Mill Hill, Hill Ford, Ford Mill, Dale Moor',
  Train: 'Quay Mill, Mill Dale, Dale Quay',
  Ferry: 'Quay Reef, Reef Cove, Cove Quay',
};

function lineFile([name, trips]: [string, string]): File {
  return new File([`from,to\n${trips.replaceAll(', ', '\n').replaceAll(' ', ',')}`], name);
}

export const SAMPLES: [Sample, ...Sample[]] = [
  {
    id: 'k2-five',
    title: 'Worked example',
    about: 'Five nodes, padded to 8×8: three levels of a k²-tree.',
    source: numbered([[1, 2], [2], [1], [], [1]]),
  },
  SITE,
  {
    id: 'k2-four',
    title: 'Four nodes',
    about: 'The smallest k²-tree worth drawing: no padding, two levels.',
    source: lists('0: 1 2', '2: 1', '3: 1'),
  },
  {
    id: 'k2-dense',
    title: 'One full block',
    about: 'Choose the variant “Compress ones”, and the last 1111 becomes 0000.',
    source: lists('0: 0', '1: 0 2 3', '2: 0 2 3', '3: 2 3'),
  },
  {
    id: 'k2-clique',
    title: 'A clique in a corner',
    about: 'Compressing ones drops a whole 4×4 block from the tree.',
    source: numbered([[1], [], [], [], CLIQUE, CLIQUE, CLIQUE, CLIQUE]),
  },
  {
    id: 'k2-tiles',
    title: 'Repeated blocks',
    about: 'A few patterns make up the whole matrix. Watch them enter a vocabulary in Compact.',
    source: numbered(tiled(Array.from('0102' + '0031' + '1004' + '0500', Number))),
  },
  {
    id: 'k2-lines',
    title: 'Bus, train and ferry',
    about: 'Three kinds of link between eight towns: three matrices in one k²-tree.',
    source: () => ({
      kind: 'file',
      files: Object.entries(LINES).map(lineFile),
      options: {},
      asMatrices: true,
    }),
  },
];
