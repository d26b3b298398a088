import { counted } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import { Grammar, pairCounts, withRule } from '../encode/repair';
import { built, listRows, nearCopies } from './graphs';

export const namePairs: TaskKind = {
  id: 'pairs',
  title: 'Name the pairs',
  family: 'do',
  section: 'repair',
  async make(random, level) {
    const lists = nearCopies(random, 4 + level, 4 + level);
    const result = await built(lists, 'repair');
    const grammar = new Grammar(lists.length, result.trace.events);
    const rules = grammar.rules.slice(0, level === 3 ? 3 : 2);
    const [first, second] = rules;
    if (!first || !second || (level === 3 && rules.length < 3)) return undefined;
    const listsAfter = (count: number): number[][] => rules.slice(0, count).reduce(withRule, lists);
    const names = (symbols: number[] = []): string[] => symbols.map(grammar.nameOf);
    const counts = pairCounts(lists);
    const tied = counts.filter(([, count]) => count === first.count).map(([pair]) => pair);
    const stale = counts.find(
      ([pair]) => pair.some((it) => first.pair.includes(it)) && String(pair) !== String(first.pair),
    );
    const leading = lists[0]?.slice(0, 2) ?? [];

    return {
      input: { lists, rules: rules.length },
      situation:
        'Re-Pair names the most frequent pair of symbols that stand side by side, and replaces it. On a tie it takes the pair with the lowest first symbol, and then the lowest second. Names count as higher than nodes.',
      question: `Enter the two symbols of each of the first ${rules.length} rules: R1 first.`,
      form: 'keys',
      keys: names(range(0, lists.length + rules.length - 1)),
      groupLength: 2,
      things: 'symbols',
      picture(answer) {
        const known = Math.min(answer.length >> 1, rules.length);
        return [
          {
            type: 'rows',
            rows: [...listRows(listsAfter(known), grammar.nameOf), grammar.row(known)],
          },
        ];
      },
      solution: names(rules.flatMap((it) => it.pair)),
      because: rules
        .map(
          (it) =>
            `${grammar.nameOf(it.symbol)} is ${grammar.spell(it.pair)}, in ${counted(it.count, 'list')}.`,
        )
        .join(' '),
      hint: 'For each two symbols that stand side by side, count the lists in which they do so. Count again after each rule.',
      mistakes: {
        highestOfTie: [
          tied.length > 1 ? names(tied.sort((a, b) => (b[0] ?? 0) - (a[0] ?? 0))[0]) : undefined,
          'A pair that starts so is as frequent as any, but a lower pair ties with it.',
        ],
        firstSeen: [
          tied.some((it) => it[0] === leading[0]) ? undefined : names(leading),
          'That starts the first list, but another pair stands in more lists.',
        ],
        staleCounts: [
          stale && first.pair.includes(stale[0][0] ?? -1)
            ? names([...first.pair, ...stale[0]])
            : undefined,
          'R1 has taken most of that symbol’s places. Count again in the lists as they are now.',
        ],
      },
      explain({ given, at }) {
        const rule = rules[at >> 1];
        if (!given || !rule) return `Enter two symbols for each of the ${rules.length} rules.`;
        const mine = pairCounts(listsAfter(at >> 1)).find(
          ([pair]) => names(pair)[at % 2] === given && (at % 2 === 0 || pair[0] === rule.pair[0]),
        );
        if (!mine) return 'No list has such a pair side by side now.';
        const best = at % 2 === 0 ? `The best pair that starts with ${given}` : 'That pair';
        return `${best} stands in ${counted(mine[1], 'list')}, ${mine[1] < rule.count ? 'and another in more' : 'but a lower pair ties with it'}.`;
      },
      replay: (answer) =>
        result.replay({ step: 1 + 2 * Math.min(answer.length >> 1, rules.length - 1) }),
    };
  },
};
