import { textSource } from '../../engine/source';
import type { Sample } from '../../kit/sample';

const paths =
  (...lines: string[]) =>
  () =>
    textSource(lines.join('\n'), { format: 'paths' });

const VISITS: Sample = {
  id: 'index-visits',
  title: 'Visits to a small site',
  about: 'Visitors pass through the same few pages, so one write stores several pairs.',
  source: paths('A B C', 'B A D', 'A C B', 'C A B', 'D A E', 'E D A', 'A E D', 'B D E'),
};

export const SAMPLES: [Sample, ...Sample[]] = [
  {
    id: 'index-four',
    title: 'Four paths, four blocks',
    about: 'Nineteen pairs through a pool that holds eight.',
    source: paths('0 1 2 3 4 5 8 9', '9 4 3 6', '9 7 6', '6 7 2 10'),
  },
  VISITS,
  {
    id: 'index-hub',
    title: 'Paths through a hub',
    about: 'A few popular nodes fill their blocks, so larger blocks pay.',
    source: paths('a H b', 'b H c', 'c H a', 'a H c', 'b H a', 'c H b', 'a b H', 'H c d'),
  },
];
