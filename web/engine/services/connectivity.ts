import type { Graph } from '../types';
import { using } from '../using';
import { GraphCopy, initSync } from '../wasm/connectivity';

/** Starts the module that `dynamic`, `network` and `reach` share. */
export const connectivityService = {
  start(module: WebAssembly.Module): void {
    initSync({ module });
  },
};

/** Lends that module a copy of a graph, for as long as it builds something from it. */
export function fromCopyOf<T>(graph: Graph, build: (copy: GraphCopy) => T): T {
  return using(new GraphCopy(graph.arrays()), build);
}
