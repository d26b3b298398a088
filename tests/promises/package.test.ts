import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { json, file } from '../command/graphfold';
import { declared } from './declarations';
import {
  A_TO_E,
  FAN,
  FAN_IN_ORDER,
  LINE_IN,
  SEARCHES,
  SIMILAR_LISTS,
  TWO_PATHS,
  WORKBOOK,
  WRITTEN_AS,
} from './inputs';
import { hold } from './listing';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// By the package's own name, so through its `exports`.
const library = await import(createRequire(import.meta.url).resolve('graphfold'));
const {
  connectivity,
  decodeSimilar,
  k2Matrices,
  loadStructure,
  readGraph,
  readRaster,
  twoEdgeConnected,
} = library;

test('the exports and their types', () => {
  hold('package', [
    ...Object.keys(manifest.bin).map((name) => `command ${name}`),
    ...Object.keys(manifest.exports).map((entry) => `entry ${entry}`),
    ...Object.entries(library).map(([name, value]) => `export ${name} is a ${typeof value}`),
    ...declared(manifest.exports['.'].types),
  ]);
});

test('readGraph takes each format, content and direction', () => {
  for (const [format, text] of Object.entries(LINE_IN))
    expect(readGraph(text, { format }).nodes, format).toBe(3);
  expect(readGraph(WORKBOOK, { format: 'xlsx' }).nodes).toBe(3);
  const graph = file('g.graph', '');
  json('convert', file('line', LINE_IN.edges), '--to', 'bv', '--out', graph);
  const properties = readFileSync(graph.replace(/graph$/, 'properties'), 'utf8');
  const files = { 'g.graph': readFileSync(graph), 'g.properties': properties };
  expect(readGraph(files, { format: 'bv' })).toMatchObject({ nodes: 3, edges: 2 });

  expect(readGraph('a b c d', { format: 'paths' }).write('edges').text).toMatch(/^c\sd$/m);
  expect(readGraph('a b\nb a')).toMatchObject({ directed: true, edges: 2 });
  expect(readGraph('a b\nb a', { directed: false })).toMatchObject({ directed: false, edges: 1 });
  expect(readGraph('a b\na b').notices).toContainEqual(expect.any(String));
  expect(() => readGraph('a b\nc', { format: 'mtx' })).toThrow(/line 1/i);
});

test('two-bit leaves answer, and are saved or refused', () => {
  const graph = readGraph('0 0\n0 1\n1 0\n1 1\n2 3');
  expect(graph.k2([['successors', '1']], { twoBit: true })).toEqual({
    bits: 43,
    answers: [['0', '1']],
  });
  const loaded = loadStructure(graph.build('plain', { twoBit: true }).save());
  expect([loaded.bits, [...loaded.predecessors(0)]]).toEqual([43, [0, 1]]);
  expect(() => graph.k2([], { ones: true, twoBit: true })).toThrow(/both/);
  expect(() => graph.build('compact', { twoBit: true })).toThrow(/plain/);
});

test('k2Matrices matches nodes by id', () => {
  const graphs = [readGraph('a b\nb c'), readGraph('d a\na b')];
  const { answers } = k2Matrices(graphs, [
    ['which', 'a', 'b'],
    ['which', 'd', 'a'],
    [1, 'predecessors', 'a'],
  ]);
  expect(answers).toEqual([[0, 1], [1], ['d']]);
});

test('readRaster answers the three queries', () => {
  const raster = readRaster('1,1,-2.5\n1,,4', { k: 3 });
  expect(raster).toMatchObject({ rows: 2, columns: 3, distinct: 4, notices: [] });
  expect([raster.value(0, 2), raster.value(1, 1)]).toEqual([-2.5, null]);
  expect(raster.cells(2, Infinity)).toEqual([[1, 2]]);
  expect([raster.cover(1, 1), raster.cover(1, 1, [0, 1, 0, 0])]).toEqual(['some', 'all']);
  expect(() => raster.value(2, 0)).toThrow(/^expected a row from 0 to 1/);
  raster.free();
  expect(() => raster.value(0, 0)).toThrow(/freed/);
});

test('write gives each format', () => {
  for (const [format, text] of Object.entries(WRITTEN_AS))
    expect(readGraph(LINE_IN.edges).write(format)).toEqual({
      text: expect.stringMatching(text),
      notices: expect.any(Array),
    });
});

test('k2 answers each query, with each option', () => {
  const line = readGraph(LINE_IN.edges);
  const queries = [
    ['link', 'a', 'b'],
    ['successors', 'b'],
    ['predecessors', 'b'],
    ['range', 'a', 'c', 'c', 'c'],
    ['any', 'c', 'c', 'a', 'c'],
  ];
  expect(line.k2(queries)).toEqual({
    bits: 44,
    answers: [true, ['c'], ['a'], [['b', 'c']], false],
  });
  expect(line.k2([], { k: 3 }).bits).toBe(9);
  const complete = readGraph('1 1 1 1 1 1 1 1\n'.repeat(8), { format: 'matrix' });
  expect(complete.k2([], { ones: true }).bits).toBeLessThan(complete.k2([]).bits);
});

