import { PROPERTIES } from '../../../web/engine/connectivity';
import { connectivityCopy } from '../../../web/engine/node';
import type { DynamicMethod, Property } from '../../../web/engine/types';
import { using } from '../../../web/engine/using';
import { Dynamic, peakBytesDuring, type GraphCopy } from '../../../web/engine/wasm/connectivity';
import { read } from '../../../web/engine/wasm/formats';
import { rounded } from '../../../web/engine/wording';
import { race } from '../measure';

const [NODES, EDGES, OPERATIONS] = [10_000, 10_482, 50_000];

/** A uniform random graph with exactly so many edges, the same in every run. */
function randomGraph(nodes: number, edges: number): GraphCopy {
  const pairs = new Set<string>();
  let state = 1;
  const next = (): number => (state = (state * 48_271) % 2_147_483_647) % nodes;
  while (pairs.size < edges) {
    const [a, b] = [next(), next()];
    if (a !== b) pairs.add(`${Math.min(a, b)} ${Math.max(a, b)}`);
  }
  const text = `1\n${nodes} ${edges}\n${[...pairs].join('\n')}\n`;
  return connectivityCopy(read([{ name: '', bytes: Buffer.from(text) }], {}, () => {}).arrays);
}

function measure(property: Property, graphs: GraphCopy[]): object {
  const [plain, tenfold] = graphs.map((graph, at) => {
    const solve = (method: DynamicMethod): Uint8Array =>
      using(
        new Dynamic(graph, { type: 'random', count: OPERATIONS * 10 ** at, seed: 1 }, false),
        (dynamic) => dynamic.solve(method, property).answers,
      );
    return { solve, peak: peakBytesDuring(() => solve('divide')) };
  });
  if (!plain || !tenfold) return {};
  if (plain.solve('recompute').join() !== plain.solve('divide').join())
    throw new Error(`the two methods disagree on ${property}`);
  const ms = race({
    plain: () => () => plain.solve('divide'),
    tenfold: () => () => tenfold.solve('divide'),
    recompute: () => () => plain.solve('recompute'),
  });
  return {
    property,
    'divide ms': rounded(ms.plain),
    'recompute ms': rounded(ms.recompute),
    'times as fast': rounded(ms.recompute / ms.plain),
    'peak MB': rounded(plain.peak / 1e6),
    'tenfold time': rounded(ms.tenfold / ms.plain),
    'tenfold memory': rounded(tenfold.peak / plain.peak),
  };
}

/** The largest case of Rizas's experiment against recomputing, and then ten times its size. */
export default function dynamic(): object[] {
  const graphs = [1, 10].map((scale) => randomGraph(NODES * scale, EDGES * scale));
  const rows = PROPERTIES.map((property) => measure(property, graphs));
  graphs.forEach((graph) => graph.free());
  return rows;
}
