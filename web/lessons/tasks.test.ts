import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { expectSentences } from '../../tests/unit/lesson-runs';
import { GOALS, SOLVERS } from '../../tests/unit/task-oracles';
import { Attempt } from '../kit/practise/attempt.svelte';
import { isOrdered } from '../kit/practise/marking';
import { picksOf, sorted } from '../kit/practise/picks';
import { exerciseAt, numbersOf } from '../kit/practise/task-set';
import { settingsFrom } from '../kit/settings-address';
import { range } from '../views/geometry';
import { Random } from '../views/seeded';

vi.mock('../kit/practise/results', () => ({ resultOf() {}, noteResult() {} }));

const SEEDS = range(1, 201);
// Not eagerly, which would load them before the engine is in place.
const loaded = async (modules) =>
  Object.fromEntries(
    await Promise.all(Object.entries(modules).map(async ([path, load]) => [path, await load()])),
  );
const parts = await loaded(import.meta.glob('./*/{compute,settings}.ts'));
const lessons = Object.entries(await loaded(import.meta.glob('./*/tasks/all.ts'))).map(
  ([path, { TASKS }]) => [path.split('/')[1], TASKS],
);
const guides = import.meta.glob('./*/guide/*.svelte', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Enters an answer as a student would, and gives the first thing that the page says. */
async function feedbackOn(exercise, answer) {
  const attempt = new Attempt(exercise, {});
  if (['number', 'options'].includes(exercise.task.form)) attempt.enter(answer);
  else for (const pick of answer) if (!attempt.feedback) await attempt.pick(pick);
  if (!attempt.feedback) await attempt.check();
  return attempt.feedback.text;
}

const isAccepted = async (exercise, answer) =>
  (await feedbackOn(exercise, answer)).startsWith('Right');
const share = (flags) => flags.filter(Boolean).length / flags.length;

describe.each(lessons)('%s', (lesson, versions) => {
  const kinds = Object.values(versions).at(-1);

  test('its first six tasks are of six kinds and all four families, each taught in the guide', () => {
    expect(new Set(kinds.slice(0, 6).map(({ title }) => title)).size).toBe(6);
    expect(new Set(kinds.slice(0, 6).map(({ family }) => family)).size).toBe(4);
    const guide = Object.entries(guides).flatMap(([path, text]) =>
      path.startsWith(`./${lesson}/`) ? text : [],
    );
    for (const { section } of kinds) expect(guide.join()).toContain(`<section id="${section}">`);
  });

  test.each(Object.keys(versions))(
    'a seed of version %s gives the tasks that it always has',
    async (version) => {
      const lines = [];
      for (const seed of [7, 2 ** 32 - 1]) {
        const set = { version, seed, kinds: versions[version] };
        for (const task of seed === 7 ? numbersOf(set) : range(19, 25)) {
          const { kind, options, task: made } = await exerciseAt(set, task);
          const { input, solution } = made;
          lines.push(JSON.stringify({ seed, task, kind: kind.id, input, solution, options }));
        }
      }
      const [file, text] = [
        `tests/fixtures/tasks-v${version}/${lesson}.jsonl`,
        `${lines.join('\n')}\n`,
      ];
      // Only a file that is missing is written, so a released one cannot be updated by accident.
      if (process.env.UPDATE_PROMISES)
        try {
          writeFileSync(file, text, { flag: 'wx' });
        } catch {
          /* It is there. */
        }
      expect(text).toBe(readFileSync(file, 'utf8'));
    },
  );

  describe.each(kinds.map((kind, at) => [kind.id, kind, at]))(
    '%s, over 200 seeds',
    (id, kind, at) => {
      const [all, draws] = [[], [0, 0, 0]];
      beforeAll(async () => {
        for (const seed of SEEDS) {
          const level = 1 + Math.floor((3 * (seed - 1)) / SEEDS.length);
          const make = (...args) => (draws[level - 1]++, kind.make(...args));
          const set = { seed, kinds: kinds.with(at, { ...kind, make }) };
          all.push({ level, ...(await exerciseAt(set, (level - 1) * kinds.length + at + 1)) });
        }
      }, 240_000);

      /** What could be entered without a thought, in the order in which it shows. */
      function choicesOf({ task, options }) {
        if (task.form !== 'number') return task.form === 'options' ? options : picksOf(task);
        const numbers = all.map(({ task }) => Number(task.solution));
        return range(Math.min(...numbers), Math.max(...numbers) + 1).map(String);
      }

      function guessFor(exercise, random) {
        const { form, solution } = exercise.task;
        const choices = choicesOf(exercise);
        return form === 'keys'
          ? solution.map(() => random.pick(choices))
          : random.sample(choices, solution.length);
      }

      test('there is something to do, and the engine’s answer is accepted', async () => {
        for (const exercise of all) {
          const { situation, question, hint, because, solution } = exercise.task;
          expect(solution.length).toBeGreaterThan(0);
          expect(choicesOf(exercise)).toEqual(expect.arrayContaining(solution));
          expect(await feedbackOn(exercise, solution)).toMatch(/^Right\. /);
          expect(await feedbackOn(exercise, [])).toMatch(/^Not yet\. /);
          [situation, question, hint, because].forEach(expectSentences);
        }
      });

      test('a task takes so few draws that no seed can be expected to run out of them', () => {
        expect(Math.max(...draws) / (SEEDS.length / 3)).toBeLessThan(80);
      });

      test('seeds differ in substance', () => {
        expect(new Set(all.map(({ task }) => JSON.stringify(task.input))).size).toBeGreaterThan(
          160,
        );
      });

      test('no blind strategy beats chance by more than ten points', async () => {
        const random = new Random(1);
        const sized = (order) => (exercise) =>
          order(choicesOf(exercise)).slice(0, exercise.task.solution.length);
        const strategies = {
          first: sized((choices) => choices),
          last: sized((choices) => choices.toReversed()),
          longest: sized((choices) => choices.toSorted((a, b) => b.length - a.length)),
          everything: ({ task }) => (task.form === 'set' ? picksOf(task) : []),
          'same as before': (exercise, at) =>
            all.at(at - 1).task.solution.filter((it) => choicesOf(exercise).includes(it)),
        };
        async function scoreOf(strategy) {
          const verdicts = [];
          for (const [at, exercise] of all.entries())
            verdicts.push(await isAccepted(exercise, strategy(exercise, at)));
          return share(verdicts);
        }
        const isSingle =
          kind.family !== 'design' && ['one', 'number', 'options'].includes(all[0].task.form);
        const chance = isSingle
          ? all.reduce((sum, exercise) => sum + 1 / choicesOf(exercise).length / all.length, 0)
          : await scoreOf((exercise) => guessFor(exercise, random));
        expect(chance).toBeLessThan(0.3);
        for (const [name, strategy] of Object.entries(strategies))
          expect(await scoreOf(strategy), name).toBeLessThanOrEqual(chance + 0.1);
      });

      test('a wrong answer can be watched in Explore', async () => {
        const [{ FIELDS }, { runMaker }] = ['settings', 'compute'].map(
          (part) => parts[`./${lesson}/${part}.ts`],
        );
        for (const { task, mistakes, isStepwise } of all.filter((_, at) => at % 20 === 0)) {
          const answer = isStepwise
            ? task.solution.slice(0, 1)
            : (mistakes[0]?.answer ?? task.solution);
          const {
            graph: document,
            settings: { step, ...asked },
          } = await task.replay(answer);
          const parameters = Object.fromEntries(
            Object.entries(asked).map(([key, value]) => [key, String(value)]),
          );
          const { settings, bad } = settingsFrom(FIELDS, parameters, document.graph.info.nodes);
          expect([bad, Object.keys(asked).filter((key) => !(key in FIELDS))]).toEqual([[], []]);
          const run = await runMaker()(document.graph, settings);
          if (step !== undefined && step !== 'end') expect(range(1, run.lastStep)).toContain(step);
        }
      });

      if (kind.family === 'design') {
        test('it accepts just the inputs that meet the goal, and says how the others miss it', async () => {
          const [random, reasons] = [new Random(2), new Set()];
          let otherSolutions = 0;
          for (const exercise of all) {
            const { solution, input } = exercise.task;
            const unused = choicesOf(exercise).filter((it) => !solution.includes(it));
            const near = () =>
              unused.length > 0
                ? solution.with(random.below(solution.length), random.pick(unused))
                : [...solution.slice(2), ...solution.slice(0, 2)];
            for (const answer of [solution, near(), near(), guessFor(exercise, random)]) {
              const feedback = await feedbackOn(exercise, answer);
              const isRight = feedback.startsWith('Right');
              expect(
                GOALS[`${lesson} ${id}`](input, answer) ?? isRight,
                JSON.stringify([input, answer, feedback]),
              ).toBe(isRight);
              expectSentences(feedback);
              if (!isRight) reasons.add(feedback);
              else if (answer !== solution) otherSolutions++;
            }
          }
          expect(otherSolutions).toBeGreaterThan(10);
          expect(reasons.size).toBeGreaterThan(10);
        });
        return;
      }

      test('the rules that the page states give the engine’s answer', () => {
        for (const { task, level } of all) {
          const plain = (answer) => (isOrdered(task) ? answer : sorted(answer));
          expect(plain(task.solution), JSON.stringify(task.input)).toEqual(
            plain(SOLVERS[`${lesson} ${id}`](task.input, level, task).map(String)),
          );
        }
      });

      test('each modelled mistake gets its own reason, and any other slip gets one too', async () => {
        const [random, told] = [new Random(3), new Map()];
        for (const exercise of all) {
          const { task, mistakes } = exercise;
          for (const name of Object.keys(task.mistakes)) told.set(name, told.get(name) ?? 0);
          for (const { name } of mistakes) {
            const [answer, reason] = task.mistakes[name];
            expect(await feedbackOn(exercise, answer)).toBe(`Not yet. ${reason}`);
            expectSentences(reason);
            told.set(name, told.get(name) + 1);
          }
          expect(new Set(mistakes.map(({ reason }) => reason)).size).toBe(mistakes.length);
          const slips = [
            guessFor(exercise, random),
            task.solution.slice(0, -1),
            [...task.solution, random.pick(choicesOf(exercise))],
          ];
          for (const slip of slips) expectSentences(await feedbackOn(exercise, slip));
        }
        expect(told.size).toBeGreaterThanOrEqual(3);
        expect([...told].filter(([, seeds]) => seeds < 10)).toEqual([]);
      });
    },
  );
});
