import { expect, test } from 'vitest';
import {
  expectPlayable,
  framesOf,
  generated,
  lastFrame,
  player,
  story,
} from '../../../tests/unit/lesson-runs';
import { REACH_METHODS } from '../../engine/services/reach-options';
import { runMaker } from './compute';
import { queueOf, reachDrawing } from './drawing';
import { edgesOf } from './frame';
import { rowsOf } from './rows';
import { SAMPLES } from './samples';
import { FIELDS } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });
const texts = (row) => row.cells.map(({ text }) => text).join(' ');

test.each(REACH_METHODS)('%s can be built and asked, on graphs of every size', async (method) => {
  const graphs = [
    ...SAMPLES.map(({ id }) => id),
    generated('grid', 9, 1),
    generated('web', 300, 3),
  ];
  for (const graph of graphs) {
    for (const settings of [{}, { from: 0, to: 7 }, { from: 4, to: 5 }, { mode: 'build' }]) {
      const run = await play({ method, ...settings }, graph);
      // On a larger graph, a build shows only its result.
      if (settings.mode && lastFrame(run).graph.scale !== 'small')
        expect(story(run).at(-1)).toContain('up to 64 nodes');
      else expectPlayable(run);
      for (const frame of framesOf(run)) {
        expect(reachDrawing(frame).nodes).toHaveLength(frame.graph.info.nodes);
        expect(rowsOf(frame).map(texts).join()).not.toContain('undefined');
      }
    }
  }
});

test('the usual question is the dearest no, and an interval answers it', async () => {
  expect(story(await play({ method: 'intervals' })).at(-1)).toBe(
    'No, A does not reach I: no interval holds the number. That took 4 reads (2 to look up the supernodes), where a plain search takes 11.',
  );
});

test('the page shows the lists that the engine built', async () => {
  const rows = async (settings) => rowsOf(lastFrame(await play(settings))).map(texts);
  expect(await rows({})).toEqual(['H G D {A, B, C}', 'I']);
  expect(await rows({ mode: 'build', method: 'chains' })).toEqual([
    '{A, B, C} D E F G',
    '{A, B, C} D F E G',
  ]);
  expect((await rows({ mode: 'build', method: 'intervals' })).slice(-2)).toEqual(['1–3 8', '0–7']);
});

test('the queue on show starts with the node that is placed next', async () => {
  const frames = framesOf(
    await play({ mode: 'build', method: 'topological' }, generated('uniform', 30, 1)),
  );
  const placing = frames.flatMap(({ event }, at) =>
    event?.type === 'place' ? [[frames[at - 1], event.node]] : [],
  );
  expect(placing.length).toBeGreaterThan(10);
  for (const [before, node] of placing) expect(queueOf(before, edgesOf(before))[0]).toBe(node);
});

test('the comparison names a refusal with its reason', async () => {
  const run = await play({ mode: 'compare' }, generated('web', 1200, 3));
  expectPlayable(run);
  expect(story(run)[3]).toBe(
    'Every answer: refused. The closure would pass the limit of 1,000 nodes; use the method labels.',
  );
});
