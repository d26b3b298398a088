import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { call, COMMAND, file, json, scratch } from './graphfold';

test('runs the suites of all lessons, and every answer is right', () => {
  const { suites } = json('bench', '--size', 'smoke');
  expect(suites.map(({ suite }) => suite)).toEqual([
    'k2',
    'refs',
    'paths',
    'index',
    'dynamic',
    'reach',
  ]);
  for (const { complete, charts } of suites) {
    expect(complete).toBe(true);
    const outcomes = charts.flatMap(({ points }) => points.map(({ outcome }) => outcome));
    expect(outcomes).toContain('ok');
    expect(outcomes).not.toContain('wrong');
  }
});

test('compares the representations of a file, for people', () => {
  const graph = file('four.txt', '0 1\n0 2\n2 1\n3 1\n');
  const { stdout } = call('bench', '--graph', graph, '--size', 'smoke');
  expect(stdout).toMatch(/^Plain +Adjacency matrix +4$/m);
  expect(stdout).toMatch(/^Smallest: Adjacency matrix\n +4.00 bits per edge, 18 times smaller/m);
  expect(stdout).toMatch(/^Verdict. Nothing here is worth it .* 36 bytes/m);
});

test('the verdict ends on a call that saves the graph as it was read', () => {
  const graph = file("Ann's ring.txt", '0 1\n1 2\n2 0\n');
  const { stdout } = call('bench', '--graph', graph, '--size', 'smoke', '--undirected');
  const [saving, , loading] = stdout.trim().split('\n').slice(-3);
  const name = JSON.parse(/loadStructure\(readFileSync\((.*)\)\);/.exec(loading)[1]);
  const typed = saving.replace('graphfold', `node "${resolve(COMMAND)}"`);
  const printed = execSync(typed, { cwd: scratch, encoding: 'utf8' });
  const saved = join(scratch, name);
  expect(printed).toContain(`${name} (${statSync(saved).size} bytes)`);
  expect(json('info', saved)).toMatchObject({ directed: false, nodes: 3, edges: 3 });
});

test('the verdict is in the report, and in its findings', () => {
  const graph = file('four.txt', '0 1\n0 2\n2 1\n3 1\n');
  const [{ verdict, findings }] = json('bench', '--graph', graph, '--size', 'smoke').suites;
  expect(findings[0]).toBe(verdict.advice);
  expect(verdict.awards.map(({ goal }) => goal)).toEqual([
    'Smallest',
    'Smallest with predecessors',
    'Fastest successors',
    'Fastest links',
    'Fastest predecessors',
  ]);
  expect(verdict.notes.at(-1)).toContain('only checks the answers');
});

test('the suites name the conditions of what they time', () => {
  const [[k2], [paths]] = ['k2', 'paths'].map((it) => json('bench', it, '--size', 'smoke').suites);
  expect(k2.charts[0].about).toMatch(/Timed by sorting.* subdivision/);
  expect(paths.findings).toEqual([
    expect.stringMatching(/where a path exists, .* where none does/),
  ]);
});

test('the searches race on a file, along its own paths if it has any', () => {
  const lines = file('lines.paths', 'a b c d\nc e f\ng b\n');
  const winsOn = (...words: string[]) => {
    const [{ charts }] = json('bench', 'paths', '--size', 'smoke', '--graph', ...words).suites;
    return charts.slice(0, 2).map(({ points }) => [points.length, points[0].label]);
  };
  expect(winsOn(lines, '--as', 'paths')).toEqual([
    [4, 'Its own paths'],
    [2, 'Its own paths'],
  ]);
  // Where every pair has a path, the other chart says that it has nothing to show.
  expect(winsOn(file('ring.txt', '0 1\n1 2\n2 0\n'))).toEqual([
    [4, 'Walked at random'],
    [2, 'Walked at random'],
  ]);
});

test.each([['graph'], ['k3'], ['k2', '--graph', 'any.txt']])(
  'bench %s is a wrong call',
  (...words) => {
    expect(call('bench', ...words).status).toBe(2);
  },
);
