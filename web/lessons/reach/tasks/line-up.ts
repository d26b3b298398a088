import { listed } from '../../../engine/wording';
import type { Mistake, TaskKind } from '../../../kit/practise/task';
import { build, childrenOf, packagesView, randomPackages } from './packages';

export const lineUp: TaskKind = {
  id: 'order',
  title: 'Line them up',
  family: 'do',
  section: 'order',
  async make(random, level) {
    const packages = randomPackages(random, level);
    const built = await build(packages, 'topological');
    const solution = built.namesOf(built.last.known.positions.keys());
    const parentsOf = (name: string): string[] =>
      packages.names.filter((it) => childrenOf(packages, it).includes(name));
    const awaited = (name: string, at: number): string[] =>
      parentsOf(name).filter((it) => solution.indexOf(it) >= at);
    const queueAt = (at: number): string[] =>
      solution.slice(at).filter((it) => awaited(it, at).length === 0);
    const why = (name: string, at: number): string =>
      awaited(name, at).length > 0
        ? `${name} must still wait for ${listed(awaited(name, at))}. Otherwise an arrow would point backward.`
        : `${name} is in the queue, but not at its front. Those that joined earlier go first.`;
    /** The first place at which a wrong rule would take another package. */
    function slip(choose: (at: number) => string | undefined, lesson: string): Mistake {
      const at = solution.findIndex((right, at) => ![undefined, right].includes(choose(at)));
      const name = at < 0 ? undefined : choose(at);
      return name
        ? [[...solution.slice(0, at), name], `${why(name, at)} ${lesson}`]
        : [undefined, lesson];
    }
    if (queueAt(0).length > 3) return undefined;
    return {
      input: packages.arrows,
      situation:
        'Queue the packages without a parent. Take the first in the queue, and queue each of its children whose parents have all been taken. Packages that are queued at the same time go in alphabetical order.',
      question: 'In which order are they taken?',
      form: 'sequence',
      things: 'packages',
      picture: () => [packagesView(packages, undefined, { of: 'nodes' })],
      solution,
      because: 'Each comes after all its parents, so every arrow points forward.',
      hint: 'Write the queue down as you go. A package joins at its back, once its last parent is taken.',
      mistakes: {
        tooEarly: slip(
          (at) =>
            childrenOf(packages, solution[at - 1] ?? '').find((it) => awaited(it, at).length > 0),
          'One parent is not enough.',
        ),
        alphabetical: slip(
          (at) => queueAt(at).sort()[0],
          'The alphabet decides only among those that join together.',
        ),
        newest: slip((at) => queueAt(at).at(-1), 'The newest goes last.'),
      },
      explain: ({ given, at }) =>
        given && solution.indexOf(given) >= at
          ? why(given, at)
          : 'Every package takes one position, and some are still waiting.',
      replay: (answer) => Promise.resolve(built.replay('place', solution[answer.length - 1])),
    };
  },
};
