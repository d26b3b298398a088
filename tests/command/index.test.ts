import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { call, COMMAND, file, json, scratch } from './graphfold';

const EXAMPLE = file('example.txt', '0 1 2 3 4 5 8 9\n9 4 3 6\n9 7 6\n6 7 2 10\n');
const ADDED = file('added.txt', '8 2 11 12\n8 11\n');
const POOL = ['--blocks', '4', '--pairs', '2'];

function built(name: string) {
  json('index', 'build', join(scratch, name), EXAMPLE);
  return join(scratch, name);
}

function refusal(...words: string[]) {
  const { status, stderr } = call('index', ...words);
  expect(status, stderr).toBe(1);
  return stderr;
}

test('the worked example is built, grown, shrunk and searched', () => {
  const store = join(scratch, 'life');
  expect(json('index', 'build', store, EXAMPLE, ...POOL).flushes).toEqual({ p: 4, l: 3 });
  expect(json('index', 'add', store, ADDED, ...POOL).flushes).toEqual({ p: 1, l: 1 });
  expect(json('index', 'remove', store, '1', '2')).toMatchObject({ removed: 2, paths: 4 });
  const dump = json('index', 'dump', store);
  expect(Object.keys(dump.paths)).toEqual(['0', '3', '4', '5']);
  expect(dump.p_index['8'].join(' ')).toBe('0,6 4,0 5,0');
  expect(dump.l_index['0'].join(' ')).toBe('2,2 8,6');
  expect(call('index', 'dump', store).stdout).toContain('p5  (8,0) (11,1)');
  expect(json('index', 'search', store, '6', '12')).toMatchObject({
    answer: ['6', '7', '2', '11', '12'],
    lists_read: { paths: 2 },
  });
});

test('a store is replaced only when forced, and sorted runs give the same indexes', () => {
  const store = built('forced');
  const before = json('index', 'dump', store);
  expect(refusal('build', store, ADDED)).toContain('--force replaces it');
  json('index', 'build', store, EXAMPLE, '--force', '--method', 'runs', ...POOL);
  expect(json('index', 'dump', store)).toEqual(before);
});

test('an H-Index is kept through changes, and pfs-h needs it', () => {
  const store = join(scratch, 'crossed');
  const version = () => readFileSync(store).readUInt32LE(16);
  const search = ['search', store, '0', '12', '--search', 'pfs-h'];
  expect(json('index', 'build', store, EXAMPLE, '--h-index', ...POOL).pairs.h).toBe(12);
  expect(version()).toBe(2);
  json('index', 'add', store, ADDED, ...POOL);
  json('index', 'remove', store, '1', '2');
  expect(json('index', 'dump', store).h_index['0'].join(' ')).toBe(
    '3,2,2,2 4,2,2,1 4,8,6,0 5,8,6,0',
  );
  expect(call('index', 'dump', store).stdout).toMatch(/H-Index\np0 {2}\(3,2,2,2\) /);
  expect(json('index', ...search)).toMatchObject({
    answer: ['0', '1', '2', '11', '12'],
    lists_read: { p: 2, h: 1 },
  });

  const hub = file('hub.txt', 'a hub b\nc hub d e\n'.repeat(2500));
  expect(refusal('build', store, hub, '--force', '--h-index')).toContain('limit is 20,000,000');
  json('index', 'build', store, EXAMPLE, '--force');
  expect(version()).toBe(1);
  expect(json('index', 'dump', store)).not.toHaveProperty('h_index');
  expect(refusal(...search)).toContain('build it with --h-index');
});

test('bad input names its file and line, and changes nothing', () => {
  const [store, absent] = [built('kept'), join(scratch, 'absent')];
  const before = json('index', 'dump', store);
  const bad = file('bad.txt', `${'8,2,11\n'.repeat(20_000)}8,,11\n`);
  expect(refusal('add', store, bad)).toContain('bad.txt: line 20001');
  expect(refusal('remove', store, '0', '9')).toContain('no path 9');
  expect(json('index', 'dump', store)).toEqual(before);
  refusal('build', absent, bad);
  expect(refusal('add', absent, ADDED)).toContain('no such file');
  expect(existsSync(absent)).toBe(false);
  expect(call('index', 'remove', store, 'first').status).toBe(2);
});

const stepsIn = (store: string) =>
  Object.values(json('index', 'dump', store).paths)
    .flatMap((path) => path.slice(1).map((node, at) => `${path[at]}>${node}`))
    .sort();

test.each(['gml', 'dot', 'json', 'graphml', 'gexf', 'csv', 'edges', 'mtx', 'bv'])(
  'a graph in %s is walked into paths, and says so',
  (format) => {
    const graph = join(scratch, format === 'bv' ? 'ring.graph' : `ring-${format}`);
    json('convert', file('ring.txt', '1 2\n2 3\n3 1\n3 4'), '--to', format, '--out', graph);
    const store = join(scratch, `from-${format}`);
    expect(json('index', 'build', store, graph).notices[0]).toContain('walked into paths');
    const { links } = json('convert', graph, '--to', 'json');
    expect(stepsIn(store)).toEqual(links.map((link) => `${link.source}>${link.target}`).sort());
  },
);

