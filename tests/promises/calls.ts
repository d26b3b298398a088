// Calls of the command, and what each must print. Every flag and every choice is in one at least.

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import {
  A_TO_E,
  FAN,
  FAN_IN_ORDER,
  LINE_IN,
  SEARCHES,
  SIMILAR_LISTS,
  STORED_SEARCHES,
  TWO_PATHS,
  WORKBOOK,
  WRITTEN_AS,
} from './inputs';

/** The files that each call finds in its folder. */
export const FILES = {
  ...Object.fromEntries(Object.entries(LINE_IN).map(([format, text]) => [`line-${format}`, text])),
  workbook: WORKBOOK,
  'lists.zip': readFileSync('tests/fixtures/two-lists.zip'),
  karate: readFileSync('static/samples/karate.edges'),
  five: '0 1\n0 2\n1 2\n2 1\n3 1\n3 4\n',
  full: '0 0\n0 1\n1 0\n1 1\n2 3\n',
  grid: '5,5,7,7\n5,5,7,7\n5,5,7,9\n5,,8,9\n',
  'grid-queries': 'value 3 2\nvalue 3 1\ncells 0 3 0 3 8.5 20\ncover 0 1 0 3 5 7\n',
  'of-both': '1 successors 2\nwhich 0 1\nwhich 2 3\n',
  'both-ways': 'a b\nb a\nb c\n',
  'k2-queries': 'link 0 1\nsuccessors 0\npredecessors 1\nrange 0 1 2 2\nany 4 4 0 4\n',
  fan: FAN,
  menu: [0, 1, 2, 3, 4, 5].map((page) => `${page} 0\n${page} 2\n${page} 4\n`).join(''),
  'of-3': 'successors 3\n',
  'of-h': 'successors h\n',
  similar: SIMILAR_LISTS,
  unequal: 'a p\na q\na r\na s\nb p\nb q\nb r\nb s\nb t\n',
  'two-paths': TWO_PATHS,
  trips: 'p,q,r\nx,a,b\ny,a,c\n',
  'one-more': 'e f\n',
  walk: 'a b c a d\n',
  'a-and-e': 'a e\ne a\n',
  detour: 'a b\nb d\nb c\nc d\n',
  twice: 'Q a b\nI a b\nQ a b\nI a b\nQ a b\n',
  eight: 'I a b\nI b c\nI c a\nI c d\nI d e\nI e c\nI e f\nQ a e\nQ a f\n',
  eleven: '1 2\n2 3\n3 1\n3 4\n4 5\n4 6\n5 7\n6 7\n7 8\n9 8\n8 10\n8 11\n',
  'of-eleven': '1 9\n2 11\n8 4\n',
  close: 'I c a\nQ a b\n',
  timed: 'source,target,time\na,b,1\nb,c,2\nc,a,3\nc,d,4\nd,e,20\n',
};

/** Calls parted by `&&` run in turn. The last must print this text, or JSON that holds this. */
type Call = [call: string, printed: RegExp | object];

const each = <T>(table: Record<string, T>, call: (name: string, value: T) => Call) =>
  Object.entries(table).map(([name, value]) => call(name, value));
const STORE = 'index build store two-paths';
const answers = (letters: string) => ({ answers: [...letters].map((letter) => letter === 'y') });

const files: Call[] = [
  ['--version', /^\d+\.\d+\.\d+/],
  ['-V', /^\d+\.\d+\.\d+/],
  ['--help', /^Usage: graphfold.*--port.*\(default:\s+4780\)/s],
  ['k2 -h', /^Usage: graphfold k2/],
  ...each(LINE_IN, (format) => [`info line-${format} --as ${format} --json`, { format, nodes: 3 }]),
  ['info workbook --as xlsx --json', { format: 'xlsx', nodes: 3 }],
  ['info both-ways --undirected --json', { directed: false, edges: 2 }],
  ['info line-metis --as metis --directed --json', { directed: true }],
  ...each(WRITTEN_AS, (format, text) => [`convert line-edges --to ${format}`, text]),
  ['convert five --to bv --out g && info g.graph --as bv --json', { format: 'bv', edges: 6 }],
  ['convert both-ways --undirected --to csv --out g --json', { out: 'g', nodes: 3, edges: 2 }],
  [
    'convert line-gexf --as gexf --directed --to json --json',
    {
      directed: true,
      nodes: [{ id: 'a', label: 'Abbey' }, { id: 'b' }, { id: 'c' }],
      links: [
        { source: 'a', target: 'b' },
        { source: 'b', target: 'c' },
      ],
    },
  ],
];

