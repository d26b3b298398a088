/** The part of a large collection that the lesson animates. A stored collection is always whole. */

import type { PathArrays } from '../../engine/store/types';
import { count, counted } from '../../engine/wording';

/** So many pairs go through the pool in a second or two, and show all that more would. */
const MOST_ANIMATED_PAIRS = 100_000;

/** How many pairs to animate: the first ones, and all up to the end of the path `needed`. */
export function partLength({ nodes, offsets }: PathArrays, needed?: number): number {
  const neededEnd = (needed !== undefined && offsets[needed + 1]) || 0;
  if (nodes.length <= MOST_ANIMATED_PAIRS) return nodes.length;
  const lastEnd = offsets.findLast((end) => end <= MOST_ANIMATED_PAIRS) ?? 0;
  // A path is cut only where leaving it out would leave little to watch.
  return Math.max(neededEnd, 2 * lastEnd >= MOST_ANIMATED_PAIRS ? lastEnd : MOST_ANIMATED_PAIRS);
}

export function firstPairs(paths: PathArrays, length: number): PathArrays {
  const { names, nameEnds, nodes, offsets } = paths;
  if (length === nodes.length) return paths;
  const kept = offsets.slice(0, offsets.findIndex((end) => end >= length) + 1);
  kept[kept.length - 1] = length;
  return { names, nameEnds, nodes: nodes.slice(0, length), offsets: kept };
}

/** Nothing if the part is the whole. */
export function describePart(part: PathArrays, whole: PathArrays): string | undefined {
  if (part === whole) return undefined;
  const [shown = 0, all = 0] = [part, whole].map(({ offsets }) => offsets.length - 1);
  const isCut = whole.offsets[shown] !== part.nodes.length;
  const paths = isCut
    ? `as far as the middle of p${shown - 1}`
    : `which are the first ${count(shown)} of ${counted(all, 'path')}`;
  return `${count(part.nodes.length)} of the ${count(whole.nodes.length)} pairs, ${paths}`;
}
