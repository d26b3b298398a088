import { listed } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import { intervalName } from '../frame';
import { build, packagesView, pathsFrom, randomPackages } from './packages';

export const cutIntervals: TaskKind = {
  id: 'intervals',
  title: 'Find the intervals',
  family: 'do',
  section: 'intervals',
  async make(random, level) {
    const packages = randomPackages(random, level);
    const built = await build(packages, 'intervals');
    const { intervals: all, numbers } = built.last.known;
    const [node, intervals] =
      random.pick([...all].filter(([, own]) => own.length > Math.min(level, 2))) ?? [];
    if (node === undefined || !intervals) return undefined;
    const [[asked = ''], numbered] = [built.namesOf([node]), built.namesOf(numbers.keys())];
    const [paths, solution] = [
      pathsFrom(packages, asked),
      intervals.map(([first]) => String(first)),
    ];
    const inner = intervals.find(([first, last]) => last > first)?.[1];
    const gap = (intervals[0]?.[1] ?? 0) + 1;
    if (inner === undefined) return undefined;
    const why = (number: number): string =>
      paths.has(numbered[number] ?? '')
        ? `${asked} reaches ${number}, but ${number - 1} too. Numbers that touch are in one interval.`
        : `Number ${number} is ${numbered[number]}, which ${asked} does not reach.`;
    return {
      input: { arrows: packages.arrows, numbered, asked },
      situation: `Each package has its number beside it. ${asked} stores the numbers of all that it reaches, its own too, in as few intervals as possible.`,
      question: `At which numbers do the intervals of ${asked} start?`,
      form: 'set',
      things: 'numbers',
      picture: () => [
        packagesView(packages, (it) => ({
          note: String(numbered.indexOf(it)),
          tone: it === asked ? 'done' : undefined,
        })),
        {
          type: 'rows',
          rows: [
            {
              label: 'Numbers',
              cells: range(0, numbered.length).map((it) => ({ text: it, pick: String(it) })),
            },
          ],
        },
      ],
      solution,
      because: `Its intervals are ${listed(intervals.map(intervalName))}.`,
      hint: `List the numbers of all that ${asked} reaches, in rising order. An interval starts after each gap.`,
      mistakes: {
        touching: [[String(inner)], why(inner)],
        unreached: [[String(gap)], why(gap)],
        onlyOne: [
          solution.slice(0, 1),
          `One interval from there would hold numbers that ${asked} does not reach. Another starts after each gap.`,
        ],
      },
      explain: ({ given }) =>
        given
          ? why(Number(given))
          : `${asked} reaches a number that none of your intervals can hold.`,
      replay: () => Promise.resolve(built.replay('gather', asked)),
    };
  },
};