const k2: Call[] = [
  [
    'k2 five --as edges --directed --show-bits --json',
    { t: '110011100010', t_bits: 12, l_bits: 16 },
  ],
  ['k2 five --k 3 --show-bits --json', { t: '100110000', l_bits: 27 }],
  ['k2 five --undirected --json', { l_bits: 20 }],
  ['k2 full --ones --show-bits --json', { t: '1001', l: '00000100' }],
  [
    'k2 full --two-bit --show-bits --json',
    {
      t: '0001',
      c: '100',
      l: '0100',
      c_bits: 3,
      variant_bits: { plain: 12, ones: 12, two_bit: 11 },
    },
  ],
  ['k2 full --two-bit --out g && k2 g.k2 --json', { c_bits: 3, bits: 43, build_ms: 0 }],
  ['k2 five full --queries of-both --json', { matrices: 2, answers: [['3'], [0, 1], [1]] }],
  [
    'raster grid --queries grid-queries --json',
    {
      rows: 4,
      columns: 4,
      distinct: 5,
      t_bits: 4,
      answers: [
        8,
        null,
        [
          [2, 3],
          [3, 3],
        ],
        'all',
      ],
    },
  ],
  ['raster grid --k 4 --json', { t_bits: 0, max_bits: 48, min_bits: 0, plain_bits_per_cell: 3 }],
  ['k2 five --rank-step 4 --json', { rank_bits: 96 }],
  [
    'k2 five --queries k2-queries --json',
    {
      answers: [
        true,
        ['1', '2'],
        ['0', '2', '3'],
        [
          ['0', '2'],
          ['1', '2'],
        ],
        false,
      ],
    },
  ],
  ...['k2', 'refs'].flatMap((command) =>
    each(FAN_IN_ORDER, (order, list) => [
      `${command} fan --order ${order} --queries of-h --json`,
      { answers: [list] },
    ]),
  ),
];

const OF_H = { answers: [expect.arrayContaining(FAN_IN_ORDER.file)] };
const compact: Call[] = [
  ...['k2', 'refs'].flatMap((command) =>
    ['llp', 'bisection'].map((order): Call => [
      `${command} fan --order ${order} --queries of-h --json`,
      OF_H,
    ]),
  ),
  ['k2 five --layout plain --out g && k2 g.k2 --json', { l_bits: 16, build_ms: 0 }],
  ['k2 fan --layout compact --out g && k2 g.k2 --queries of-h --json', { ...OF_H, build_ms: 0 }],
  [
    'refs fan --codes entropy --out g && refs g.refs --queries of-h --json',
    { ...OF_H, build_ms: 0 },
  ],
  ['refs fan --codes bv --offset-step 4 --queries of-h --json', OF_H],
  ['k2 five --out g && info g.k2 --as saved --json', { format: 'saved', edges: 6 }],
];

