import { using } from './using';
import { Refs, type Graph, type RefsSettings } from './wasm/graphfold';

/** What references save on a graph, and what they cost to decode. Sizes count the offsets. */
export interface Saving {
  totalBits: number;
  /** The same lists in gaps and intervals alone, with no field for a reference. */
  baselineBits: number;
  /** Of all nodes. */
  referenceShare: number;
  /** How many nodes have a chain of depth 0, 1, and so on. */
  depthCounts: number[];
  meanDecodeMs: number;
  longestDecodeMs: number;
}

/** `lists` are the graph's, compressed with these settings. */
export function savingOf(graph: Graph, settings: RefsSettings, lists: Refs): Saving {
  const { statistics, totalBits } = lists.sizes();
  const { meanMs, longestMs } = lists.decodeTimes();
  const plain = new Refs(graph, { ...settings, method: 'window', window: 0 });
  return {
    totalBits,
    baselineBits: using(plain, () => plain.sizes().totalBits),
    referenceShare: statistics.references / graph.shape().nodes,
    depthCounts: statistics.depthCounts,
    meanDecodeMs: meanMs,
    longestDecodeMs: longestMs,
  };
}
