import { counted, listed } from '../../../engine/wording';
import type { Answer, TaskKind } from '../../../kit/practise/task';
import { build, packagesView, pathsFrom, randomPackages, type Built } from './packages';

export const closeCycle: TaskKind = {
  id: 'design',
  title: 'Close a cycle',
  family: 'design',
  section: 'cycles',
  async make(random, level) {
    const packages = randomPackages(random, level);
    const to = random.pick(packages.names) ?? '';
    const from = random.pick([...pathsFrom(packages, to).keys()]) ?? '';
    const withArrow = ([a, b]: Answer): Promise<Built> =>
      build(
        { ...packages, arrows: [...new Set([...packages.arrows, ...(a && b ? [a + b] : [])])] },
        'supernodes',
      );
    const largest = (built: Built): string[] =>
      built.namesOf([...built.last.known.members.values()].sort((a, b) => b.length - a.length)[0]);
    const goal = largest(await withArrow([from, to])).length;
    // More than one path must count, or the length of a path would be the answer.
    if (
      goal < 3 + Math.min(level, 2) ||
      goal === pathsFrom(packages, to).get(from)?.split('→').length
    )
      return undefined;
    return {
      input: { arrows: packages.arrows, goal },
      situation:
        'These packages have no cycle yet. You may add one arrow: pick where it starts, and then where it ends.',
      question: `Add an arrow that makes a supernode of exactly ${goal} packages.`,
      form: 'sequence',
      things: 'packages',
      picture([start = '', end = '']) {
        const view = packagesView(
          packages,
          (it) => ({ role: { [start]: 'start', [end]: 'end' }[it] }),
          { of: 'nodes' },
        );
        const [a = 0, b = 0] = [start, end].map((it) => packages.names.indexOf(it));
        if (start && end) view.drawing.edges.push({ from: a, to: b, tone: 'current' });
        return [view];
      },
      solution: [from, to],
      because:
        'An arrow back joins its two ends, and every package on any path between them. So one small change can alter a whole index.',
      hint: 'The arrow must lead back against a path. Count the packages on all the paths between its ends, not just on the shortest.',
      async judge(answer) {
        if (answer.length !== 2)
          return `You have picked ${counted(answer.length, 'package')}, and an arrow has two ends.`;
        const members = largest(await withArrow(answer));
        if (members.length === goal) return undefined;
        return members.length === 1
          ? `That closes no cycle, since ${answer[1]} does not reach ${answer[0]}.`
          : `That makes a supernode of ${members.length}, not ${goal}: ${listed(members)}.`;
      },
      replay: async (answer) => (await withArrow(answer)).replay('contract'),
    };
  },
};
