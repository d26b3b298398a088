// The package's statistics. Its types are promised, so they are spelled out.

/** Those from `components` on ignore direction and loops. */
export interface Statistics {
  /** The share of the possible edges that exist, loops apart. */
  density: number;
  /** A degree counts edges in and out together, and so a loop twice. */
  minDegree: number;
  maxDegree: number;
  meanDegree: number;
  /** Rising. */
  degrees: [degree: number, nodes: number][];
  components: number;
  /** The share of a node's pairs of neighbours that are joined, averaged over the nodes with a pair. */
  clustering: number;
  /** How many the Louvain method finds. */
  communities: number;
  modularity: number;
  /** If a method was named. */
  saving?: {
    /** Records and offsets. */
    totalBits: number;
    /** The same without references. */
    baselineBits: number;
    /** The share of nodes that have a reference. */
    referenceShare: number;
    /** How many nodes have a chain of depth 0, 1, and so on. */
    depthCounts: number[];
    meanDecodeMs: number;
    longestDecodeMs: number;
  };
}