const refs: Call[] = [
  [
    'refs similar --as edges --directed --method window --json',
    { bits: 186, bits_per_edge: 3.1, max_depth: 3 },
  ],
  ['refs similar --undirected --json', { bits: 358 }],
  ['refs similar --method best --json', { bits: 186, max_depth: 2 }],
  ['refs similar --method similarity --json', { references: 5, cycles_cut: 1, max_depth: 5 }],
  ['refs similar --window 0 --json', { references: 0 }],
  ['refs similar --max-chain 1 --json', { max_depth: 1 }],
  ['refs similar --max-chain none --json', { max_depth: 5 }],
  ['refs similar --min-interval 0 --json', { bits: 204 }],
  ['refs unequal --method similarity --dispersion 1 --json', { references: 1 }],
  ['refs unequal --method similarity --dispersion 0 --json', { references: 0 }],
  ['refs similar --out g && info g.graph --json', { format: 'bv', edges: 60 }],
  [
    'refs similar --method similarity --out g && info g.similar --as similar --json',
    { format: 'similar', edges: 60 },
  ],
  [
    'refs fan --method similarity --out g && decode g.similar h --json',
    { successors: FAN_IN_ORDER.file, lists_read: 2 },
  ],
  [
    'refs both-ways --method similarity --anonymous --out g && decode g.similar 1 --json',
    { successors: ['0', '2'], lists_read: 1 },
  ],
  ['stats five --directed --json', { density: 0.3, min_degree: 1, max_degree: 4, components: 1 }],
  ['stats karate --as edges --undirected --json', { clustering: expect.closeTo(0.588, 3) }],
  ['stats similar --method window --json', { reference_share: 4 / 21 }],
  ['stats similar --method best --json', { reference_share: 4 / 21 }],
  ['stats similar --method similarity --json', { depth_counts: [16, 1, 1, 1, 1, 1] }],
];

const paths: Call[] = [
  ...SEARCHES.map((search): Call => [
    `paths two-paths --as paths --search ${search} --queries a-and-e --json`,
    { paths: 2, p_entries: 6, answers: [A_TO_E, null] },
  ]),
  [
    'paths two-paths --as paths --search dfs-nodes --max-nodes 4 --queries a-and-e --json',
    { answers: [null, null] },
  ],
  [
    'paths two-paths --as paths --guard --queries a-and-e --json',
    { answers: [A_TO_E, null], guarded: 1 },
  ],
  [
    'near detour a d --as edges --directed --json',
    { shortest: 2, paths: [[...'abd']], complete: true },
  ],
  ['near detour a d --percent 50 --json', { paths: [[...'abd'], [...'abcd']] }],
  ['near detour a d --percent 50 --most 1 --json', { paths: [[...'abd']], complete: false }],
  ['near detour d a --json', { shortest: null, paths: [], complete: true }],
  ['near detour d a --undirected', /2 edges +d → b → a/],
  ['near trips a c --columns q,r --header --json', { shortest: 1 }],
  ['near trips q r --columns 2,3 --no-header --json', { shortest: 1 }],
  ['near lists.zip x y --part short --json', { shortest: 1 }],
  ['paths walk --as paths --directed --json', { notices: [expect.any(String)] }],
  ['paths karate --undirected --decomposition random --json', { paths: 33 }],
  ['paths karate --seed 2 --json', { paths: 35 }],
  ['paths karate --decomposition long --json', { paths: 25 }],
];

const index: Call[] = [
  [
    `${STORE} --method flush --json`,
    { added: 2, paths: 2, nodes: 5, pairs: { p: 6, l: 2 }, flushes: { p: 1 } },
  ],
  [`${STORE} --blocks 2 --pairs 1 --json`, { flushes: { p: 3 } }],
  [`${STORE} --blocks 1 --pairs 1 --method runs --json`, { lists_written: { p: 5 } }],
  [`${STORE} && index build store one-more --force --json`, { paths: 1 }],
  [
    `${STORE} && index add store two-paths --blocks 2 --pairs 1 --json`,
    { added: 2, paths: 4, flushes: { p: 3 } },
  ],
  ...['index build store', `${STORE} && index add store`].flatMap((call): Call[] => [
    [
      `${call} walk --json`,
      { added: 2, notices: expect.arrayContaining([expect.stringMatching(/^Split/)]) },
    ],
    [`${call} line-edges --as edges --directed --json`, { added: 1 }],
    [`${call} line-edges --as edges --undirected --json`, { added: 2 }],
  ]),
  [`${STORE} && index remove store 0 --json`, { removed: 1, paths: 1, nodes: 3 }],
  [
    `${STORE} && index dump store --json`,
    {
      paths: { 1: ['c', 'd', 'e'] },
      p_index: {
        c: [
          [0, 2],
          [1, 0],
        ],
      },
      l_index: { 0: [['c', 2]] },
    },
  ],
  [`${STORE} --h-index --json`, { pairs: { h: 1 }, flushes: { h: 1 }, lists_written: { h: 1 } }],
  [`${STORE} --h-index && index add store two-paths --json`, { pairs: { h: 8 } }],
  [`${STORE} --h-index && index remove store 1 --json`, { pairs: { h: 0 } }],
  [`${STORE} --h-index && index dump store --json`, { h_index: { 0: [[1, 'c', 2, 0]] } }],
  [
    `${STORE} --h-index && index search store a e --search pfs-h --json`,
    { answer: A_TO_E, lists_read: { h: 1 } },
  ],
  ...STORED_SEARCHES.map((search): Call => [
    `${STORE} && index search store a e --search ${search} --json`,
    { answer: A_TO_E },
  ]),
  [`${STORE} && index search store a e --search dfs-nodes --max-nodes 4 --json`, { answer: null }],
];

