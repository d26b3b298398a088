/**
 * V8 starts WebAssembly in quick, slow code, and optimises a function only for its next call. One
 * long call would so run slowly to its end. A short one beforehand has the optimiser start, on
 * another thread, while the large file is still being read.
 */

import { usualSettings } from './services/refs-options';
import { using } from './using';
import { Graph, K2, Refs, type K2Method } from './wasm/graphfold';

/** On a smaller file, the slow code takes less time than warming up would. */
const LEAST_BYTES = 400_000;
/** Long enough for V8 to count each loop as hot. */
const NODES = 8000;

/** Each page links to the next few and to some far away. */
function sample(): Graph {
  const reach = [1, 2, 3, 4, 9, 70, 900, 3000];
  const targets = new Uint32Array(NODES * reach.length);
  for (let node = 0; node < NODES; node++) {
    const list = targets.subarray(node * reach.length, (node + 1) * reach.length);
    reach.forEach((step, at) => (list[at] = ((node & ~3) + step) % NODES));
    list.sort();
  }
  const offsets = Uint32Array.from({ length: NODES + 1 }, (_, node) => node * reach.length);
  return Graph.fromArrays({
    directed: true,
    offsets,
    targets,
    names: new Uint8Array(),
    nameEnds: new Uint32Array(NODES),
  });
}

function buildTree(method: K2Method): void {
  using(sample(), (graph) =>
    new K2(graph, { k: 2, variant: 'plain', rankStep: 256, order: 'file' }, method).free(),
  );
}

const WARM_UPS = {
  k2: (): void => buildTree('silent'),
  // The page records its build, which is other code.
  watchedK2: (): void => buildTree('sorting'),
  refs: (): void => using(sample(), (graph) => new Refs(graph, usualSettings('window')).free()),
};

export type WarmUp = keyof typeof WARM_UPS;

const cold = new Set(Object.keys(WARM_UPS) as WarmUp[]);

/** Call it before reading so many bytes. */
export function warmUp(bytes: number, parts: WarmUp[] = ['k2', 'refs']): void {
  if (bytes < LEAST_BYTES) return;
  for (const part of parts) if (cold.delete(part)) WARM_UPS[part]();
}
