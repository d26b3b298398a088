// The matrix gathers towards its diagonal as an order is found.

import type { OpenGraph } from '../../engine/open-graph';
import type { Ordering, OrderStage } from '../../engine/types';
import { count, counted, rounded } from '../../engine/wording';
import { boardRun, type Board, type BoardFrame, type BoardStep } from '../../kit/board/board';
import { amongMistakes } from '../../player/questions';
import { pseudocode, type Question, type Run } from '../../player/run';
import { square } from '../../views/matrix/area';
import type { MatrixContent } from '../../views/matrix/model';

const CODE = pseudocode(
  '       | for ever larger groups:',
  'gather |   each node joins the group',
  'gather |     of most of its neighbours',
  'gather |   move each group together',
  'start  | keep that if it saves a tenth',
  '       | until parts have two nodes:',
  'halve  |   cut each part in half',
  'halve  |   swap nodes while that helps',
);

function contentOf(
  graph: OpenGraph,
  ordering: Ordering,
  { counts, nodes }: OrderStage,
): MatrixContent {
  const { square: side, columns } = ordering;
  const size = graph.info.nodes;
  if (side === 1) {
    const ones = counts.flatMap((many, at): [number, number][] =>
      many ? [[Math.floor(at / columns), at % columns]] : [],
    );
    return { size, ones, nameAt: (row) => graph.name(nodes[row] ?? 0) };
  }
  const density = {
    area: square(0, 0, side * columns),
    square: side,
    columns,
    counts: Uint32Array.from(counts),
  };
  return { size, ones: () => Promise.resolve(density), nameAt: String };
}

function narrate({ pass }: OrderStage, size: string, height: number): string {
  switch (pass.type) {
    case 'given':
      return `As the nodes are numbered now, the tree takes ${size}. Watch the ones gather as nodes with the same neighbours move together.`;
    case 'communities': {
      const penalty = pass.gamma === 1 ? '1' : `1/${1 / pass.gamma}`;
      const rule =
        pass.gamma === 0
          ? 'In the last pass strangers cost nothing, so each node joins the group with most of its neighbours'
          : `Each node joins its best group, counting +1 for each neighbour there and −${penalty} for each stranger, a member that it has no edge with`;
      return `${rule}. That leaves ${counted(pass.count, 'group')}, and the members of each get consecutive numbers: ${size}.`;
    }
    case 'start':
      return pass.isLlp
        ? `Grouping is done; this order is called LLP. It shrank the tree by a tenth or more, so the halving, or bisection, starts from it: ${size}.`
        : `Grouping is done; its order is called LLP. It shrank the tree by less than a tenth, so the halving, or bisection, starts from the first order again: ${size}.`;
    case 'halved':
      return `${pass.depth === 1 ? 'The order is' : 'Each part is'} cut where the tree cuts it, into parts of up to ${counted(2 ** (height - pass.depth), 'node')}. Nodes swap halves while that brings the neighbours of a node into one half: ${size}.`;
  }
}

function permutationQuestion(nodes: number, bits: number): Question | undefined {
  return amongMistakes(
    {
      kind: 'permutation',
      section: 'gathering',
      prompt: `To answer in the old node numbers, we keep the old number of each of the ${count(nodes)} nodes, in as few binary digits as will do. How many bits is that in all?`,
      hint: 'With b digits one can tell 2ᵇ nodes apart.',
      because: `Each number needs ${counted(bits / nodes, 'digit')}.`,
    },
    bits,
    [
      [bits - nodes, 'With one digit fewer, two nodes would have the same number.'],
      [bits + nodes, 'One digit fewer is enough, since the numbers start at 0.'],
      [nodes * nodes, 'That is the whole matrix. A number needs only a few digits.'],
    ],
  );
}

export function orderRun(graph: OpenGraph, ordering: Ordering): Run<BoardFrame> {
  const { nodes, edges } = graph.info;
  const height = Math.ceil(Math.log2(Math.max(2, nodes)));
  const perEdge = (bits: number): string => rounded(bits / Math.max(1, edges));
  // A pass that moves no node would show nothing new.
  const stages = ordering.stages.filter(
    ({ pass, counts }, at, all) =>
      pass.type !== 'communities' || at < 2 || String(counts) !== String(all[at - 1]?.counts),
  );
  const first = stages[0]?.treeBits ?? 0;
  const steps = stages.map((stage, at): BoardStep => {
    const { pass, treeBits } = stage;
    const parts = pass.type === 'halved' && pass.depth <= 4 ? 2 ** pass.depth : 1;

    const bar = (label: string, value: number, isOurs = false): Board['score']['bars'][number] => ({
      label,
      value,
      text: perEdge(value),
      isOurs,
    });
    const passes = stages
      .slice(0, at + 1)
      .map((it, own) =>
        bar(
          own === 0
            ? 'At first'
            : it.pass.type === 'halved'
              ? `Cut ${it.pass.depth}`
              : it.pass.type === 'start'
                ? 'Start'
                : `Pass ${own}`,
          it.treeBits,
          own === at,
        ),
      );
    return {
      chapter: pass.type === 'communities' ? 'Communities' : 'Bisection',
      line: { given: undefined, communities: 'gather', start: 'start', halved: 'halve' }[pass.type],
      narration: narrate(stage, `${perEdge(treeBits)} bits per edge`, height),
      counters: [{ label: 'bits in the tree', value: treeBits }],
      board: {
        isAboutMatrix: true,
        matrix: {
          content: contentOf(graph, ordering, stage),
          marks: {
            side: nodes,
            cuts: parts > 1 ? [{ area: square(0, 0, 2 ** height), parts }] : [],
            shades: [],
          },
        },
        title: 'Size',
        rows: [],
        chart: {
          title: 'Bits per edge after each pass',
          bars: passes.filter((_, own) => own === 0 || own > at - 9),
        },
        score: {
          title: 'Bits per edge',
          bars: [bar('Now', treeBits, true), bar('At first', first)],
          footnote: `${perEdge(ordering.orderBits)} more per edge to keep the old node numbers`,
        },
      },
    };
  });
  const [opening, last] = [steps[0], steps.at(-1)];
  if (!opening || !last) throw new Error('no order was found');
  const verdict: BoardStep = {
    ...last,
    chapter: 'Verdict',
    line: undefined,
    narration: `The tree went from ${perEdge(first)} to ${perEdge(stages.at(-1)?.treeBits ?? 0)} bits per edge. If the old node numbers must be kept, they take ${count(ordering.orderBits)} bits, or ${perEdge(ordering.orderBits)} more per edge.`,
    question: permutationQuestion(nodes, ordering.orderBits),
  };
  return boardRun([opening, ...steps.slice(1), verdict], { code: CODE, legend: {} });
}
