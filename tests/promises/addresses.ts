// Addresses, and what a user sees at each. Every parameter, value and graph is in one at least.

import { SEARCHES } from './inputs';

/** Labels as `seen.ts` reads them. */
type Row = [address: string, seen: Record<string, string | boolean | RegExp>];

const MODE = 'What to watch';
const LIMIT = 'Most nodes in the answer';
/** Contacts a–b, b–c, c–a, c–d and d–e at times 1, 2, 3, 4 and 20. */
const TIMED =
  '~i2ZgYKhWKsksyUlVsgLSuakpesnFZUo6SimZRanJJakpSlYlRaWpOkrFqYWlqXnJIGXJ-XklicklxUBVOal56SUZxUpW0UYmOkYGOqYgAgQtgERsLdB0BkYgZgJiFiBmhWKYGAgwQ-USk5JTUmESzEgaYIZAwAd7ZM1A4IDEBgIOB5h-CBBwgJkFASYOAA';

const k2: Row[] = [
  [
    '#/k2?v=1',
    { title: /^k²-tree/, size: '5 nodes · 5 edges', [MODE]: 'Build', Step: /^0 /, Predict: false },
  ],
  [
    '#/k2?v=1&mode=build&order=file&step=end',
    { Order: 'File', 'bits in T': '12', 'bits in L': '16' },
  ],
  ['#/k2?k=3&step=end', { k: '3', 'bits in T': '9', 'bits in L': '18' }],
  ['#/k2?graph=k2-clique&ones=true&step=end', { Variant: 'Compress ones', 'bits in L': '4' }],
  ['#/k2?graph=k2-clique&variant=plain&step=end', { Variant: 'Plain', 'bits in L': '20' }],
  ['#/k2?graph=k2-clique&variant=ones&step=end', { 'bits in T': '12', 'bits in L': '4' }],
  ['#/k2?graph=k2-clique&variant=two-bit&step=end', { 'bits in C': '6', 'Two-bit leaves': '18' }],
  [
    '#/k2?graph=k2-lines&mode=which&matrix=2&row=0&column=1&step=end',
    { 'Matrix shown': 'Ferry', narration: /^The edge Quay → Mill is in “Bus” and “Train”/ },
  ],
  ['#/k2?mode=raster&grid=example&step=end', { Grid: 'Worked example', 'in Max': '16' }],
  ['#/k2?mode=value&grid=example&top=3&left=2&step=end', { narration: /^Row 3, column 2 has 8/ }],
  ['#/k2?mode=cells&grid=example&low=6&high=8.5&step=end', { 'cells taken': '6' }],
  [
    '#/k2?mode=cover&grid=example&top=0&bottom=1&left=2&right=3&low=7&step=end',
    { narration: /^All of the cells/ },
  ],
  ['#/k2?graph=karate&order=bfs&step=end', { Order: 'BFS', 'bits in L': '336' }],
  ['#/k2?graph=karate&order=degree&step=end', { Order: 'Degree', 'bits in L': '368' }],
  ['#/k2?graph=karate&order=random&step=end', { Order: 'Random', 'bits in L': '472' }],
  ['#/k2?graph=karate&order=llp', { Order: 'LLP' }],
  ['#/k2?graph=karate&order=bisection', { Order: 'Bisection' }],
  [
    '#/k2?graph=karate&mode=order&step=end',
    { [MODE]: 'Reorder', narration: /^The tree went from/ },
  ],
  [
    '#/k2?graph=k2-tiles&mode=compact&leaf=2&step=19',
    { [MODE]: 'Compact', narration: /of leaf 2, / },
  ],
  ['#/k2?rankStep=8', { 'Rank step X': '8' }],
  ['#/k2?mode=link&row=4&column=1&step=end', { [MODE]: 'Link', narration: /^Yes.*4 → 1/ }],
  ['#/k2?mode=successors&row=0&step=end', { 'Successors of': '0', found: '2' }],
  ['#/k2?mode=predecessors&column=1&step=end', { 'Predecessors of': '1', found: '3' }],
  [
    '#/k2?mode=range&row=1&column=0&lastRow=4&lastColumn=2&step=end',
    { 'First row': '1', 'First column': '0', 'Last row': '4', 'Last column': '2', found: '3' },
  ],
  [
    '#/k2?mode=any&row=3&column=0&lastRow=3&lastColumn=4&step=end',
    { [MODE]: 'Any link', narration: /^No/ },
  ],
  ['#/k2?step=7&unknown=1', { Step: /^7 / }],
  ['#/k2?k=99', { k: '2', complaint: /value for k is not valid/ }],
];