test('k2 and references take each order', () => {
  for (const [order, list] of Object.entries(FAN_IN_ORDER)) {
    expect(readGraph(FAN).k2([['successors', 'h']], { order }).answers).toEqual([list]);
    expect(readGraph(FAN).references(['h'], { order }).successors).toEqual([list]);
  }
});

test.each([
  [undefined, 186],
  [{ method: 'window', maxChain: 1 }, 190],
  [{ method: 'best', maxChain: 'none' }, 183],
  [{ method: 'similarity' }, 188],
  [{ window: 0 }, 194],
])('references with %j', (options, bits) => {
  expect(readGraph(SIMILAR_LISTS).references([], options).bits).toBe(bits);
});

test('similarFile is read by decodeSimilar and readGraph', () => {
  const graph = readGraph(FAN);
  expect(decodeSimilar(graph.similarFile(), ['h'])).toEqual([
    { successors: FAN_IN_ORDER.file, listsRead: 2 },
  ]);
  expect(decodeSimilar(graph.similarFile({ maxChain: 0, order: 'degree' }), ['h'])).toEqual([
    { successors: FAN_IN_ORDER.degree, listsRead: 1 },
  ]);
  const anonymous = readGraph(graph.similarFile({ anonymous: true }), { format: 'similar' });
  expect([anonymous.edges, anonymous.ids]).toEqual([graph.edges, [...'012345']]);
});

test('statistics, with the saving of a method', () => {
  expect(readGraph('a b\nb c\nc a\nd d').statistics()).toEqual({
    density: 0.25,
    minDegree: 2,
    maxDegree: 2,
    meanDegree: 2,
    degrees: [[2, 4]],
    components: 2,
    clustering: 1,
    communities: 2,
    modularity: 0,
  });
  const graph = readGraph(SIMILAR_LISTS);
  expect(graph.statistics({ method: 'similarity' }).saving).toMatchObject({
    totalBits: graph.references([], { method: 'similarity' }).totalBits,
    baselineBits: graph.references([], { window: 0 }).totalBits,
    referenceShare: 5 / 21,
    depthCounts: [16, 1, 1, 1, 1, 1],
  });
});

test('findPaths takes each search, and a limit', () => {
  const graph = readGraph(TWO_PATHS, { format: 'paths' });
  for (const search of SEARCHES)
    expect(
      graph.findPaths(
        [
          ['a', 'e'],
          ['e', 'a'],
        ],
        { search },
      ),
    ).toEqual([A_TO_E, null]);
  expect(graph.findPaths([['a', 'e']], { search: 'dfs-nodes', maxNodes: 4 })).toEqual([null]);
});

test('findPaths gives the same answers behind the guard, and still checks its options', () => {
  const graph = readGraph(TWO_PATHS, { format: 'paths' });
  const pairs = [[...'ae'], [...'ea'], [...'cc']];
  for (const search of SEARCHES)
    expect(graph.findPaths(pairs, { search, guard: true })).toEqual([A_TO_E, null, ['c']]);
  expect(() => graph.findPaths([['e', 'a']], { guard: true, maxNodes: 3 })).toThrow('no limit');
});

test('nearPaths takes a percentage and a most', () => {
  const graph = readGraph('a b\nb d\nb c\nc d');
  expect(graph.nearPaths('a', 'd')).toEqual({ shortest: 2, paths: [[...'abd']], complete: true });
  expect(graph.nearPaths('a', 'd', { percent: 50 }).paths).toEqual([[...'abd'], [...'abcd']]);
  expect(graph.nearPaths('a', 'd', { percent: 50, most: 1 }).complete).toBe(false);
  expect(graph.nearPaths('d', 'a')).toEqual({ shortest: null, paths: [], complete: true });
  expect(() => graph.nearPaths('a', 'x')).toThrow('expected a node of the graph, found “x”');
  expect(() => graph.nearPaths('a', 'd', { percent: -1 })).toThrow('a whole number');
});

test('twoEdgeConnected takes text and bytes', () => {
  const operations = 'I a b\nQ a b\nI b a\nQ a b\nD a b\nQ a b';
  for (const content of [operations, Buffer.from(operations)])
    expect(twoEdgeConnected(content)).toEqual([false, true, false]);
});

