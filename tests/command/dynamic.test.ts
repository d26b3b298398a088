import { expect, test } from 'vitest';
import { call, file, json } from './graphfold';

const TRIANGLES =
  'I 1 2,I 2 3,Q 1 3,I 3 1,Q 1 3,I 3 4,Q 1 4,I 4 5,I 5 3,Q 1 5,D 1 2,Q 1 5,Q 3 5,I 1 3,Q 1 5';
const triangles = file('triangles.txt', TRIANGLES.replaceAll(',', '\n'));

test.each(['divide', 'recompute'])('%s answers the two triangles', (method) => {
  expect(json('dynamic', triangles, '--method', method)).toEqual({
    answers: [false, true, false, true, false, true, true],
    notices: [],
    solve_ms: expect.any(Number),
  });
});

test('a simple graph ignores the doubled edge', () => {
  expect(json('dynamic', triangles, '--simple').answers.at(-1)).toBe(false);
});

test('operations in any spelling join a starting graph by name', () => {
  const graph = file('start.edges', 'a b\nb a\nb c\n');
  const operations = file(
    'spelled.txt',
    '# a triangle\n? a b\n+ c a\nquery a b\nDELETE c new\nq new new\n',
  );
  const { answers, notices } = json('dynamic', operations, '--graph', graph, '--directed');
  expect(answers).toEqual([false, true, true]);
  expect(notices).toContainEqual(expect.stringMatching(/^line 5: there is no edge between/));
});

test('a witness names the bridge or the two paths', () => {
  expect(json('dynamic', triangles, '--witness', '5').witness).toEqual({
    type: 'bridge',
    paths: [['1', '3', '5']],
    bridge: ['1', '3'],
  });
  expect(call('dynamic', triangles, '--witness', '2').stdout).toMatch(
    /path +1 – 3\npath +1 – 2 – 3/,
  );
  expect(call('dynamic', triangles, '--witness', '8')).toMatchObject({ status: 1, stdout: '' });
});

test('a timed edge list goes through a sliding window', () => {
  const contacts = file('contacts.csv', 'source,target,time\na,b,0\nb,c,1\nc,a,2\nc,d,20\n');
  const { answers } = json('dynamic', contacts, '--window', '10', '--from', 'a', '--to', 'b');
  expect(answers).toEqual([false, false, true, false, false, false, false]);
  expect(call('dynamic', contacts, '--window', '10', '--from', 'z').stderr).toContain('found “z”');
  expect(call('dynamic', contacts, '--from', 'a').status).toBe(2);
});

test('both methods agree on seeded random operations', () => {
  const graph = file('path.edges', 'a b\nb c\nc d\nd e\n');
  const answers = (method: string) =>
    json('dynamic', graph, '--random', '200', '--method', method).answers;
  expect(answers('divide')).toHaveLength(100);
  expect(answers('divide')).toEqual(answers('recompute'));
});

test('a line that is no operation is refused with its number', () => {
  const { status, stderr } = call('dynamic', file('bad.txt', 'I a b\nX a b\n'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('line 2')]);
});

test('a cycle of a million nodes fits the stack of WebAssembly', { timeout: 60_000 }, () => {
  const cycle = Array.from({ length: 1e6 }, (_, node) => `I ${node} ${(node + 1) % 1e6}\n`).join(
    '',
  );
  const operations = file('cycle.txt', `${cycle}Q 0 500000\nD 7 8\nQ 0 500000\n`);
  expect(json('dynamic', operations).answers).toEqual([true, false]);
});

test('components reads operations to their end, and names the worst failures', () => {
  expect(json('components', triangles, '--property', '3-edge')).toEqual({
    components: [['1'], ['2'], ['3'], ['4'], ['5']],
    bridges: [['2', '3']],
    notices: [],
  });
  expect(call('components', triangles, '--property', '2-vertex').stdout).toMatch(
    /cut nodes +1\ncuts off 2 nodes +3/,
  );
  expect(call('dynamic', triangles, '--property', '2-vertex', '--witness', '4').stdout).toMatch(
    /cut node +3/,
  );
  expect(call('components', triangles, '--property', '4-edge').status).toBe(2);
});
