import { expect, test } from 'vitest';
import {
  chaptersOf,
  countersOf,
  expectPlayable,
  framesOf,
  lastFrame,
  player,
  questionsOf,
  story,
} from '../../../tests/unit/lesson-runs';
import { runMaker } from './compute';
import { SAMPLES } from './samples';
import { FIELDS, MODES } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });

test.each(MODES)('%s can be played on every sample', async (mode) => {
  for (const { id } of SAMPLES) expectPlayable(await play({ mode }, id));
});

test('a list is encoded stage by stage, and its words add up to its record', async () => {
  const run = await play();
  expect(chaptersOf(run)).toEqual(['Gaps', 'Candidates', 'Copying', 'Intervals', 'Codes']);
  const { scene, narration } = lastFrame(run);
  expect(scene.gaps.gaps.join(' ')).toBe('11 0 1 0 0 4 0 0 0 0 15 40 28 24');
  const record = scene.words.map(({ digits }) => digits).join('');
  expect(narration).toContain(`takes ${record.length} bits instead of 480`);
  const answers = questionsOf(run).map(({ right }) => String(right));
  expect(answers.slice(0, 6)).toEqual(['11', '25', '110111111', '2, 1', '145', '0001111']);
});

test('the limit on depth changes the choice', async () => {
  const choice = async (maxChain) => lastFrame(await play({ node: 28, maxChain })).scene.choose;
  expect([await choice(3), await choice('none')]).toMatchObject([
    { reference: 26 },
    { reference: 27 },
  ]);
});

test('each cycle is found, shown as a trap, and cut where its arrow goes', async () => {
  const run = await play({ mode: 'similarity' });
  const cuts = framesOf(run).filter(({ step }) => step?.type === 'cut');
  expect(cuts.map((frame) => countersOf(frame)['cycles cut'])).toEqual([1, 2]);
  for (const { at, step, history } of cuts) {
    expect(run.frameAt(at - 1).narration).toContain('would never finish');
    expect(history.arrowOf(step.nodes[0])).toMatchObject({ reference: step.nodes[1], cutAt: at });
  }
  const last = lastFrame(run);
  expect(countersOf(last).references).toBe(last.lists.built.statistics.references);
});

test('a chain is opened downwards and decoded upwards', async () => {
  const run = await play({ mode: 'chains', node: 27 });
  expect(framesOf(run).map(({ depth }) => depth)).toEqual([3, 3, 2, 1, 0, 0, 1, 1, 2, 2, 3, 3, 3]);
  expect(countersOf(lastFrame(run))).toEqual({ depth: 3, 'records opened': 4, 'lists decoded': 4 });
});

test('the trade tells a loss as a loss', async () => {
  const run = await play({ mode: 'trade', method: 'similarity' }, 'refs-four');
  expect(chaptersOf(run)).toEqual(['No references', 'Deeper chains', 'Verdict']);
  expect(story(run).at(-1)).toMatch(/larger in real bits, and .* smaller in the word/);
});

test('offsets are shown from where the lists stop being empty', async () => {
  const narrations = framesOf(await play({ mode: 'offsets' })).map(({ narration }) => narration);
  expect(narrations[0]).toContain('The first 20 lists are empty');
  expect(narrations[1]).toMatch(/^Offset 20 is 20 /);
});
