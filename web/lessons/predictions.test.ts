// Predict is held to the rules of Practise, in every mode of every lesson.
import { beforeAll, describe, expect, test } from 'vitest';
import { expectSentences, generated, player } from '../../tests/unit/lesson-runs';
import { Player } from '../player/player.svelte';
import { faultIn, rightAnswer } from '../player/questions';
import { numbered } from '../kit/sample';
import { range } from '../views/geometry';
import { Random } from '../views/seeded';
import { flipped, noisyCamps, scattered, tree } from './compress/regular';

const SEEDS = range(1, 201);
const guides = import.meta.glob('./*/guide/*.svelte', {
  eager: true,
  query: '?raw',
  import: 'default',
});
const parts = import.meta.glob('./*/{compute,settings,samples}.ts');
const VARIANTS = {
  paths: [
    { mode: 'search', search: 'links' },
    { mode: 'search', search: 'bidirectional' },
    { mode: 'search', search: 'bfs-adjacency', guard: true },
  ],
  reach: ['supernodes', 'topological', 'intervals'].map((method) => ({ mode: 'build', method })),
  compress: ['virtual', 'chunks', 'patterns', 'summary', 'markers']
    .map((method) => ({
      mode: 'build',
      method,
    }))
    .concat(['virtual', 'patterns'].map((method) => ({ mode: 'decode', method }))),
  index: [{ method: 'runs' }],
  dynamic: [
    { search: true },
    { property: 'connected' },
    { property: '2-vertex' },
    { property: '2-vertex', search: true },
    { property: '3-edge' },
  ],
};

const GRAPHS = {
  k2: (seed) => generated('uniform', 7, 1, seed),
  // A compressor has nothing to do on a graph without regularity.
  compress(seed, { method }) {
    const [random, size] = [new Random(seed), 8 + (seed % 5)];
    if (method === 'markers') return numbered(scattered(random, size, 1))();
    if (method === 'chunks') return numbered(flipped(tree(random, size), [[0, 0]]))();
    return numbered(noisyCamps(random, size, 3))();
  },
};

const cases = [];
for (const lesson of new Set(Object.keys(parts).map((path) => path.split('/')[1]))) {
  const own = Object.keys(parts).filter((path) => path.startsWith(`./${lesson}/`));
  const module = Object.assign({}, ...(await Promise.all(own.map((path) => parts[path]()))));
  const modes = module.MODES.flatMap(([mode]) =>
    ['stored', 'split', 'compare', 'contest'].includes(mode) ? [] : { mode },
  );
  for (const settings of [...modes, ...(VARIANTS[lesson] ?? [])])
    cases.push([lesson, Object.values(settings).join(' '), settings, player(module)]);
}

/** The questions of a quiz, as a student is shown them. */
function quizOf(run, seed) {
  const student = new Player();
  student.load(run);
  student.predict(seed);
  return student.quiz.steps.map(() => {
    student.nextQuestion();
    const { question } = student;
    student.reveal('shown');
    return question;
  });
}

describe.each(cases)('%s, %s, over 200 seeds', (lesson, _name, settings, play) => {
  const quizzes = [];
  beforeAll(async () => {
    // The small graphs that shared links to predictions name.
    for (const seed of SEEDS) {
      const graph = GRAPHS[lesson]?.(seed, settings) ?? generated('clustered', 8, 2, seed);
      quizzes.push(quizOf(await play(settings, graph), seed));
    }
  }, 240_000);

  test('there is always something to predict', async () => {
    expect(SEEDS.filter((_, at) => quizzes[at].length === 0)).toEqual([]);
    expect(quizOf(await play(settings), 1).length).toBeGreaterThan(0);
  });

  test('every wrong choice has a reason, and every question a section of the guide', () => {
    const guide = Object.keys(guides)
      .filter((path) => path.startsWith(`./${lesson}/`))
      .map((path) => guides[path])
      .join();
    for (const question of quizzes.flat()) {
      const { choices, many, section } = question;
      const right = range(0, choices.length).filter((at) => choices[at].isRight);
      expect(faultIn(question, right)).toBeUndefined();
      for (const at of range(0, choices.length).filter((at) => !right.includes(at)))
        expectSentences(faultIn(question, many ? [...right, at] : [at]));
      if (many) expectSentences(faultIn(question, right.slice(1)));
      expect(guide.includes(`<section id="${section}">`), section).toBe(true);
    }
  });

  test('no blind strategy beats chance by more than ten points', () => {
    const asked = quizzes.flat();
    const byLength = ({ choices }, sign) =>
      range(0, choices.length).sort(
        (a, b) => sign * (choices[b].label.length - choices[a].label.length),
      );
    const strategies = {
      first: () => [0],
      last: ({ choices }) => [choices.length - 1],
      longest: (question) => byLength(question, 1).slice(0, 1),
      shortest: (question) => byLength(question, -1).slice(0, 1),
      'same as before': ({ kind, prompt, choices }, at) => {
        // To remember the answer to the very same question is not blind.
        const before = asked
          .slice(Math.max(0, at - 30), at)
          .findLast((other) => other.kind === kind && other.prompt !== prompt);
        return [
          Math.max(
            0,
            choices.findIndex(({ label }) => before && label === rightAnswer(before)),
          ),
        ];
      },
    };
    const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
    // Where several may be picked, a guess is as lucky as one of the right size.
    const ways = (all, picked) => (picked === 0 ? 1 : (all * ways(all - 1, picked - 1)) / picked);
    const chance = mean(
      asked.map(
        ({ choices }) => 1 / ways(choices.length, choices.filter(({ isRight }) => isRight).length),
      ),
    );
    const scores = Object.entries(strategies).map(([name, strategy]) => [
      name,
      mean(
        asked.map((question, at) =>
          Number(faultIn(question, strategy(question, at)) === undefined),
        ),
      ) - chance,
    ]);
    expect(scores.filter(([, lead]) => lead > 0.1).join()).toBe('');
  });
});