test('connectivity answers and proves each property', () => {
  const operations = 'I a b\nI a b\nI b c\nI b c\nQ a c\nD a x';
  const asking = (property) => connectivity(operations, { property });
  expect(['connected', '2-edge', '2-vertex', '3-edge'].flatMap((it) => asking(it).answers)).toEqual(
    [true, true, false, false],
  );
  expect(connectivity(operations)).toMatchObject({
    answers: [true],
    notices: [expect.stringContaining('line 6')],
  });
  expect(asking('2-vertex').witness(0)).toEqual({ type: 'node', node: 'b', paths: [[...'abc']] });
  expect(asking('3-edge').witness(0).edges).toEqual([[...'ab'], [...'ab']]);
  expect(() => asking('2-edge').witness(1)).toThrow('no answer 1');
  expect(() => asking('4-edge')).toThrow('expected a property');
});

test.each([
  'bfs',
  'bidirectional',
  'closure',
  'supernodes',
  'chains',
  'topological',
  'intervals',
  'labels',
])('%s is built once, and asked who reaches whom', (method) => {
  const graph = readGraph('a b\nb a\nb c\nd c', { directed: true });
  const index = graph.reachability({ method, join: 'naive' });
  expect([index.reaches(1, 2), index.reaches(0, 3), index.bits > 0]).toEqual([
    true,
    false,
    method !== 'bfs',
  ]);
  expect([...index.reachesAll(Uint32Array.of(0, 1, 2, 0, 3, 3))]).toEqual([1, 0, 1]);
  expect(() => index.reaches(0, 4)).toThrow('below 4');
  expect(() => index.reaches(0, 0.5)).toThrow('indexes of nodes');
  expect(() => index.reachesAll(Uint32Array.of(0))).toThrow('a target for each source');
  index.free();
  expect(() => index.reaches(0, 1)).toThrow('freed');
  expect(graph.strongComponents()).toEqual([['a', 'b'], ['d'], ['c']]);
});

test('a graph gives its components, and a witness for a pair', () => {
  const graph = readGraph('a b\nb c\nc a\nc d');
  expect(graph.components()).toEqual({ components: [[...'abc'], ['d']], bridges: [[...'cd']] });
  expect(graph.components({ property: '2-vertex' })).toEqual({
    components: [[...'abc'], [...'cd']],
    cutNodes: ['c'],
  });
  expect(graph.witness('a', 'd')).toEqual({
    type: 'bridge',
    bridge: [...'cd'],
    paths: [[...'acd']],
  });
  expect(graph.witness('a', 'd', { property: 'connected' }).type).toBe('paths');
  expect(() => graph.witness('a', 'z')).toThrow('expected a node of the graph');
});

test.each(['plain', 'compact', 'entropy'])(
  'a %s structure is built once, saved and loaded',
  (kind) => {
    const graph = readGraph('a b\na c\nc b');
    const built = graph.build(kind, { order: Uint32Array.of(2, 0, 1) });
    for (const structure of [built, loadStructure(built.save())]) {
      expect(structure).toMatchObject({
        kind,
        directed: true,
        nodes: 3,
        edges: 3,
        bits: built.bits,
        ids: [...'cab'],
      });
      expect([structure.successors(1), structure.hasEdge(0, 1)]).toEqual([
        Uint32Array.of(0, 2),
        false,
      ]);
      expect(structure.successorLists(Uint32Array.of(0, 2, 1))).toEqual({
        offsets: Uint32Array.of(0, 1, 1, 3),
        targets: Uint32Array.of(2, 0, 2),
      });
      if (kind === 'entropy') expect(() => structure.predecessors(2)).toThrow(/only successors/);
      else expect(structure.predecessors(2)).toEqual(Uint32Array.of(0, 1));
      for (const node of [3, -1, 0.5])
        expect(() => structure.successors(node)).toThrow(/expected a node/);
      structure.free();
      expect(() => structure.successors(0)).toThrow(/freed/);
    }
    expect(graph.ids).toEqual([...'abc']);
    expect(graph.build(kind, { order: 'bisection' }).ids.toSorted()).toEqual(graph.ids);
    expect(() => graph.build(kind, { order: [0, 0, 1] })).toThrow(/each node once/);
    expect(() => loadStructure(new Uint8Array(9))).toThrow(/saved structure/);
  },
);

test.each(['repair', 'virtual', 'chunks', 'patterns', 'summary', 'markers'])(
  '%s is built once, and lists successors by its own ids',
  (method) => {
    const lists = readGraph('a d\nb d\nb a\nd c\n').compress(method, { order: 'degree' });
    const named = (id) => [...lists.successors(lists.ids.indexOf(id))].map((it) => lists.ids[it]);
    expect(['b', 'c', 'd'].map((id) => named(id).sort())).toEqual([['a', 'd'], [], ['c']]);
    expect(
      Math.min(lists.bits, lists.baselineBits, Object.keys(lists.counts).length),
    ).toBeGreaterThan(0);
    expect(() => lists.successors(4)).toThrow('below 4');
    lists.free();
    expect(() => lists.successors(0)).toThrow('freed');
  },
);
