import { expect, test } from 'vitest';
import { LIMITED_SEARCHES, SEARCHES } from '../../web/lessons/paths/searches';
import { call, file, json } from './graphfold';

const lines = file('lines.txt', 'a b c d\nc e f\nb f\nx y x z\n');
const queries = file('pairs.txt', 'a e\nf a\n\nb\tb\n');
const ask = (...words: string[]) => ['paths', lines, '--as', 'paths', '--queries', ...words];

test('counts the indexes and says what was split', () => {
  const result = json(...ask(queries));
  expect(result).toMatchObject({ paths: 5, p_entries: 14, l_entries: 10, h_entries: 4 });
  expect(result.notices).toContain('Split 1 walk at a repeated node.');
});

test.each(SEARCHES)('%s answers in the user’s names', (search) => {
  const { answers } = json(...ask(queries, '--search', search));
  expect(answers).toEqual([['a', 'b', 'c', 'e'], null, ['b']]);
});

test.each(LIMITED_SEARCHES)('%s keeps to a limit', (search) => {
  const far = file('far.txt', 'a f\na e\n');
  const { answers } = json(...ask(far, '--search', search, '--max-nodes', '3'));
  expect(answers).toEqual([['a', 'b', 'f'], null]);
});

test('a search that takes no limit refuses one by name', () => {
  const { status, stderr } = call(...ask(queries, '--search', 'links', '--max-nodes', '3'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('links takes no limit')]);
});

test('an edge list is walked into paths', () => {
  const line = file('line.txt', Array.from({ length: 50 }, (_, n) => `n${n} n${n + 1}`).join('\n'));
  expect(json('paths', line, '--decomposition', 'long').paths).toBe(1);
  expect(json('paths', line, '--seed', '7').paths).toBeGreaterThan(1);
  const { stdout } = call('paths', line, '--queries', file('near.txt', 'n3 n5\nn5 n3\n'));
  expect(stdout).toMatch(/query 1 +n3 → n4 → n5\nquery 2 +no path/);
});

test('an unknown node gets its line and the nearest names', () => {
  const towns = file('towns.txt', 'Quay Mill\nMill Hill\n');
  const { status, stderr } = call('paths', towns, '--queries', file('q.txt', '\nQuai Hill\n'));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/line 2.*nearest: “Quay”/)]);
});

test('an H-Index past its limit is refused with its size, and other searches work', () => {
  const hub = file('hub.txt', 'a hub b\n'.repeat(5000));
  const words = ['paths', hub, '--as', 'paths', '--queries', file('ab.txt', 'a b\n')];
  const { status, stderr } = call(...words, '--search', 'pfs-h');
  expect([status, stderr]).toEqual([1, expect.stringContaining('24,995,000 entries')]);
  expect(json(...words).answers).toEqual([['a', 'hub', 'b']]);
});

test('the guard counts only the searches that it saves, not those that pass a limit', () => {
  const far = file('guarded.txt', 'a f\na e\nf a\n');
  const result = json(...ask(far, '--guard', '--search', 'dfs-nodes', '--max-nodes', '3'));
  expect(result).toMatchObject({ answers: [['a', 'b', 'f'], null, null], guarded: 1 });
});

test('near names the nearest ids for one that it does not know', () => {
  const lock = file('Cargo.lock', '[[package]]\nname = "lex"\nversion = "2.0.1"\n');
  const { status, stderr } = call('near', lock, 'lex', 'lex@2.0.1');
  expect([status, stderr]).toEqual([1, expect.stringContaining('“lex” (nearest: “lex@2.0.1”)')]);
});
