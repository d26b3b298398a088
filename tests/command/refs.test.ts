import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { call, file, json, scratch } from './graphfold';

const SHOPS = ['Old Mill', 'Quay', 'Reef', 'Hill', 'Ford'];
const STOCK = ['salt', 'rope', 'tar', 'flour', 'nails', 'tea'];
const stockOf = (shop: number) => STOCK.filter((_, item) => item !== shop);
const shops = () =>
  file(
    'shops.csv',
    SHOPS.flatMap((shop, at) => stockOf(at).map((item) => `${shop};${item}\n`)).join(''),
  );

/** Forty nodes with the same four scattered neighbours. */
const twins = () =>
  file(
    'twins.txt',
    Array.from({ length: 40 }, (_, from) => [3, 11, 24, 39].map((to) => `${from} ${to}\n`))
      .flat()
      .join(''),
  );

test.each([
  ['window', 'file'],
  ['similarity', 'random'],
  ['best', 'degree'],
])('%s answers in the user’s names in %s order', (method, order) => {
  const queries = file('q.txt', [...SHOPS, 'tea'].map((name) => `successors\t${name}\n`).join(''));
  const { answers } = json(
    'refs',
    shops(),
    '--method',
    method,
    '--order',
    order,
    '--queries',
    queries,
  );
  expect(answers.map((list: string[]) => list.sort())).toEqual([
    ...SHOPS.map((_, at) => stockOf(at).sort()),
    [],
  ]);
});

test('chains are as deep as is allowed', () => {
  expect(json('refs', twins()).max_depth).toBe(3);
  expect(json('refs', twins(), '--max-chain', '0')).toMatchObject({ max_depth: 0, references: 0 });
  expect(json('refs', twins(), '--max-chain', 'none').max_depth).toBe(39);
});

test('similarity cuts its cycle, and reports the word model', () => {
  expect(json('refs', twins(), '--method', 'similarity')).toMatchObject({
    references: 39,
    cycles_cut: 1,
    word_ratio: (64 * 40 + 39 * (64 + 4) + 64 * 4) / (64 * (2 * 40 + 160)),
    published_ratio: (64 * 40 + 39 * (64 + 4) + 64 * 4) / (2 * 40 + 64 * 160),
  });
});

test('the total counts the offsets, and its parts add up', () => {
  const { bits, bits_per_edge, offset_bits, total_bits_per_edge } = json('refs', twins());
  const low = Math.floor(Math.log2(bits / 40));
  expect(offset_bits).toBe(40 * low + 40 + (bits >> low) + 32);
  expect([bits_per_edge, total_bits_per_edge]).toEqual([bits / 160, (bits + offset_bits) / 160]);

  const { stdout } = call('refs', twins());
  expect(stdout).toMatch(
    new RegExp(`^total bits +${(bits + offset_bits).toLocaleString('en')}$`, 'm'),
  );
  const [, total, records, offsets] =
    /edge +(\S+) \(records (\S+), offsets (\S+)\)/.exec(stdout) ?? [];
  expect(Number(total)).toBeCloseTo(total_bits_per_edge, 1);
  expect(Number(records) + Number(offsets)).toBeCloseTo(Number(total), 6);
});

test('the package gives the sizes that the command does', async () => {
  const { readGraph } = await import(pathToFileURL('dist/cli/index.js').href);
  const { bits, offset_bits, word_ratio, published_ratio } = json('refs', twins());
  expect(readGraph(readFileSync(twins())).references([])).toEqual({
    bits,
    offsetBits: offset_bits,
    totalBits: bits + offset_bits,
    wordRatio: word_ratio,
    publishedRatio: published_ratio,
    successors: [],
  });
});

test('BV files are read back, and written again the same', () => {
  const [first, second] = [join(scratch, 'first'), join(scratch, 'second')];
  const { bits } = json('refs', twins(), '--out', first);
  expect(json('refs', `${first}.graph`, '--out', second).bits).toBe(bits);
  for (const extension of ['graph', 'properties', 'offsets']) {
    expect(readFileSync(`${second}.${extension}`)).toEqual(readFileSync(`${first}.${extension}`));
  }
  file('first.graph', readFileSync(`${first}.graph`).subarray(0, 9));
  expect(call('refs', `${first}.graph`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cut short'),
  });
});

test('wrong calls and wrong queries are refused', () => {
  const refused = (status: number, reason: string, ...words: string[]) =>
    expect(call('refs', twins(), ...words)).toMatchObject({
      status,
      stderr: expect.stringContaining(reason),
    });
  refused(2, 'whole number', '--max-chain', 'deep');
  refused(2, 'is for --method similarity', '--anonymous', '--out', join(scratch, 'never'));
  refused(1, 'query 2: expected successors', '--queries', file('q.txt', 'successors 1\nlink 1 3'));
  refused(1, 'no such file or folder', '--out', join(scratch, 'missing', 'name'));
});

test('BV files name their nodes, in whichever order they are stored', () => {
  const [star, out] = [file('star.txt', 'a hub\nhub b\nhub c\n'), join(scratch, 'star')];
  json('refs', star, '--order', 'degree', '--out', out);
  const { links } = json('convert', `${out}.graph`, '--to', 'json');
  expect(links.map(({ source, target }) => `${source} ${target}`).sort()).toEqual([
    'a hub',
    'hub b',
    'hub c',
  ]);
  expect(readFileSync(`${out}.ids`, 'utf8')).toMatch(/^hub\n/);
});

test('a .similar file answers by name, or by number if it is anonymous, unless it is damaged', () => {
  const out = join(scratch, 'shops.similar');
  const write = (...words: string[]) =>
    call('refs', shops(), '--method', 'similarity', '--out', out, ...words);
  const refusal = (node: string) => {
    const { status, stderr } = call('decode', out, node);
    return `${status} ${stderr}`;
  };
  write('--order', 'random');
  expect(json('decode', out, 'Old Mill').successors.sort()).toEqual(stockOf(0).sort());
  expect(refusal('Quey')).toMatch(/^1 .*nearest: “Quay”/);

  expect(write('--anonymous').stderr).toContain('can still give a node away');
  expect(readFileSync(out, 'latin1')).not.toContain('Quay');
  expect(refusal('Quay')).toMatch(/^1 .*numbers them from 0/);

  file('shops.similar', readFileSync(out).subarray(0, -3));
  expect(refusal('0')).toMatch(/^1 .*cut short/);
});
