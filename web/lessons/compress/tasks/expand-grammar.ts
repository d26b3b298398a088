import type { TaskKind } from '../../../kit/practise/task';
import { Grammar, withRule } from '../encode/repair';
import { built, nearCopies, nodeRow } from './graphs';

export const expandGrammar: TaskKind = {
  id: 'expand',
  title: 'Expand a grammar',
  family: 'undo',
  section: 'repair',
  async make(random, level) {
    const lists = nearCopies(random, 7 + level, 4 + level);
    const [result, node] = [await built(lists, 'repair'), random.below(8)];
    const grammar = new Grammar(lists.length, result.trace.events);
    const symbols = grammar.rules.reduce(withRule, lists)[node] ?? [];
    const pairOf = (symbol: number): number[] =>
      grammar.rules[symbol - lists.length]?.pair ?? [symbol];
    const nodesIn = (some: number[]): string[] =>
      some.filter((it) => it < lists.length).map(String);
    const [solution, once] = [nodesIn(grammar.expand(symbols)), nodesIn(symbols.flatMap(pairOf))];
    const inRules = [...new Set(nodesIn([...symbols, ...grammar.rules.flatMap((it) => it.pair)]))];
    if (
      once.length === solution.length ||
      inRules.length === solution.length ||
      solution.length > 7
    )
      return undefined;

    return {
      input: {
        rules: grammar.rules.map((it) => grammar.spell(it.pair)),
        list: grammar.spell(symbols),
      },
      situation: `Re-Pair has compressed a graph. Here are its rules, and the symbols of node ${node}’s list.`,
      question: 'Which nodes are in that list?',
      form: 'set',
      things: 'nodes',
      picture: () => [
        {
          type: 'rows',
          rows: [
            grammar.row(),
            {
              label: 'The stored list',
              cells: symbols.map((it) => ({ text: grammar.nameOf(it) })),
            },
            nodeRow(lists.length),
          ],
        },
      ],
      solution,
      because: `Replacing each name by its pair, until no name is left, gives ${solution.join(' ')}.`,
      hint: 'Replace the first name by its pair. If that pair holds a name, replace that too.',
      mistakes: {
        once: [once, 'A rule can hold another name, and that must be replaced in turn.'],
        everyRule: [
          inRules,
          'Only the rules that this list leads to count. The others serve other lists.',
        ],
        namesOnly: [
          nodesIn(grammar.expand(symbols.filter((it) => it >= lists.length))),
          'Those come from the names. A plain number in the stored list is an entry too.',
        ],
      },
      explain: ({ given }) =>
        given
          ? `No symbol of the stored list leads to ${given}.`
          : 'Some nodes are missing. Follow both halves of every rule that you use.',
      replay: () => result.replay({ mode: 'decode', node }),
    };
  },
};
