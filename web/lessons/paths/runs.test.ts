import { expect, test } from 'vitest';
import {
  chaptersOf,
  expectPlayable,
  framesOf,
  generated,
  lastFrame,
  open,
  player,
  questionsOf,
  story,
} from '../../../tests/unit/lesson-runs';
import { textSource } from '../../engine/source';
import { LIMITED_SEARCHES, SEARCHES } from './searches';
import { runMaker } from './compute';
import { SAMPLES } from './samples';
import { FIELDS, MODES } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });

test.each(MODES)('%s can be played on every sample', async (mode) => {
  for (const { id } of SAMPLES) expectPlayable(await play({ mode }, id));
});

test.each([
  [{ mode: 'walk' }, '11 paths hold 29 edges'],
  [{ mode: 'p-index' }, 'The P-Index has 40 entries'],
  [{ mode: 'children' }, '1 has 5 children: 12, 14, 6, 3 and 13'],
  [{ mode: 'limit' }, 'Yes: 1 → 6 → 16 → 18 → 19 → 20'],
  [{ mode: 'limit', limit: 5 }, 'no path of at most 5 nodes'],
  [{ mode: 'race' }, 'The index loses'],
  [{ mode: 'near' }, '3 routes lead from 1 to 20 in at most 8 edges'],
  [{ mode: 'near', most: 2 }, 'There are more'],
  [{ mode: 'near', source: 1, target: 16 }, 'no path leads from it to 17'],
  [{ mode: 'near', source: 1, target: 1 }, 'that node alone'],
  [{ mode: 'limit', limit: 5, guard: true }, 'no path of at most 5 nodes'],
])('the worked example ends as it should: %o', async (settings, ending) => {
  expect(story(await play(settings)).at(-1)).toContain(ending);
});

test.each([
  ...SEARCHES.map((search) => ({ mode: 'search', search })),
  ...LIMITED_SEARCHES.map((limited) => ({ mode: 'limit', limited, limit: 7 })),
])('the frontier on show is the engine’s: %o', async (settings) => {
  const run = await play(settings, generated('uniform', 60, 2));
  const searching = framesOf(run).filter(({ lane }) => !lane.answer);
  expect(searching.map(({ lane }) => lane.frontier.length)).toEqual(
    searching.map(({ lane }) => lane.waiting),
  );
  expect(searching.length).toBeGreaterThan(5);
  expectPlayable(run);
});

test('a stack of segments is shown losing its last nodes', async () => {
  const run = await play({ mode: 'search', search: 'dfs-segments' });
  const { narration, lane } = framesOf(run).find((frame) => /segment of p/.test(frame.narration));
  expect(narration).toContain('p7 was added last, so its last node, 2, leaves the stack');
  expect(lane.marks.focus).toEqual({ path: 7, position: 2 });
  expect(lane.frontier.at(-1).segment).toEqual({ path: 7, from: 1, to: 1 });
  expect(JSON.stringify(run.code)).toContain('last node of the top segment');
});

test('the nodes that join a queue in one turn are asked for together', async () => {
  const asked = questionsOf(await play({ mode: 'search', search: 'bfs-adjacency' }));
  expect(asked.slice(0, 4).map(({ right }) => String(right))).toEqual([
    '3,6,12,13,14',
    '4',
    '7,16',
    '2',
  ]);
});

test('past the budget a search goes on in summaries, without a frontier', async () => {
  const settings = { mode: 'search', search: 'bfs-adjacency', source: 0, target: 11_999 };
  const run = await play(settings, generated('path', 12_000, 1));
  expect(chaptersOf(run)).toEqual(['Search', 'The rest', 'Answer']);
  const { start } = run.chapters[1];
  expect(run.frameAt(start - 1).lane.frontier).toBeDefined();
  expect(run.frameAt(start).lane.frontier).toBeUndefined();
  expect(lastFrame(run).lane.answer.route).toHaveLength(12_000);
});

test('nodes beyond hopeless turns end greyed out', async () => {
  const run = await play({ mode: 'near', source: 0, target: 7, percent: 50 });
  const { view } = lastFrame(run);
  expect(view.searched.paths.map((path) => path.map((node) => node + 1).join(' '))).toEqual([
    '1 6 7 8',
    '1 3 4 5 8',
  ]);
  expect([11, 12, 13, 5].map(view.nodeTone)).toEqual(['removed', 'removed', 'removed', 'result']);
});

test('past the budget the routes are still all shown', async () => {
  const settings = { mode: 'near', source: 0, target: 11_999 };
  const run = await play(settings, generated('path', 12_000, 1));
  expect(run.dropped).toBeGreaterThan(0);
  expect(chaptersOf(run)).toEqual(['Distances', 'Search', 'Routes']);
  expect(lastFrame(run).narration).toContain('1 route leads');
});

test('the labels’ no ends the run, and their yes leads into the same search', async () => {
  const refused = await play({ mode: 'search', guard: true, source: 1, target: 16 });
  expectPlayable(refused);
  expect(chaptersOf(refused)).toEqual(['Labels']);
  expect(lastFrame(refused).narration).toContain('The search never starts');

  const [plain, guarded] = [
    await play({ mode: 'search' }),
    await play({ mode: 'search', guard: true }),
  ];
  expectPlayable(guarded);
  expect(story(guarded).slice(-plain.lastStep - 1)).toEqual(story(plain));
});

test.each(SEARCHES)('the guard answers for the edges that %s follows', async (search) => {
  // Made undirected and directed again, the graph has edges both ways, and its walk only one.
  const { arrays } = await open(textSource('a b c', { format: 'paths', directed: false }));
  const asked = { mode: 'search', search, source: 2, target: 0 };
  const source = { kind: 'arrays', arrays, directed: true };
  const plain = lastFrame(await play(asked, source)).lane.answer.isFound;
  expect(plain).toBe(/adjacency|bidirectional/.test(search));
  expect(chaptersOf(await play({ ...asked, guard: true }, source)).length > 1).toBe(plain);
});