const dynamic: Call[] = [
  [
    'dynamic twice --method divide --witness 1 --json',
    { ...answers('nny'), witness: { type: 'apart', paths: [] } },
  ],
  [
    'dynamic twice --method recompute --witness 2 --json',
    { ...answers('nny'), witness: { type: 'bridge', bridge: ['a', 'b'] } },
  ],
  [
    'dynamic twice --witness 3 --json',
    {
      witness: {
        type: 'paths',
        paths: [
          ['a', 'b'],
          ['a', 'b'],
        ],
      },
    },
  ],
  ['dynamic eight --property connected --json', answers('yy')],
  ['dynamic eight --property 2-edge --json', answers('yn')],
  [
    'dynamic eight --property 2-vertex --witness 1 --json',
    { ...answers('nn'), witness: { type: 'node', node: 'c' } },
  ],
  [
    'dynamic eight --property 3-edge --witness 1 --json',
    {
      witness: {
        type: 'pair',
        edges: [
          ['a', 'b'],
          ['a', 'c'],
        ],
      },
    },
  ],
  ['components eight --property connected --json', { components: [[...'abcdef']], notices: [] }],
  [
    'components eight --property 2-edge --json',
    { components: [[...'abcde'], ['f']], bridges: [['e', 'f']] },
  ],
  [
    'components eight --property 2-vertex --json',
    { components: [[...'abc'], [...'cde'], [...'ef']], cut_nodes: ['c', 'e'] },
  ],
  ['components eight --property 3-edge --json', { components: [...'abcdef'].map((id) => [id]) }],
  [
    'components both-ways --as edges --directed --json',
    {
      bridges: [
        ['a', 'b'],
        ['b', 'c'],
      ],
    },
  ],
  ['components both-ways --undirected', /bridges +2/],
  ['dynamic twice --simple --json', answers('nnn')],
  ['dynamic close --graph line-edges --as edges --undirected --json', answers('y')],
  ['dynamic timed --window 5 --from a --to b --directed --json', answers('nnyynnnnn')],
  ['dynamic timed --window 1 --json', answers('nnnnnn')],
  ['dynamic timed --window 5 --from a --to d --json', answers('nnnnnnnnn')],
  ['dynamic timed --window 5 --from d --to a --json', answers('nnnnnnnnn')],
  ['dynamic karate --random 12 --json', answers('yyyyyy')],
  ['dynamic karate --random 12 --seed 2 --json', answers('yyyyyn')],
];

const reach: Call[] = [
  ...each(
    {
      bfs: { index_bits: 0 },
      bidirectional: {},
      closure: { pairs: 52 },
      supernodes: { supernodes: 9, super_edges: 9 },
      chains: { groups: 5 },
      topological: { by_order: 1 },
      intervals: { entries: 10 },
      labels: { entries: 33 },
    },
    (method, counts) => [
      `reach eleven --method ${method} --queries of-eleven --json`,
      { ...answers('nyn'), ...counts },
    ],
  ),
  ...each({ naive: 7, 'semi-naive': 7, logarithmic: 4 }, (join, rounds) => [
    `reach eleven --method closure --join ${join} --json`,
    { rounds },
  ]),
  ['reach eleven --as edges --directed', /entries +33/],
  ['reach eleven --undirected --json', { supernodes: 1 }],
  ['components both-ways --directed --property strong --json', { components: [['a', 'b'], ['c']] }],
];

