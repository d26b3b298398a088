import { startCompact } from '../../../web/engine/node';
import { COMPRESSORS, type Method } from '../../../web/engine/services/compress-options';
import { using } from '../../../web/engine/using';
import { EncodedGraph, OrderedGraph } from '../../../web/engine/wasm/compact';
import { Graph } from '../../../web/engine/wasm/graphfold';
import { rounded } from '../../../web/engine/wording';
import { race } from '../measure';
import { graphOf } from '../native';

function ordered(graph: Graph, method: Method): OrderedGraph {
  return new OrderedGraph(graph.arrays(), graph.order('file', () => {}).nodes, method);
}

const encode = (graph: OrderedGraph, method: Method): EncodedGraph =>
  new EncodedGraph(graph, method, false, () => {});

/** Its size and a list’s time as the contest has them, and then a build by itself. */
function measured(graph: Graph, method: Method): object {
  const { bits, listMs, refusal } = using(ordered(graph, 'repair'), (it) =>
    it.enter(method, 'quick', () => {}),
  );
  if (refusal !== undefined) return { refusal };
  const { buildMs } = using(ordered(graph, method), (it) =>
    using(encode(it, method), (encoded) => encoded.facts()),
  );
  return {
    'bits per edge': ((bits ?? NaN) / graph.shape().edges).toFixed(3),
    'build ms': rounded(buildMs),
    'µs for a list': rounded(1e3 * (listMs ?? NaN)),
  };
}

/** Markers write the whole matrix, so their nodes stay as they are and only the edges grow. */
function tenfold(method: Method): string {
  const [small, large] = [1, 10].map((times) => {
    const size =
      method === 'markers'
        ? { nodes: 30_000, degree: 10 * times }
        : { nodes: 30_000 * times, degree: 10 };
    return using(Graph.generate({ family: 'web', seed: 1, ...size }), (it) => ordered(it, method));
  });
  if (!small || !large) return '–';
  const build = (graph: OrderedGraph) => () => () => encode(graph, method).free();
  const ms = race({ small: build(small), large: build(large) });
  [small, large].forEach((graph) => graph.free());
  return rounded(ms.large / ms.small);
}

/** Each compressor on the graph, and what ten times the edges of a generated web graph cost. */
export default function compress(file: string | undefined): object[] {
  startCompact();
  return using(graphOf(file), (graph) =>
    COMPRESSORS.map((method) => ({
      method,
      ...measured(graph, method),
      'tenfold time': tenfold(method),
    })),
  );
}
