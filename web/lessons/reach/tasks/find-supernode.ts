import type { TaskKind } from '../../../kit/practise/task';
import { build, childrenOf, packagesView, pathsFrom, randomPackages } from './packages';

export const findSupernode: TaskKind = {
  id: 'supernode',
  title: 'Find a supernode',
  family: 'do',
  section: 'cycles',
  async make(random, level) {
    const packages = randomPackages(random, level, true);
    const built = await build(packages, 'supernodes');
    const large = [...built.last.known.members.values()].filter(
      ({ length }) => length > 3 && length < 5 + level,
    );
    const members = built.namesOf(random.pick(large));
    const asked = random.pick(members);
    if (!asked) return undefined;
    const [solution, reached] = [members.filter((it) => it !== asked), pathsFrom(packages, asked)];
    const others = packages.names.filter((it) => !members.includes(it));
    const [after, before] = [
      others.find((it) => reached.has(it)),
      others.find((it) => pathsFrom(packages, it).has(asked)),
    ];
    const near = solution.filter(
      (it) => childrenOf(packages, asked).includes(it) || childrenOf(packages, it).includes(asked),
    );
    if (!after || !before || near.length === solution.length) return undefined;
    const why = (name: string): string =>
      reached.has(name)
        ? `${asked} reaches ${name}, by ${reached.get(name)}, but no path leads back.`
        : `No path leads from ${asked} to ${name}. A supernode needs one each way.`;
    return {
      input: { arrows: packages.arrows, asked },
      situation: 'An arrow leads from each package to those that it uses.',
      question: `Which other packages share a supernode with ${asked}?`,
      form: 'set',
      things: 'packages',
      picture: () => [
        packagesView(packages, (it) => (it === asked ? { tone: 'done', role: 'asked' } : {}), {
          of: 'nodes',
          only: packages.names.filter((it) => it !== asked),
        }),
      ],
      solution,
      because: `${asked} reaches each of them, and each reaches ${asked}.`,
      hint: `First find all that ${asked} reaches. Of those, keep the ones from which a path leads back.`,
      mistakes: {
        onlyReached: [[after], why(after)],
        onlyReaching: [[before], why(before)],
        neighbours: [
          near,
          `Those are right, but some are missing. The way from ${asked} and back may be longer.`,
        ],
      },
      explain: ({ given }) =>
        given
          ? why(given)
          : `Another package lies on a way from ${asked} and back. It may be on a second cycle.`,
      replay: () => Promise.resolve(built.replay('contract')),
    };
  },
};
