import { listed } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import { membersOf, summaryOf, summaryRows } from '../encode/summary';
import { flipped, randomCells, rising } from '../regular';
import { built, nodeRow } from './graphs';

export const correctSummary: TaskKind = {
  id: 'summary',
  title: 'Apply the corrections',
  family: 'undo',
  section: 'summary',
  async make(random, level) {
    const nodes = range(0, 9 + level);
    const groups = random.sample(nodes).map((it) => it % 3);
    const targets = range(0, 3).map(() => random.sample([0, 1, 2], random.between(1, 2)));
    const isJoined = (from: number, to: number): boolean =>
      from !== to && !!targets[groups[from] ?? 0]?.includes(groups[to] ?? 0);
    const node = random.below(nodes.length);
    const [lost, gained] = [true, false].map(
      (has) => random.pick(nodes.filter((to) => to !== node && isJoined(node, to) === has)) ?? 0,
    );
    const lists = flipped(
      nodes.map((from) => nodes.filter((to) => isJoined(from, to))),
      [[node, lost ?? 0], [node, gained ?? 0], ...randomCells(random, nodes.length, 1 + level)],
    );
    const result = await built(lists, 'summary');
    const summary = summaryOf(lists, result.trace.events);
    const leader = summary.leaders[node] ?? node;
    const members = summary.superedges.flatMap(([from, to]) =>
      from === leader ? membersOf(summary, to) : [],
    );
    const claimed = members.filter((it) => it !== node);
    const corrections = summary.corrections.flatMap(([from, to]) => (from === node ? [to] : []));
    const [solution, gone] = [lists[node] ?? [], corrections.filter((it) => claimed.includes(it))];
    if (
      gone.length === 0 ||
      gone.length === corrections.length ||
      summary.corrections.length > 10 ||
      solution.length < 3
    )
      return undefined;
    const names = (some: number[]): string[] => rising(some).map(String);

    return {
      input: {
        node,
        leaders: summary.leaders,
        superedges: summary.superedges,
        corrections: summary.corrections,
      },
      situation:
        'This is all that is stored of a graph. A superedge claims every edge from one supernode to the other, except from a node to itself. A correction flips one edge.',
      question: `Which nodes are in the list of node ${node}?`,
      form: 'set',
      things: 'nodes',
      picture: () => [{ type: 'rows', rows: [...summaryRows(summary), nodeRow(nodes.length)] }],
      solution: names(solution),
      because: `The superedges of S${leader} claim ${listed(names(claimed))}. The corrections take ${listed(names(gone))} away, and add ${listed(names(corrections.filter((it) => !gone.includes(it))))}.`,
      hint: `Find the supernode that holds ${node}, and gather the nodes at the ends of its superedges. Then use the corrections that start at ${node}.`,
      mistakes: {
        uncorrected: [
          names(claimed),
          `That is what the superedges claim. Now flip each correction that starts at ${node}.`,
        ],
        addsOnly: [
          names([...claimed, ...corrections]),
          'A correction for an edge that is claimed takes it away.',
        ],
        removesOnly: [
          names(claimed.filter((it) => !gone.includes(it))),
          'A correction for an edge that is not claimed adds it.',
        ],
        loop: [
          members.includes(node) ? names([...solution, node]) : undefined,
          'A superedge claims no edge from a node to itself.',
        ],
      },
      explain: ({ given }) =>
        given
          ? gone.includes(Number(given))
            ? `A superedge claims ${given}, but a correction takes it away.`
            : `Neither a superedge from S${leader} nor a correction from ${node} leads to ${given}.`
          : `Some nodes are missing. Use every superedge that starts at S${leader}, and every correction that starts at ${node}.`,
      replay: () => result.replay({ mode: 'decode', node }),
    };
  },
};
