import type { Pair } from './schedule';

/** From the two ends of an edge to the number of the block that holds both. Two blocks share at most one node. */
export function blockFinder(blocks: Iterable<number>[]): (ends: Pair) => number | undefined {
  const holders = new Map<number, Set<number>>();
  blocks.forEach((nodes, block) => {
    for (const node of nodes)
      holders.set(node, (holders.get(node) ?? new Set<number>()).add(block));
  });
  return (ends) => {
    const [few, many] = ends
      .map((end) => holders.get(end) ?? new Set<number>())
      .sort((a, b) => a.size - b.size);
    return [...(few ?? [])].find((block) => many?.has(block));
  };
}
