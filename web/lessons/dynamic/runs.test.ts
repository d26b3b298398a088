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
} from '../../../tests/unit/lesson-runs';
import { isBridgeOf } from './calls';
import { PROPERTIES } from '../../engine/connectivity';
import { equivalentDrawing } from './equivalent-drawing';
import { covers } from './schedule';
import { runMaker } from './compute';
import { SAMPLES } from './samples';
import { FIELDS, MODES } from './settings';

const play = player({ runMaker, FIELDS, SAMPLES });

test.each(MODES)('%s can be played on every sample', async (mode) => {
  for (const property of PROPERTIES)
    for (const { id } of SAMPLES) expectPlayable(await play({ mode, property, search: true }, id));
});

test.each(PROPERTIES)(
  '%s draws each equivalent graph at the size that the engine gives',
  async (property) => {
    for (const graph of [...SAMPLES.map(({ id }) => id), generated('uniform', 30, 2)]) {
      const reduced = framesOf(await play({ property }, graph)).filter(
        ({ line }) => line === 'reduced' || line === 'answer',
      );
      expect(reduced.length).toBeGreaterThan(0);
      for (const { step, scene } of reduced) {
        const { nodes, edges } = equivalentDrawing(step, step.call, scene);
        const [shown, lines] = [nodes, edges].map((all) => all.filter(({ isGone }) => !isGone));
        expect({ nodes: shown.length, edges: lines.length }).toEqual(step.call.events.reduced.size);
      }
    }
  },
);

test('failures add up, and a pair is proved without them', async () => {
  const trial = async (settings) =>
    (await play({ mode: 'split', ...settings }, 'dynamic-rings')).frameAt(0);
  expect((await trial({ fail: '2-4' })).narration).toContain('no node is cut off');
  expect((await trial({ fail: '2-4_2-6_999' })).survey.cutOff).toHaveLength(4);
  expect((await trial({ fail: '2-4', point: 1 })).narration).toContain(
    '1 of 3: without C–F as well',
  );
  expect((await trial({ from: 0, to: 4 })).proven.witness.cut).toBeUndefined();
  expect((await trial({ from: 0, to: 4, fail: '2-4' })).narration).toContain(
    'No: every path between them crosses the bridge C–F',
  );
});

test('a query is predicted before its cycles melt, and every query is counted', async () => {
  const run = await play();
  const asked = questionsOf(run).filter(({ kind }) => kind === 'answer');
  const { result, schedule } = lastFrame(run);
  for (const { right, frame } of asked) {
    expect(frame.line).not.toBe('contract');
    const answer = result.answers[schedule.queriesBefore(frame.span.start)];
    expect(right[0] === 'Two or more').toBe(answer === 1);
  }
  expect(new Set(asked.map(({ right }) => right[0])).size).toBeGreaterThan(1);
  expect(countersOf(lastFrame(run)).answered).toBe('10 of 10');
});

test('one query descends a chapter at a time', async () => {
  const depths = [0, 1, 2, 3, 4].map((depth) => `Depth ${depth}`);
  expect(chaptersOf(await play({ mode: 'one', query: 3 }))).toEqual([...depths, 'Summary']);
});

test('the first range melts its triangle, and keeps its bridges', async () => {
  const { step, schedule } = framesOf(await play()).find(({ line }) => line === 'contract');
  const named = (nodes) =>
    nodes
      .map((node) => schedule.graph.name(node))
      .sort()
      .join('');
  const melted = [...step.call.members.after.values()].filter((members) => members.length > 1);
  expect(melted.map(named)).toEqual(['ABC']);
  const cycle = step.call.edges.filter((ends) => !isBridgeOf(step.call)(ends));
  expect(cycle.map(named).sort()).toEqual(['AB', 'AC', 'BC']);
});

test.each([1, 63, 64, 65, 640, 1000])(
  'a schedule of %i counts its edges as a plain scan does',
  async (operations) => {
    const { schedule } = lastFrame(await play({ operations }, generated('uniform', 40, 2)));
    const { starting, actions } = schedule.columns;
    const lifetimes = [
      ...schedule
        .startingEdges()
        .map((ends, edge) => ({ ends, start: 0, end: starting[3 * edge + 2] })),
      ...[...actions].flatMap((action, at) => (action === 0 && schedule.lifetime(at)) || []),
    ];
    const moments = [0, 1, 2, 63, 64, 65, 127, 128, 300, 639, 640, 999, 1000].filter(
      (at) => at <= operations,
    );
    for (const start of moments) {
      const living = lifetimes.filter((edge) => covers(edge, { start, end: start }));
      expect(schedule.edgesBefore(start)).toBe(living.length);
      expect(schedule.livingEdges(start)).toEqual(living.map(({ ends }) => ends));
      for (const end of moments.filter((at) => at >= start)) {
        expect(schedule.edgesThrough({ start, end })).toBe(
          living.filter((edge) => edge.end >= end).length,
        );
      }
    }
  },
);
