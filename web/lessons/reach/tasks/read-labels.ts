import { listed } from '../../../engine/wording';
import type { Row, TaskKind } from '../../../kit/practise/task';
import { build, randomPackages } from './packages';

export const readLabels: TaskKind = {
  id: 'labels',
  title: 'Read the labels',
  family: 'undo',
  section: 'lists',
  async make(random, level) {
    const packages = randomPackages(random, level);
    const [built, { names }] = [await build(packages, 'labels'), packages];
    const [node, { outs, ins }] = [random.below(names.length), built.last.known];
    const [asked = '', out] = [names[node], built.namesOf(outs.get(node))];
    const inOf = (name: string): string[] => built.namesOf(ins.get(names.indexOf(name)));
    const others = names.filter((it) => it !== asked);
    const sharing = (landmarks: string[]): string[] =>
      others.filter((it) => inOf(it).some((own) => landmarks.includes(own)));
    const [solution, byFirst] = [sharing(out), sharing(out.slice(0, 1))];
    if (
      out.length < 2 ||
      solution.length < 3 ||
      solution.length > others.length - 3 ||
      byFirst.length === solution.length ||
      solution.every((it) => out.includes(it))
    )
      return undefined;
    const row = (label: string, landmarks: string[]): Row => ({
      label,
      labelWidth: 3.4,
      cells: landmarks.map((text) => ({ text })),
    });
    return {
      input: { out, ins: Object.fromEntries(others.map((it) => [it, inOf(it)])) },
      situation: `The graph is lost, but its labels are left. Here are the Out list of ${asked}, and the In lists of all the others.`,
      question: `Which packages does ${asked} depend on, however indirectly?`,
      form: 'set',
      things: 'packages',
      picture: () => [
        {
          type: 'rows',
          rows: [
            { label: 'Packages', cells: others.map((text) => ({ text, pick: text })) },
            row(`Out ${asked}`, out),
            ...others.map((it) => row(`In ${it}`, inOf(it))),
          ],
        },
      ],
      solution,
      because: `The In list of each holds one of ${listed(out)}: ${asked} reaches that landmark, and the landmark reaches it.`,
      hint: `${asked} reaches each landmark in its Out list, and so all that those reach. An In list says who reaches a package.`,
      mistakes: {
        landmarksOnly: [
          out.filter((it) => it !== asked),
          `Those are the landmarks that ${asked} reaches. It also reaches all that they reach.`,
        ],
        firstOnly: [
          byFirst,
          `Those are the ones that it reaches through ${out[0]}. Every landmark in its Out list counts.`,
        ],
        ownOnly: [
          sharing([asked]),
          `Those have ${asked} itself in their In lists. Any landmark that the two lists share will do.`,
        ],
      },
      explain: ({ given }) =>
        given
          ? `The In list of ${given} shares no landmark with the Out list of ${asked}.`
          : `Another In list shares a landmark with the Out list of ${asked}.`,
      replay: () => Promise.resolve(built.replay()),
    };
  },
};
