// The package's reachability index. Its types are promised, so they are spelled out.

import { Reach, type GraphCopy } from '../engine/wasm/connectivity';

export type ReachMethod =
  | 'bfs'
  | 'bidirectional'
  | 'closure'
  | 'supernodes'
  | 'chains'
  | 'topological'
  | 'intervals'
  | 'labels';
export type ReachJoin = 'naive' | 'semi-naive' | 'logarithmic';

/** Built once and asked many times. Nodes go by their indexes in the graph's `ids`. */
export interface Reachability {
  /** All that a question reads, except the graph itself. */
  readonly bits: number;
  /** A node reaches itself. */
  reaches(from: number, to: number): boolean;
  /** 1 or 0 for each source and target, which stand in turn. */
  reachesAll(pairs: Uint32Array): Uint8Array;
  /** Gives its memory back now. Otherwise that happens once it is collected. */
  free(): void;
}

/** @internal */
export function buildReachability(
  graph: GraphCopy,
  method: ReachMethod,
  join: ReachJoin,
): Reachability {
  let index: Reach | undefined = new Reach(graph, { method, join, isTraced: false });
  function reachesAll(pairs: Uint32Array): Uint8Array {
    if (!index) throw new Error('the index has been freed');
    return index.reaches(pairs);
  }
  return {
    bits: index.building().facts.bits,
    reaches(from, to) {
      const pair = Uint32Array.of(from, to);
      if (pair[0] !== from || pair[1] !== to)
        throw new Error(`expected two indexes of nodes, found ${from} and ${to}`);
      return reachesAll(pair)[0] === 1;
    },
    reachesAll,
    free() {
      index?.free();
      index = undefined;
    },
  };
}
