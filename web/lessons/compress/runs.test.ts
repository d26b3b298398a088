import { expect, test } from 'vitest';
import {
  expectPlayable,
  framesOf,
  generated,
  lastFrame,
  player,
  story,
} from '../../../tests/unit/lesson-runs';
import { COMPRESSORS } from '../../engine/services/compress-options';
import { numbered } from '../../kit/sample';
import { runMaker } from './compute';
import { SAMPLES } from './samples';
import { FIELDS } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });
const ODD = [
  [[]],
  [[0]],
  [[], [], []],
  [
    [0, 1],
    [0, 1],
  ],
].map((lists) => numbered(lists)());
const GRAPHS = [...SAMPLES.slice(0, 7).map(({ id }) => id), ...ODD, generated('web', 150, 6)];

test('each of the eight methods wins on one sample', async () => {
  const winners = [];
  for (const { id } of SAMPLES) {
    const run = await play({}, id);
    expectPlayable(run);
    winners.push(lastFrame(run).contest.ranking[0].contender);
  }
  expect(winners).toEqual([...COMPRESSORS, 'k2', 'refs']);
});

test('a loss is told as a loss, and a refusal with its reason', async () => {
  const told = story(await play({}, generated('path', 200_000, 1)));
  expect(told.at(-1)).toMatch(/^Markers: refused\. .*1\.0 GiB; the limit is 1 GiB\.$/);
  expect(told.join()).toMatch(/Re-Pair bets.*No pair stands.* times as large as the baseline/);
}, 60_000);

test('shuffling changes the ranking', async () => {
  const winner = async (order) =>
    lastFrame(await play({ order }, 'compress-shapes')).contest.ranking[0].contender;
  expect([await winner('file'), await winner('random')]).toEqual(['patterns', 'chunks']);
});

test.each(COMPRESSORS)('%s builds to the size that it has in the contest', async (method) => {
  for (const graph of GRAPHS) {
    const run = await play({ mode: 'build', method, order: 'degree' }, graph);
    expectPlayable(run);
    const { ranking } = lastFrame(await play({ order: 'degree' }, graph)).contest;
    expect(lastFrame(run).facts.bits).toBe(ranking.find((it) => it.contender === method).bits);
  }
});

test.each(COMPRESSORS)('the steps of decoding by %s add up to the node’s list', async (method) => {
  for (const graph of GRAPHS) {
    const run = await play({ mode: 'decode', method, order: 'random' }, graph);
    expectPlayable(run);
    const [folded, { ordered, node, list, rows }] = framesOf(run).slice(-2);
    const successors = [...ordered.graph.successors(ordered.nodes[node])];
    expect(list.map((place) => ordered.nodes[place]).sort((a, b) => a - b)).toEqual(successors);
    expect(folded.rows[1]).toEqual(rows[1]);
  }
});

test('a row’s pieces are shown in the order in which they are stored', async () => {
  const lists = Array.from({ length: 128 }, (_, node) => (node === 0 ? [44] : []));
  const { rows } = (await play({ mode: 'build', method: 'markers' }, numbered(lists)())).frameAt(1);
  expect(rows[0].cells.map(({ text }) => text)).toEqual(['1 000000', '1 001101', '1 000000 × 2']);
});
