import type { CompressorEvent } from '../../../engine/types';
import { counted } from '../../../engine/wording';
import type { Row } from '../../../kit/practise/task';
import { amongMistakes } from '../../../player/questions';
import { pseudocode, type Question } from '../../../player/run';
import { grouped } from '../../../views/geometry';
import type { Tone } from '../../../views/tone';
import { inline, inRow, listRows, resultsOf, rowOf, shaded, type Shown } from '../steps';
import type { Build } from './method';

export type Rule = Extract<CompressorEvent, { type: 'rule' }>;

const MOST_RULES_SHOWN = 24;

/** The names of the symbols, and what they stand for. */
export class Grammar {
  readonly rules: Rule[];

  constructor(
    readonly nodes: number,
    events: CompressorEvent[],
  ) {
    this.rules = events.filter((event) => event.type === 'rule');
  }

  readonly nameOf = (symbol: number): string =>
    symbol < this.nodes ? String(symbol) : `R${symbol - this.nodes + 1}`;

  spell(symbols: number[]): string {
    return symbols.map(this.nameOf).join(' ');
  }

  expand(symbols: number[]): number[] {
    const [stack, nodes] = [symbols.toReversed(), [] as number[]];
    for (let symbol = stack.pop(); symbol !== undefined; symbol = stack.pop()) {
      const rule = this.rules[symbol - this.nodes];
      if (rule) stack.push(...rule.pair.toReversed());
      else nodes.push(symbol);
    }
    return nodes;
  }

  /** The last few of the first `known` rules. */
  row(known = this.rules.length, lit?: number): Row {
    const shown = this.rules.slice(Math.max(0, known - MOST_RULES_SHOWN), known);
    const row = rowOf(shown.length < known ? 'Latest rules' : 'Rules', shown, (rule) => ({
      text: `${this.nameOf(rule.symbol)} = ${this.spell(rule.pair)}`,
      tone: rule.symbol === lit ? 'current' : undefined,
    }));
    return { ...row, empty: 'none yet' };
  }
}

export function withRule(lists: number[][], { pair, symbol, lists: owners }: Rule): number[][] {
  return lists.map((list, owner) =>
    owners.includes(owner) ? list.toSpliced(list.indexOf(pair[0]), 2, symbol) : list,
  );
}

/** Each pair of neighbours with its count, from the most frequent. Wrong choices come from here. */
export function pairCounts(lists: number[][]): [pair: number[], count: number][] {
  const pairs = lists.flatMap((list) => list.slice(1).map((_, at) => list.slice(at, at + 2)));
  return [...grouped(pairs, String).values()]
    .map((equal): [number[], number] => [equal[0] ?? [], equal.length])
    .sort((a, b) => b[1] - a[1]);
}

function question(grammar: Grammar, lists: number[][], rule: Rule): Question | undefined {
  const others = pairCounts(lists).filter(([pair]) => String(pair) !== String(rule.pair));
  return amongMistakes(
    {
      kind: 'pair',
      prompt: `Which pair becomes ${grammar.nameOf(rule.symbol)}? On a tie it is the lowest, and names count as higher than nodes.`,
      hint: 'Count in how many lists each two symbols stand side by side. One row may stand for several equal lists.',
      section: 'repair',
      view: 'rows',
    },
    grammar.spell(rule.pair),
    others
      .slice(0, 3)
      .map(([pair, count]) => [
        grammar.spell(pair),
        count < rule.count
          ? `That pair stands in ${counted(count, 'list')}, and another in more.`
          : `That pair stands in ${count} lists too, but a lower pair ties with it.`,
      ]),
  );
}

export const repair: Build = {
  code: pseudocode(
    '        | while a pair is in 3 lists or more:',
    'find    |   take the most frequent pair',
    'replace |   give it a new name',
    'replace |   write the name in its place',
    'store   | store the rules and the lists',
  ),
  legend: { current: 'the pair and its name', result: 'has a name' },

  *steps({ ordered }, events) {
    const grammar = new Grammar(ordered.size, events);
    const cellsUnder = (symbols: number[], owner: number): [number, number][] =>
      inRow(owner, grammar.expand(symbols));

    function picture(lists: number[][], known: number, rule?: Rule): Omit<Shown, 'narration'> {
      const isReplaced = rule && rule.symbol < ordered.size + known;
      const lit = !rule ? [] : isReplaced ? [rule.symbol] : rule.pair;
      const isLit = (entry: number, owner: number): boolean =>
        lit.includes(entry) && !!rule?.lists.includes(owner);
      const toneOf = (entry: number, owner: number): Tone | undefined =>
        isLit(entry, owner) ? 'current' : entry >= ordered.size ? 'result' : undefined;
      const names = (list: number[]): number[] => list.filter((it) => it >= ordered.size);
      const places = rule?.lists.flatMap((owner) => cellsUnder(rule.pair, owner)) ?? [];
      const named = lists.flatMap((list, owner) => cellsUnder(names(list), owner));
      return {
        rows: [
          grammar.row(known, rule?.symbol),
          ...listRows(lists, grammar.nameOf, toneOf, rule?.lists),
          ...(ordered.lists || !rule ? [] : [inline(rowOf('First lists', rule.lists))]),
        ],
        marks: ordered.lists
          ? { results: resultsOf(named), shades: shaded(places, 'current') }
          : { results: resultsOf(places) },
        isAboutRows: true,
        counters: [
          { label: 'Rules', value: known },
          ...(ordered.lists ? [{ label: 'Symbols in lists', value: lists.flat().length }] : []),
        ],
      };
    }

    let lists = ordered.lists ?? [];
    yield {
      show: () => ({
        ...picture(ordered.lists ?? [], 0),
        narration:
          'Re-Pair looks for two entries that stand side by side in many lists, and gives the pair a name. Names can then pair up in turn.',
      }),
    };
    for (const [known, rule] of grammar.rules.entries()) {
      const [before, after] = [lists, withRule(lists, rule)];
      const [pair, name] = [grammar.spell(rule.pair), grammar.nameOf(rule.symbol)];
      const finding = `The pair ${pair} stands in ${counted(rule.count, 'list')}, and no pair in more.`;
      if (ordered.lists)
        yield {
          chapter: 'Name pairs',
          show: () => ({ ...picture(before, known, rule), line: 'find', narration: finding }),
          ask: () => question(grammar, before, rule),
        };
      yield {
        chapter: 'Name pairs',
        show: () => ({
          ...picture(after, known + 1, rule),
          line: 'replace',
          narration: `${ordered.lists ? '' : `${finding} `}${name} now stands for ${pair}. That saves one symbol in each of those lists, and the rule costs two.`,
        }),
      };
      lists = after;
    }
    return () => ({
      ...picture(lists, grammar.rules.length),
      line: 'store',
      narration: grammar.rules.length > 0 ? 'No pair is left that would pay for its rule.' : '',
    });
  },
};