test('what is neither paths nor a graph is refused by name', () => {
  const store = built('picky');
  expect(refusal('add', store, file('ops.txt', 'I a b\nQ a b'))).toContain('list of insertions');
  expect(refusal('add', store, file('page', '<html>Not found'))).toContain('HTML');
  expect(refusal('add', store, file('cut.gml', gzipSync('graph [ node [')))).toContain('line 1');
  expect(json('index', 'dump', store).paths['4']).toBeUndefined();
});

test('rows of one length are paths, with a notice, unless a flag decides', () => {
  const [store, rows] = [join(scratch, 'rows'), file('rows.txt', '1 2 7\n2 3 8')];
  const build = (...flags: string[]) => json('index', 'build', store, rows, '--force', ...flags);
  expect(build().notices).toEqual([expect.stringContaining('--as edges')]);
  expect(stepsIn(store)).toEqual(['1>2', '2>3', '2>7', '3>8']);
  expect(build('--as', 'paths').notices).toEqual([]);
  build('--as', 'edges', '--undirected');
  expect(stepsIn(store)).toEqual(['1>2', '2>1', '2>3', '3>2']);
  const titled = file('titled.txt', 'path\n1 2 3\n3 4');
  expect(json('index', 'add', store, titled).notices).toEqual([expect.stringContaining('line 1')]);
});

test('paths and graphs may come through a pipe', () => {
  const piped = (content: string) => {
    const build = `node ${COMMAND} index build ${scratch}/piped /dev/stdin --force --method runs --json`;
    return JSON.parse(String(execSync(`cat ${file('input', content)} | ${build} 2>/dev/null`)));
  };
  expect(piped('aaaaaaaaaa b c\nc d\n'.repeat(60_000))).toMatchObject({ paths: 120_000, nodes: 4 });
  expect(piped('digraph { a -> b -> c }')).toMatchObject({ paths: 1, nodes: 3 });
});

test('newer, damaged and foreign files are refused and left untouched', () => {
  const bytes = readFileSync(built('sound'));
  const cases = [
    ['newer format version 7', Buffer.from(bytes).fill(7, 16, 17)],
    ['damaged', Buffer.from(bytes).fill(0xab, 8192)],
    ['not a Graphfold store', readFileSync(EXAMPLE)],
  ] as const;
  for (const [reason, content] of cases) {
    const store = file('refused', content);
    expect(refusal('add', store, ADDED)).toContain(reason);
    expect(refusal('build', store, ADDED, '--force')).toContain(reason);
    expect(readFileSync(store).equals(content)).toBe(true);
  }
});

test('a second process is turned away, and a killed one leaves the store as it was', async () => {
  const store = built('shared');
  const [before, size] = [json('index', 'dump', store), statSync(store).size];
  const lines = Array.from({ length: 400_000 }, (_, at) => `${at} ${at + 1} x${at % 977} y${at}`);
  const adding = spawn('node', [
    COMMAND,
    'index',
    'add',
    store,
    file('long.txt', lines.join('\n')),
  ]);
  try {
    await vi.waitUntil(() => statSync(store).size > size + 1e6, { timeout: 20_000, interval: 5 });
    adding.kill('SIGSTOP');
    expect(refusal('add', store, ADDED)).toContain(`in use by process ${adding.pid}`);
    expect(refusal('dump', store)).toContain('in use');
  } finally {
    adding.kill('SIGKILL');
    await once(adding, 'exit');
  }
  expect(json('index', 'dump', store)).toEqual(before);
  expect(json('index', 'add', store, ADDED).paths).toBe(6);
  expect(readdirSync(scratch).filter((name) => name.startsWith('.'))).toEqual([]);
});

/** It holds the example, its two additions, and 600 paths `hub nN`; p1 was then removed. */
test('a store of format version 1 still opens and grows', () => {
  const store = file('v1', gunzipSync(readFileSync('tests/fixtures/store-v1.gfstore.gz')));
  const dump = json('index', 'dump', store);
  expect(dump.paths['4']).toEqual(['8', '2', '11', '12']);
  expect(dump.paths['1']).toBeUndefined();
  expect(dump.l_index['0'].join(' ')).toBe('2,2 8,6 9,7');
  expect(dump.p_index.hub).toEqual(Array.from({ length: 600 }, (_, at) => [at + 6, 0]));
  json('index', 'add', store, file('more.txt', '12 hub\n'));
  expect(json('index', 'search', store, '11', 'n600').answer).toEqual(['11', '12', 'hub', 'n600']);
  expect(readFileSync(store).readUInt32LE(16)).toBe(1);
});

/** It holds the example, its two additions, `12 hub` and 600 paths `hub nN`; p1 was then removed. */
test('a store of format version 2 still opens and grows', () => {
  const store = file('v2', gunzipSync(readFileSync('tests/fixtures/store-v2.gfstore.gz')));
  const onwards = Array.from({ length: 600 }, (_, at) => [at + 7, 'hub', 1, 0]);
  const lists = () => json('index', 'dump', store).h_index;
  expect(lists()['0'].join(' ')).toBe('2,9,7,0 3,2,2,2 4,2,2,1 4,8,6,0 5,8,6,0');
  expect(lists()['6']).toEqual(onwards);
  json('index', 'add', store, file('onwards.txt', 'hub far\n'));
  json('index', 'remove', store, '7');
  expect(lists()['6']).toEqual([...onwards.slice(1), [607, 'hub', 1, 0]]);
  const { answer } = json('index', 'search', store, '11', 'far', '--search', 'pfs-h');
  expect(answer).toEqual(['11', '12', 'hub', 'far']);
});
