// The package's six compressors. Their types are promised, so they are spelled out.

import { startCompact } from '../engine/node';
import { COMPRESSORS } from '../engine/services/compress-options';
import { using } from '../engine/using';
import { EncodedGraph, OrderedGraph } from '../engine/wasm/compact';
import { checked } from './structure.js';

export type Compressor = 'repair' | 'virtual' | 'chunks' | 'patterns' | 'summary' | 'markers';

/** Its nodes are numbered from 0 in the order that it was built in, and `ids` names them. */
export interface Compressed {
  /** All that a query reads; not the ids. */
  readonly bits: number;
  /** The same for every list by itself, as intervals and gaps. */
  readonly baselineBits: number;
  /** What the method found, such as its `rules`. */
  readonly counts: Record<string, number>;
  readonly ids: string[];
  /** Rising. */
  successors(node: number): Uint32Array;
  /** Gives its memory back at once. It cannot be asked after that. */
  free(): void;
}

/** @internal */
export function compress(
  arrays: object,
  names: string[],
  order: ArrayLike<number>,
  method: Compressor,
): Compressed {
  if (!COMPRESSORS.includes(method))
    throw new Error(`expected one of ${COMPRESSORS.join(', ')}, found ${method}`);
  startCompact();
  const graph = arrays as ConstructorParameters<typeof OrderedGraph>[0];
  return using(new OrderedGraph(graph, Uint32Array.from(order, checked), method), (ordered) => {
    let held: EncodedGraph | undefined = new EncodedGraph(ordered, method, false, () => {});
    const { bits, baselineBits, counts } = held.facts();
    return {
      bits,
      baselineBits,
      counts: Object.fromEntries(
        Object.entries(counts).flatMap(([key, value]) => (key === 'method' ? [] : [[key, +value]])),
      ),
      ids: Array.from(ordered.nodes(), (node) => names[node] ?? ''),
      successors(node) {
        if (!held) throw new Error('this structure has been freed');
        return held.successors(checked(node));
      },
      free() {
        held?.free();
        held = undefined;
      },
    };
  });
}
