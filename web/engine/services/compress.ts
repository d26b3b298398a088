import { reportProgress } from '../progress';
import type { Area, Compressor, Contender, ContestResult, Order } from '../types';
import {
  EncodedGraph,
  OrderedGraph,
  type DecodedList,
  type EncodedFacts,
  type EncodedSteps,
  type MatrixPicture,
  type Size,
} from '../wasm/compact';
import { workspace } from '../workspace';

/** Only chunks have an order of their own, so all other methods share one graph. */
function ordered(order: Order, method: Compressor): OrderedGraph {
  return workspace.structure(
    ['ordered', order, method === 'chunks'],
    (graph) => new OrderedGraph(graph.arrays(), workspace.order(order), method),
  );
}

function encoded(order: Order, method: Compressor): EncodedGraph {
  const graph = ordered(order, method);
  return workspace.structure(
    ['encoded', order, method],
    () => new EncodedGraph(graph, method, true, reportProgress),
  );
}

let isWarm = false;

/** It needs the `compact` module. Nodes go by their places, which `nodes` tells. */
export const compressService = {
  nodes: (order: Order, method: Compressor): Uint32Array => ordered(order, method).nodes(),

  picture: (order: Order, method: Compressor, window: Area, resolution: number): MatrixPicture =>
    ordered(order, method).picture(window, resolution),

  /** Without a `size`, nothing is timed. */
  contest(order: Order, contenders: Contender[], size?: Size): ContestResult[] {
    const graph = ordered(order, 'baseline');
    // On a small graph, the first to be timed would run before V8 has optimised the code.
    if (size === 'smoke' && !isWarm) for (const it of contenders) graph.enter(it, size, () => {});
    isWarm ||= size !== undefined;
    return contenders.map((contender, at) => {
      reportProgress(at / contenders.length);
      return graph.enter(contender, size, (share) =>
        reportProgress((at + share) / contenders.length),
      );
    });
  },

  facts: (order: Order, method: Compressor): EncodedFacts => encoded(order, method).facts(),

  steps: (order: Order, method: Compressor): EncodedSteps => encoded(order, method).steps(),

  decode: (order: Order, method: Compressor, place: number): DecodedList =>
    encoded(order, method).decode(place),
};