const compress: Call[] = [
  ...each(
    {
      repair: { rules: 2, symbols: 6, bits: 48 },
      virtual: { virtual_nodes: 1, arcs: 9 },
      chunks: { tree_arcs: 2, repeated_rows: 4 },
      patterns: { shapes: 1 },
      summary: { superedges: 2, corrections: 3 },
      markers: { raw_pieces: 6, bits: 42 },
    },
    (method, counts) => [
      `compress menu --method ${method} --queries of-3 --json`,
      { answers: [['0', '2', '4']], index_bits: 0, ...counts },
    ],
  ),
  ...['file', 'bfs', 'degree', 'random', 'llp', 'bisection'].map((order): Call => [
    `compress menu --method chunks --order ${order} --queries of-3 --json`,
    { answers: [expect.arrayContaining(['0', '2', '4'])] },
  ]),
  ['compress menu --method repair --as edges --directed', /baseline, gaps alone/],
  ['compress both-ways --method markers --undirected --json', { raw_pieces: 1 }],
];

const bench: Call[] = [
  ...['k2', 'refs', 'paths', 'index', 'dynamic', 'reach'].map((suite): Call => [
    `bench ${suite} --size smoke --json`,
    { suites: [{ suite, size: 'smoke', complete: true }] },
  ]),
  [
    'bench graph --graph both-ways --as edges --directed --size smoke --json',
    { suites: [{ suite: 'graph', graph: { title: 'both-ways', nodes: 3, edges: 3 } }] },
  ],
  [
    'bench paths --graph two-paths --as paths --size smoke --json',
    { suites: [{ suite: 'paths', graph: { title: 'two-paths' }, complete: true }] },
  ],
  [
    'bench --graph both-ways --undirected --size smoke --json',
    { suites: [{ graph: { edges: 2 } }] },
  ],
];

/** Each subcommand that reads a graph, and what shows how many edges it found. */
const READERS: Record<string, (edges: number) => object> = {
  'info FILE': (edges) => ({ edges }),
  'convert FILE --to csv --out g': (edges) => ({ edges }),
  'bench --graph FILE --size smoke': (edges) => ({ suites: [{ graph: { edges } }] }),
};
const OTHER_READERS = [
  'k2 FILE',
  'refs FILE',
  'paths FILE',
  'dynamic FILE --random 2',
  'components FILE',
  'reach FILE',
  'compress FILE --method repair',
  'stats FILE',
  'index build store FILE',
  `${STORE} && index add store FILE`,
];
const READINGS = {
  'trips --columns q,r': 2,
  'trips --columns 2,3 --header': 2,
  'trips --columns 2,3 --no-header': 3,
};
const readings: Call[] = [
  ...Object.entries(READERS).flatMap(([call, found]) => [
    ...each(READINGS, (file, edges) => [`${call.replace('FILE', file)} --json`, found(edges)]),
    [`${call.replace('FILE', 'lists.zip --part short')} --json`, found(1)] as Call,
  ]),
  ...OTHER_READERS.flatMap((call) =>
    [
      'trips --columns 2,3 --header',
      'trips --columns 1,3 --no-header',
      'lists.zip --part short',
    ].map((file): Call => [`${call.replace('FILE', file)} --json`, /^\{/]),
  ),
];

export const CALLS = [
  ...files,
  ...readings,
  ...k2,
  ...compact,
  ...refs,
  ...paths,
  ...index,
  ...dynamic,
  ...reach,
  ...compress,
  ...bench,
];

/** These serve, or measure for minutes. Other tests run them. */
export const NOT_CALLED = [
  'graphfold --port',
  'graphfold --no-open',
  '--size quick',
  '--size full',
];
