import { expect, test } from 'vitest';
import { lastFrame, open } from '../../tests/unit/lesson-runs';
import { settingsFrom } from '../kit/settings-address';

const parts = import.meta.glob('./*/{lesson,compute,settings}.ts');

/** Ours, and then each baseline that is on show beside it. */
const COSTS = {
  k2: ({ tree: { sizes } }) => [
    sizes.tree.t + sizes.tree.l + sizes.tree.directory,
    sizes.matrix,
    sizes.arrays,
  ],
  refs: ({ lists: { built } }) => [built.totalBits, built.arrayBits],
  compress: ({ contest }) => [contest.ranking[0].bits, contest.baseline],
  paths: ({ lanes }) => lanes.map(({ cost }) => cost.entries),
  index: ({ picture }) => [picture.context.report.p.writes, picture.context.report.p.pairs],
  reach: ({ asked }) => [asked.reads, asked.searchReads],
  dynamic: ({ result: { work } }) => [work.divide, work.recompute],
};

const names = [...new Set(Object.keys(parts).map((path) => path.split('/')[1]))];

test.each(names)('%s opens on a small case that beats its baselines two to one', async (name) => {
  const part = (file) => parts[`./${name}/${file}.ts`]();
  const [{ samples, opening = { graph: samples[0].id } }] = Object.values(await part('lesson'));
  const graph = await open(await samples.find(({ id }) => id === opening.graph).source());
  const { settings, bad } = settingsFrom(
    (await part('settings')).FIELDS,
    opening,
    graph.info.nodes,
  );
  expect(bad).toEqual([]);
  const run = await (await part('compute')).runMaker()(graph, settings);
  const [ours, ...baselines] = COSTS[name](lastFrame(run));
  expect(ours).toBeGreaterThan(0);
  for (const baseline of baselines) expect(baseline / ours).toBeGreaterThanOrEqual(2);
  expect(graph.info.edges).toBeLessThan(70);
});