const refs: Row[] = [
  ['#/refs', { title: /^References/, size: '151 nodes · 67 edges', [MODE]: 'Encode' }],
  [
    '#/refs?mode=encode&method=window&node=27&step=end',
    { Method: 'Window', 'List of': '27', 'bits written': '29' },
  ],
  ['#/refs?node=27&window=0&step=end', { Window: '0', 'bits written': '72' }],
  [
    '#/refs?node=21&minInterval=0&step=end',
    { 'Shortest interval': 'No intervals', 'bits written': '51' },
  ],
  ['#/refs?method=best', { Method: 'Best' }],
  ['#/refs?method=similarity', { Method: 'Similarity' }],
  ['#/refs?mode=similarity&step=end', { [MODE]: 'Similarity', references: '4', 'cycles cut': '2' }],
  ['#/refs?mode=similarity&dispersion=0&step=end', { Dispersion: '0', references: '2' }],
  ['#/refs?graph=refs-drift&mode=chains&maxChain=1', { [MODE]: 'Chains', depth: '1' }],
  [
    '#/refs?graph=refs-drift&mode=chains&maxChain=none&node=23',
    { 'Max depth': 'Any', depth: '23' },
  ],
  ['#/refs?mode=trade&order=file', { [MODE]: 'The trade', Order: 'File' }],
  ['#/refs?order=bfs', { Order: 'BFS' }],
  ['#/refs?order=degree', { Order: 'Degree' }],
  ['#/refs?order=random', { Order: 'Random' }],
  ['#/refs?order=llp', { Order: 'LLP' }],
  ['#/refs?order=bisection', { Order: 'Bisection' }],
  ['#/refs?mode=offsets', { [MODE]: 'Offsets' }],
  ['#/refs?mode=codes', { [MODE]: 'Codes' }],
];

const LIMITED = [
  'dfs-adjacency',
  'dfs-nodes',
  'dfs-segments',
  'bfs-adjacency',
  'bfs-children',
  'bidirectional',
];

const paths: Row[] = [
  ['#/paths?v=1', { title: /^Path search/, size: '22 nodes · 29 edges', [MODE]: 'Walk' }],
  [
    '#/paths?graph=karate&mode=walk&decomposition=random&seed=2&step=end',
    { Seed: '2', 'paths complete': '35' },
  ],
  [
    '#/paths?graph=karate&decomposition=long&step=end',
    { Walk: 'Few long paths', 'paths complete': '25' },
  ],
  [
    '#/paths?mode=near&percent=40&step=end',
    { [MODE]: 'Routes', 'Detour, %': '40', narration: /^2 routes lead from 1 to 20/ },
  ],
  ['#/paths?mode=near&most=1&step=end', { 'Most routes': '1', narration: /There are more/ }],
  [
    '#/paths?mode=search&guard=true&source=1&target=16&step=end',
    { 'Ask the labels first': true, narration: /The search never starts/ },
  ],
  ['#/paths?mode=p-index&step=end', { [MODE]: 'P-Index', entries: '40' }],
  ['#/paths?mode=links&step=end', { 'L-Index entries': '30', 'H-Index entries': '14' }],
  ['#/paths?mode=children&source=1&step=end', { 'Children of': '2', children: '2' }],
  [
    '#/paths?mode=search&source=4&target=2&step=end',
    { From: '5', To: '3', narration: /^Yes: 5 → 9 → 3/ },
  ],
  ...SEARCHES.map((search): Row => [
    `#/paths?mode=search&search=${search}&step=end`,
    { 'Method (value)': search, narration: /^Yes: 1 → .* → 20\b/ },
  ]),
  ...SEARCHES.map((rival): Row => [
    `#/paths?mode=race&search=links&rival=${rival}&step=end`,
    { 'A (value)': 'links', 'B (value)': rival, narration: /Both find a path/ },
  ]),
  [
    '#/paths?mode=race&search=dfs-nodes&raceLimit=3&step=end',
    { [LIMIT]: '3', narration: /Both answer no/ },
  ],
  ...LIMITED.map((search): Row => [
    `#/paths?mode=limit&limited=${search}&limit=5&step=end`,
    { 'Method (value)': search, [LIMIT]: '5', narration: /^No/ },
  ]),
];

