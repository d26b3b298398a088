import { listed } from '../../../engine/wording';
import type { Level, Mistake, TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import type { Random } from '../../../views/seeded';
import { savingMistakes } from '../encode/virtual';
import { rising, type Lists } from '../regular';
import { built, listRows } from './graphs';

/** Some lists have all of a shared part, and two have only some of it. */
function draw(random: Random, level: Level): Lists {
  const nodes = range(0, 11);
  const part = random.sample(nodes, random.between(3, 5 + level));
  const whole = random.between(3, 6 + level);
  const own = (): number[] => random.sample(nodes, level === 1 ? 1 : 2);
  const lists = range(0, whole + 2).map((at) =>
    rising([...random.sample(part, at < whole ? part.length : part.length - 2), ...own()]),
  );
  return [...random.sample(lists), ...nodes.slice(lists.length).map(() => [])];
}

export const foreseeSaving: TaskKind = {
  id: 'saving',
  title: 'Foresee a virtual node’s saving',
  family: 'foresee',
  section: 'virtual',
  async make(random, level) {
    const lists = draw(random, level);
    const result = await built(lists, 'virtual');
    const shared = result.trace.events.find((event) => event.type === 'virtualNode');
    if (!shared) return undefined;
    const [{ count: s, entries }, d] = [shared, shared.entries.length];
    const holding = lists.filter((list) => entries.every((it) => list.includes(it))).length;
    const all = lists.filter((list) => list.length > 0).length;
    if (holding !== s || s === all) return undefined;
    const slips = Object.entries(savingMistakes(s, d)).map(
      ([name, [arrows, reason]]): [string, Mistake] => [name, [[String(arrows)], reason]],
    );

    return {
      input: { lists, entries },
      situation: `Each entry of these lists is an arrow. A virtual node is about to take over the entries ${listed(entries.map(String))}, for every list that has all of them.`,
      question: 'How many arrows fewer will there be?',
      form: 'number',
      picture: () => [{ type: 'rows', rows: listRows(lists) }],
      solution: [String(s * d - s - d)],
      because: `${s} lists have all ${d} entries, so ${s} × ${d} arrows become ${s} + ${d}.`,
      hint: 'Count the lists that have every one of those entries. Each loses those arrows and gains one, and the virtual node needs arrows of its own.',
      mistakes: {
        ...Object.fromEntries(slips),
        everyList: [
          [String(all * d - all - d)],
          'Not every list has all of those entries. One that lacks any cannot use the virtual node.',
        ],
      },
      explain: () =>
        'Count again the lists that have all of those entries. Then take the new arrows from the old.',
      replay: () => result.replay({ step: 1 }),
    };
  },
};
