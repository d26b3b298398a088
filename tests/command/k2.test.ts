import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { call, file, json, scratch } from './graphfold';

test('prints the bits of a worked example', () => {
  const graph = file('four.txt', '0 1\n0 2\n2 1\n3 1\n');
  expect(json('k2', graph, '--show-bits')).toMatchObject({
    t: '1110',
    l: '010010000101',
    t_bits: 4,
    l_bits: 12,
    rank_bits: 32,
    bits_per_edge: 12,
  });
});

test.each(['file', 'bfs', 'degree', 'random'])(
  'answers in the user’s names in %s order',
  (order) => {
    const graph = file('ferries.csv', 'Reef;Old Mill\nQuay;Old Mill\nOld Mill;Hill\n');
    const queries = [
      'link\tReef\tOld Mill',
      'successors Hill',
      'predecessors\tOld Mill',
      'range\tQuay\tQuay\tOld Mill\tOld Mill',
      'any Hill Hill Reef Quay',
    ];
    const { answers } = json(
      'k2',
      graph,
      '--order',
      order,
      '--k',
      '3',
      '--queries',
      file('q.txt', queries.join('\n')),
    );
    answers[2].sort();
    expect(answers).toEqual([true, [], ['Quay', 'Reef'], [['Quay', 'Old Mill']], false]);
  },
);

test('an unknown node names its file and line', () => {
  const { status, stderr } = call(
    'k2',
    file('g.txt', 'ash elm'),
    '--queries',
    file('q.txt', '\nlink ash oak'),
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/q\.txt: line 2: .*“oak”/)]);
});

test('what cannot hold a variant refuses it, and writes nothing', () => {
  const [graph, out] = [file('g.txt', 'ash elm'), join(scratch, 'refused')];
  for (const words of [
    ['--two-bit', '--ones'],
    ['--two-bit', '--layout', 'compact'],
    [graph, '--layout', 'compact'],
    [graph],
  ])
    expect(call('k2', graph, ...words, '--out', out).status, words.join(' ')).toBe(2);
  expect(existsSync(`${out}.k2`)).toBe(false);
});

test('bits per edge divide by the edges of every matrix', () => {
  const [one, other] = [file('one.txt', '0 1\n0 2\n2 1\n3 1'), file('other.txt', '0 1\n3 3')];
  expect(json('k2', one, other, '--show-bits')).toMatchObject({
    t: '1111101001',
    bits_per_edge: 62 / 6,
  });
});