const index: Row[] = [
  ['#/index?v=1', { title: /^Index on disk/, size: '11 nodes · 15 edges', [MODE]: 'P-Index' }],
  [
    '#/index?mode=p&method=flush&blocks=2&pairs=1&step=end',
    { Blocks: '2', Pairs: '1', flushes: '10' },
  ],
  ['#/index?method=runs', { 'Build by': 'Sorted runs' }],
  ['#/index?mode=l&step=end', { [MODE]: 'L-Index', flushes: '3' }],
  [
    '#/index?mode=add&added=0%209%2010&step=end',
    { 'Paths, one to a line': '0 9 10', 'lists rewritten': '6' },
  ],
  ['#/index?mode=remove&removed=2&step=end', { 'Path number': '2', 'pairs deleted': '7' }],
  ['#/index?mode=stored', { [MODE]: 'Stored' }],
];

const dynamic: Row[] = [
  ['#/dynamic?v=1', { title: /^Connectivity/, size: '12 nodes · 15 edges', [MODE]: 'All queries' }],
  ['#/dynamic?mode=all&step=end', { answered: '10 of 10', narration: /5 yes and 5 no/ }],
  ['#/dynamic?simple=true&step=end', { 'Simple graph': true, narration: /4 yes and 6 no/ }],
  ...Object.entries({ connected: 6, '2-edge': 5, '2-vertex': 3, '3-edge': 1 }).map(
    ([property, yes]): Row => [
      `#/dynamic?graph=dynamic-rings&property=${property}&step=end`,
      { narration: new RegExp(`${yes} yes and ${6 - yes} no`) },
    ],
  ),
  [
    '#/dynamic?graph=dynamic-rings&mode=split&fail=2_6-13',
    { [MODE]: 'What would split it?', narration: /^Without C and F–N/, 'cut off': '5' },
  ],
  [
    '#/dynamic?graph=dynamic-rings&mode=split&point=2',
    { narration: /^Weak point 2 of 2: without N–O/ },
  ],
  ['#/dynamic?mode=one&query=2', { [MODE]: 'One query', 'Query number': '2' }],
  [
    '#/dynamic?graph=karate&operations=12&seed=2&step=end',
    { 'Random operations': '12', Seed: '2', narration: /5 yes and 1 no/ },
  ],
  [
    `#/dynamic?graph=${TIMED}&window=5&from=0&to=1&step=end`,
    {
      'An edge lives for': '5',
      'First node': 'a',
      'Second node': 'b',
      narration: /2 yes and 7 no/,
    },
  ],
];

