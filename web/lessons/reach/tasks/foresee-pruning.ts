import { listed } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import { build, childrenOf, packagesView, pathsFrom, randomPackages } from './packages';

export const foreseePruning: TaskKind = {
  id: 'pruning',
  title: 'Foresee the pruning',
  family: 'foresee',
  section: 'labels',
  async make(random, level) {
    const packages = randomPackages(random, level);
    const [built, { names, arrows }] = [await build(packages, 'labels'), packages];
    const { landmarks, ins } = built.last.known;
    const turns = built.namesOf(landmarks.slice(0, 1 + random.between(1, 1 + level)));
    const [earlier, asked = ''] = [turns.slice(0, -1), turns.at(-1)];
    const others = (all: Iterable<string>): string[] =>
      [...all].filter((it) => it !== asked).sort();
    const solution = others(
      names.filter((_, node) => built.namesOf(ins.get(node)).includes(asked)),
    );
    const reached = others(pathsFrom(packages, asked).keys());
    const around = others(
      pathsFrom({ arrows: arrows.filter(([, to = '']) => !earlier.includes(to)) }, asked).keys(),
    );
    if (solution.length < 2 || around.length === solution.length) return undefined;
    const coverOf = (name: string): string | undefined =>
      earlier.find((it) => reached.includes(it) && pathsFrom(packages, it).has(name));
    return {
      input: { arrows, earlier, asked },
      situation: `${listed(earlier)} ${earlier.length === 1 ? 'has had its turn as a landmark' : 'have had their turns as landmarks'}. ${asked} is next, and searches forward along the arrows.`,
      question: `Which other packages get ${asked} in their In lists?`,
      form: 'set',
      things: 'packages',
      picture: () => [
        packagesView(
          packages,
          (it) =>
            it === asked
              ? { tone: 'waiting', role: 'next' }
              : earlier.includes(it)
                ? { tone: 'done', role: 'earlier' }
                : {},
          { of: 'nodes', only: others(names) },
        ),
      ],
      solution,
      because: `${asked} reaches them, and no path to them passes an earlier landmark. For the rest, the lists have the answer already.`,
      hint: `Find all that ${asked} reaches. Then strike out each earlier landmark among those, and all that it reaches.`,
      mistakes: {
        unpruned: [
          reached,
          `Those are all that ${asked} reaches. Where an earlier landmark already says so, the search is pruned.`,
        ],
        wayRound: [
          around,
          'You were right to stop at the earlier landmarks. But what those reach is pruned too, even if the search gets there by another way.',
        ],
        children: [
          childrenOf(packages, asked),
          'Those are its children. The search goes on from each that it labels, and labels none that is covered already.',
        ],
      },
      explain({ given }) {
        if (!given)
          return `${asked} reaches another package, with no earlier landmark on any way there.`;
        const cover = coverOf(given);
        return cover
          ? `The lists already say that ${asked} reaches ${given}, through the landmark ${cover}.`
          : `${asked} does not reach ${given}.`;
      },
      replay: () => Promise.resolve(built.replay('landmark', asked)),
    };
  },
};
