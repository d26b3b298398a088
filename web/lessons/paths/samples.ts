import { textSource } from '../../engine/source';
import { drawnAs, lists, type Sample } from '../../kit/sample';

const ELEVEN_PATHS = `1 12 2 10 3 4
2 4 5 9 3
5 8
1 14 15 6 16 17
1 6 7 8
1 3
9 11 8
1 13 2
12 14
16 18 19 20
18 21 22`;

const TRAM_LINES = `Pier Market Square Museum Park Zoo
Mill Bridge Square Station Depot
Zoo Park College Station Market Pier
Depot Forge Mill
Museum Library College Hill Tower`;

const TOWN_LINES = `A B C D E F G H
I B J K L M
N K O P Q R S T
U V R W F X
D Y P Z`;

const TOWN_MAP = `
  I       X
A B C D E F G H
  J   Y   W
N K O P Q R S T
  L   Z   V
  M       U`;

const TOWN: Sample = {
  id: 'paths-town',
  title: 'Bus lines of a town',
  about: 'Long one-way lines with a few interchanges, where riding a whole line pays.',
  source: () => textSource(TOWN_LINES, { format: 'paths' }, drawnAs(TOWN_MAP)),
};

export const SAMPLES: [Sample, ...Sample[]] = [
  {
    id: 'paths-eleven',
    title: 'Eleven paths',
    about: 'The worked example of path search: 22 nodes and 40 P-Index entries.',
    source: () => textSource(ELEVEN_PATHS, { format: 'paths' }),
  },
  TOWN,
  {
    id: 'paths-trams',
    title: 'Tram lines',
    about: 'Five one-way lines of an invented town, for searches with named stops.',
    source: () => textSource(TRAM_LINES, { format: 'paths' }),
  },
  {
    id: 'paths-unwalked',
    title: 'A graph to walk',
    about: 'Nine nodes and no paths yet: each seed walks it into another collection.',
    source: lists('a: b d', 'b: c e', 'c: f', 'd: e g', 'e: a f h', 'f: b i', 'g: h', 'h: d i'),
  },
];