const reach: Row[] = [
  [
    '#/reach?v=1',
    { title: /^Reachability/, size: '11 nodes · 12 edges', [MODE]: 'Ask', Method: /labels/ },
  ],
  ...[
    'bfs',
    'bidirectional',
    'closure',
    'supernodes',
    'chains',
    'topological',
    'intervals',
    'labels',
  ].map((method): Row => [
    `#/reach?mode=ask&method=${method}&from=1&to=10&step=end`,
    { Method: new RegExp(`\\(${method}\\)`), narration: /^Yes, B reaches K/ },
  ]),
  ...['naive', 'semi-naive', 'logarithmic'].map((join): Row => [
    `#/reach?mode=build&method=closure&join=${join}&step=end`,
    { [MODE]: 'Build', Join: new RegExp(`\\(${join}\\)`), pairs: '52' },
  ]),
  ['#/reach?graph=reach-eleven&mode=build&step=end', { entries: '33' }],
  ['#/reach?graph=reach-hub', { size: '12 nodes · 15 edges' }],
  [
    '#/reach?graph=cargo-packages&mode=compare',
    { [MODE]: 'Compare', size: '290 nodes · 632 edges' },
  ],
];

const compress: Row[] = [
  ['#/compress?v=1', { title: /^Compressors/, size: '16 nodes · 64 edges', [MODE]: 'Contest' }],
  ...Object.entries({
    menus: 'Re-Pair',
    parts: 'Virtual nodes',
    tree: 'Chunks',
    shapes: 'Patterns',
    camps: 'Summary',
    singles: 'Markers',
    patches: 'k²-tree',
    copies: 'References',
  }).map(([sample, winner]): Row => [
    `#/compress?graph=compress-${sample}&mode=contest`,
    { narration: new RegExp(`^The winner is ${winner},`) },
  ]),
  ...Object.entries({
    repair: 'file',
    virtual: 'bfs',
    chunks: 'degree',
    patterns: 'random',
    summary: 'llp',
    markers: 'bisection',
  }).map(([method, order]): Row => [
    `#/compress?mode=build&method=${method}&order=${order}`,
    {
      [MODE]: 'Build',
      Method: new RegExp(`^${method.replace('pair', '-pair')}`, 'i'),
      Order: new RegExp(`^${order}$`, 'i'),
    },
  ]),
  [
    '#/compress?graph=compress-tree&mode=decode&node=0&step=end',
    { [MODE]: 'Decode', narration: /^Node 0 leads to 1/ },
  ],
];

const LESSONS = ['k2', 'refs', 'compress', 'paths', 'index', 'dynamic', 'reach'];

const classroom = LESSONS.flatMap((lesson): Row[] => [
  [`#/${lesson}?predict=1&step=2`, { Predict: true, Step: /^2 /, hasNavigation: true }],
  // A contest, and a question about reachability, take fewer steps than a build.
  [
    `#/${lesson}?embed=true&steps=3-10${['reach', 'compress'].includes(lesson) ? '&mode=build' : ''}`,
    { Step: '3 in 3-10', hasNavigation: false },
  ],
]);

/** Without a parameter, a lesson opens on whichever example shows its point best. */
const openings: Row[] = [
  ['#/k2', { title: /^k²-tree/, size: '16 nodes · 22 edges' }],
  ['#/paths', { title: /^Path search/, [MODE]: 'Race', From: 'I', To: 'H' }],
  ['#/index', { title: /^Index on disk/, Blocks: '6', 'One for each pair': '24' }],
  ['#/dynamic', { title: /^Connectivity/, size: '26 nodes · 43 edges' }],
  ...LESSONS.map((lesson): Row => [
    `#/${lesson}/learn?section=loses`,
    { title: /^Learn · /, section: 'loses' },
  ]),
];

const tasks: Row[] = [
  [
    '#/k2/practise?seed=7&task=2',
    { title: /^Practise · /, task: /^Paint the matrix.*Task 2 of 18, easy/ },
  ],
  ['#/refs/practise?seed=7&task=9&v=1', { task: /^Find the copy blocks.*medium/ }],
  ['#/paths/practise?seed=7&set=2,13-15&v=1', { task: /^Run a merge-join.*Task 1 of 4/ }],
  ['#/index/practice?seed=7&task=1', { task: /^Rebuild a lost list/ }],
  ['#/dynamic/practise', { task: /^Find the bridges/ }],
];

