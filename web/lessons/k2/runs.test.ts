import { expect, test } from 'vitest';
import {
  chaptersOf,
  countersOf,
  expectPlayable,
  framesOf,
  generated,
  lastFrame,
  player,
  questionsOf,
  story,
} from '../../../tests/unit/lesson-runs';
import { runMaker } from './compute';
import { SAMPLES } from './samples';
import { FIELDS, MATRICES_MODES, MODES, RASTER_MODES } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });

test.each(MODES)('%s can be played on every sample', async (mode) => {
  for (const { id } of SAMPLES) expectPlayable(await play({ mode }, id));
});

test('the worked example is built level by level, and its bits are predicted in order', async () => {
  const run = await play();
  expect(chaptersOf(run)).toEqual(['Pad', 'Level 1', 'Level 2', 'Level 3', 'Rank', 'Summary']);
  const answers = questionsOf(run).map(({ right }) => right);
  // Between the groups come the lengths of the next levels.
  expect(answers.join(' ')).toBe('1010 8 1110 1000 16 0100 1010 0100 0100');
  expect(countersOf(lastFrame(run))).toEqual({ 'bits in T': 12, 'bits in L': 16, empty: 17 });
});

test.each([{ k: 2 }, { k: 3, ones: true }])(
  'a new bit hangs from its ancestors: %o',
  async (settings) => {
    const frames = framesOf(await play(settings, generated('clustered', 20, 6)));
    const written = frames.filter(({ newBit }) => newBit);
    const ones = written.flatMap(({ newBit }) => (newBit.value ? newBit.position : []));
    // The nth group of children belongs to the nth one.
    const pathTo = (at) =>
      at === undefined ? [] : [...pathTo(ones[Math.floor(at / settings.k ** 2) - 1]), at];
    expect(written.map(({ path }) => path)).toEqual(
      written.map(({ newBit }) => pathTo(newBit.position)),
    );
    expect(written.length).toBeGreaterThan(100);
  },
);

test('a one waits until its block is cut', async () => {
  const run = await play();
  const tones = (step) => [0, 1, 2].map(run.frameAt(step).toneAt);
  expect(tones(7)).toEqual(['waiting', undefined, 'waiting']);
  expect(tones(8)).toEqual(['current', undefined, 'waiting']);
  expect(tones(9)).toEqual([undefined, undefined, 'waiting']);
});

test('a full block answers a whole row', async () => {
  const run = await play({ mode: 'successors', ones: true }, 'k2-clique');
  expect(lastFrame(run).narration).toContain('5 has 4 successors: 4, 5, 6 and 7.');
});

test.each(['link', 'successors', 'range'])(
  'the counters of %s add up to the engine’s cost',
  async (mode) => {
    const run = await play({ mode, ones: true }, generated('clustered', 40, 8));
    expect(run.frameAt(run.lastStep - 1).counters).toEqual(lastFrame(run).counters);
  },
);

test.each(MATRICES_MODES)(
  '%s can be played in each variant, on one matrix or several',
  async (mode) => {
    for (const variant of ['ones', 'two-bit']) {
      for (const source of ['k2-clique', 'k2-lines', generated('ring-of-cliques', 70, 8)]) {
        const run = await play({ mode, variant, matrix: 1 }, source);
        expectPlayable(run);
        expect(run.frameAt(run.lastStep - 1).counters).toEqual(lastFrame(run).counters);
      }
    }
  },
);

test('a 0 may be full, and C says so', async () => {
  const built = lastFrame(await play({ variant: 'two-bit' }, 'k2-clique'));
  expect(countersOf(built)).toMatchObject({
    'bits in T': 8,
    'bits in C': 6,
    'bits in L': 4,
    full: 1,
  });
  expect(built.narration).toContain(
    'save 3 bits on 1 full block and pay 5 on 5 empty, so they lose.',
  );
  const told = story(
    await play({ mode: 'link', variant: 'two-bit', row: 5, column: 6 }, 'k2-clique'),
  );
  expect(told.slice(-2).join(' ')).toMatch(
    /3 − 1 = 2 zeros. Bit 2 of C is 1: the block is full.* Yes/,
  );
});

test.each(RASTER_MODES)('%s can be played on a raster', async (mode) => {
  for (const k of [2, 3]) expectPlayable(await play({ mode, k, grid: 'example' }));
});

test('the raster wins two to one on smog, and loses on noise', async () => {
  const share = async (grid) => {
    const [ours, plain] = lastFrame(await play({ mode: 'raster', grid })).score.bars;
    return ours.value / plain.value;
  };
  expect(await share('smog')).toBeLessThan(0.5);
  expect(await share('noise')).toBeGreaterThan(1);
});

test('a repeated leaf is stored once, and a rare one is found through the marks', async () => {
  const told = story(await play({ mode: 'compact' }, 'k2-tiles')).join(' ');
  expect(told).toContain('In all, 16 leaves have 6 patterns.');
  expect(told.match(/has a new pattern/g)).toHaveLength(6);
  expect(told).toMatch(/It is marked, so it has more bits.* It has no mark/);
});

test('an order gathers a shuffled matrix, and its own cost is told', async () => {
  const run = await play({ mode: 'order', order: 'random' }, generated('ring-of-cliques', 60, 5));
  const bits = (frame) => countersOf(frame)['bits in the tree'];
  expect(bits(lastFrame(run))).toBeLessThan(0.6 * bits(run.frameAt(0)));
  expect(lastFrame(run).narration).toContain('they take 360 bits');
});
