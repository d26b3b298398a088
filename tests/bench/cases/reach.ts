import { graphArrays } from '../../../web/engine/graph-arrays';
import { connectivityCopy } from '../../../web/engine/node';
import type { ReachMethod } from '../../../web/engine/types';
import { using } from '../../../web/engine/using';
import { peakBytesDuring, Reach, type GraphCopy } from '../../../web/engine/wasm/connectivity';
import { Graph } from '../../../web/engine/wasm/graphfold';
import { rounded } from '../../../web/engine/wording';
import { Random } from '../../../web/views/seeded';
import { race, time } from '../measure';
import { graphOf } from '../native';

const METHODS = [
  'bfs',
  'bidirectional',
  'supernodes',
  'chains',
  'topological',
  'intervals',
  'labels',
] as const;
const PAIRS = 2000;
/** A method that never searches the whole graph gets this many times the pairs, for the clock's sake. */
const MORE_FOR_INDEXES = 50;

const build = (graph: GraphCopy, method: ReachMethod): Reach =>
  new Reach(graph, { method, join: 'semi-naive', isTraced: false });

function pairsWithNoPath(graph: GraphCopy, nodes: number, count: number): Uint32Array {
  const random = new Random(1);
  const all = Uint32Array.from({ length: 8 * count }, () => random.below(nodes));
  const answers = using(build(graph, 'labels'), (labels) => labels.reaches(all));
  return all.filter((_, at) => answers[at >> 1] === 0).slice(0, 2 * count);
}

function refusals(title: string, graph: GraphCopy, nodes: number): object[] {
  const all = pairsWithNoPath(graph, nodes, PAIRS * MORE_FOR_INDEXES);
  const entries = METHODS.map((method) => {
    const [index, pairs] = [
      build(graph, method),
      METHODS.indexOf(method) < 4 ? all.subarray(0, 2 * PAIRS) : all,
    ];
    if (index.reaches(pairs).includes(1)) throw new Error(`${method} disagrees with labels`);
    return { method, index, pairs };
  });
  const ms = race(
    Object.fromEntries(
      entries.map(({ method, index, pairs }) => [method, () => () => index.reaches(pairs)]),
    ),
  );
  const each = entries.map(({ method, pairs }) => (2 * (ms[method] ?? NaN)) / pairs.length);
  return entries.map(({ method, index }, at) => {
    const { facts, buildMs } = using(index, () => index.building());
    return {
      graph: title,
      method,
      'first build ms': rounded(buildMs),
      'bits per node': rounded(facts.bits / nodes),
      'µs for a no': rounded(1e3 * (each[at] ?? NaN)),
      'times bfs': rounded((each[0] ?? NaN) / (each[at] ?? NaN)),
    };
  });
}

/** 100,000 nodes and a million random edges, all of which point forward. */
function withoutCycles(): GraphCopy {
  const [random, lists] = [new Random(2), Array.from({ length: 100_000 }, () => new Set<number>())];
  for (let edge = 0; edge < 1_000_000; edge++) {
    const ends = [random.below(lists.length), random.below(lists.length)];
    lists[Math.min(...ends)]?.add(Math.max(...ends));
  }
  const sorted = lists.map((list) => [...list].sort((a, b) => a - b));
  return connectivityCopy(
    graphArrays(
      sorted,
      sorted.map((_, node) => String(node)),
      true,
    ),
  );
}

function refusal(graph: GraphCopy, method: ReachMethod): object {
  let [outcome, ms] = ['built', 0];
  function attempt(): void {
    try {
      build(graph, method).free();
    } catch (error) {
      outcome = String(error).includes('limit') ? 'refused' : String(error);
    }
  }
  const peak = peakBytesDuring(() => (ms = time(attempt)));
  return {
    graph: 'no cycles',
    method,
    'first build ms': rounded(ms),
    outcome,
    'peak MB': rounded(peak / 1e6),
  };
}

/** Random pairs with no path, and then a graph whose indexes pass their limit. */
export default function reach(file: string | undefined): object[] {
  const random = Graph.generate({ family: 'uniform', nodes: 100_000, degree: 2, seed: 1 });
  const of = (title: string) => (graph: Graph) =>
    using(connectivityCopy(graph.arrays()), (copy) => refusals(title, copy, graph.shape().nodes));
  return [
    ...using(graphOf(file), of(file ? 'file' : 'web')),
    ...using(random, of('random')),
    ...using(withoutCycles(), (graph) => [refusal(graph, 'intervals'), refusal(graph, 'labels')]),
  ];
}