const bench: Row[] = [
  [
    '#/bench',
    {
      title: /^Benchmarks/,
      Suite: 'My graph',
      Size: /^Quick/,
      size: '20,000 nodes · 200,000 edges',
    },
  ],
  [
    '#/bench?suite=graph&size=smoke&graph=karate',
    { Suite: 'My graph', Size: /^Check/, size: '34 nodes · 78 edges' },
  ],
  ['#/bench?suite=k2&size=quick', { Suite: 'k²-tree', Size: /^Quick/ }],
  ['#/bench?suite=refs&size=full', { Suite: 'References', Size: /^Full/ }],
  ['#/bench?suite=paths', { Suite: 'Path search' }],
  ['#/bench?suite=index', { Suite: 'Index on disk' }],
  ['#/bench?suite=compress', { Suite: 'My graph' }],
  ['#/bench?suite=reach', { Suite: 'Reachability' }],
  ['#/bench?suite=dynamic', { Suite: 'Connectivity' }],
];

/** The size of its k²-tree tells a graph from others with as many nodes and edges. */
const GRAPHS: [id: string, nodes: number, edges: number, bitsInT: number, bitsInL: number][] = [
  ['k2-five', 5, 5, 12, 16],
  ['k2-four', 4, 4, 4, 12],
  ['k2-dense', 4, 9, 4, 16],
  ['k2-clique', 8, 17, 12, 20],
  ['refs-pages', 151, 67, 236, 156],
  ['refs-four', 151, 18, 160, 56],
  ['refs-drift', 200, 192, 468, 432],
  ['paths-eleven', 22, 29, 112, 96],
  ['paths-trams', 15, 20, 72, 72],
  ['paths-unwalked', 9, 15, 32, 48],
  ['index-four', 11, 15, 52, 56],
  ['index-hub', 5, 8, 12, 16],
  ['dynamic-twelve', 12, 15, 48, 76],
  ['dynamic-triangles', 5, 6, 16, 24],
  ['k2-site', 16, 22, 28, 32],
  ['k2-tiles', 16, 64, 84, 132],
  ['paths-town', 26, 27, 140, 108],
  ['index-visits', 5, 12, 16, 24],
  ['dynamic-grid', 26, 43, 192, 216],
  ['karate', 34, 78, 320, 312],
  ['us-flights', 305, 5366, 11184, 12860],
  ['rust-docs', 2475, 58753, 125912, 119688],
  ['karate.directed', 34, 78, 188, 164],
  ['k2-five.undirected', 5, 4, 16, 20],
  ['uniform.40.3.1', 40, 116, 412, 388],
  ['clustered.40.3.1', 40, 100, 228, 244],
  ['scale-free.40.3.1', 40, 110, 468, 644],
  ['web.40.3.1', 40, 116, 264, 256],
  ['grid.40.3.1', 40, 67, 276, 468],
  ['path.40.3.1', 40, 39, 212, 232],
  ['cycle.40.3.1', 40, 40, 236, 240],
  ['complete.40.3.1', 40, 780, 556, 1600],
  ['ring-of-cliques.40.3.1', 40, 70, 236, 240],
  ['zipf-paths.40.3.1', 40, 110, 384, 360],
  ['operations.40.3.1', 40, 110, 512, 708],
  ['uniform.40.3.2', 40, 115, 444, 416],
  ['uniform.40.3.1.undirected', 40, 112, 492, 684],
  ['grid.40.3.1.directed', 40, 134, 276, 468],
];

const graphs = GRAPHS.map(([id, ...numbers]): Row => {
  const [nodes, edges, t, l] = numbers.map((number) => number.toLocaleString('en'));
  return [
    `#/k2?graph=${id}&step=end`,
    { size: `${nodes} nodes · ${edges} edges`, 'bits in T': t, 'bits in L': l },
  ];
});

export const ADDRESSES = {
  k2,
  refs,
  paths,
  index,
  dynamic,
  reach,
  compress,
  classroom,
  openings,
  tasks,
  bench,
  graphs,
};

/** These need more than a visit, and have tests of their own in addresses.spec.ts. */
export const NOT_VISITED = ['#/paths store', '#/dynamic start', '#/dynamic search'];
