// The merge-join of two lists of landmarks, which reachability teaches and path search uses.

import type { ReachEvent } from '../engine/types';
import { listed } from '../engine/wording';

/** The source's Out list and the target's In list. */
interface Lists {
  outs: number[];
  ins: number[];
}

interface LabelQuestion {
  /** The names of its two ends. */
  from: string;
  to: string;
  nameOf: (landmark: number) => string;
}

const MOST_NAMED = 3;

export function narrateLists({ from, to, nameOf }: LabelQuestion, { outs, ins }: Lists): string {
  const named = (nodes: number[]): string =>
    nodes.length > 0 ? listed(nodes.slice(0, MOST_NAMED).map(nameOf), nodes.length) : 'nothing';
  return `The Out list of ${from} says that it reaches ${named(outs)}; the In list of ${to}, that it is reached from ${named(ins)}. A node counts as reaching itself. Both are sorted by rank, so one pass finds any landmark that they share.`;
}

/** `at` holds the two places that are compared. The `next` event tells which pointer moves. */
export function narrateComparison(
  { from, to, nameOf }: LabelQuestion,
  { outs, ins }: Lists,
  at: [number, number],
  next: ReachEvent | undefined,
): string {
  const [out = 0, into = 0] = [outs[at[0]], ins[at[1]]];
  if (out === into)
    return `Both lists hold ${nameOf(out)}: ${from} reaches it, and it reaches ${to}.`;
  const differ = `${nameOf(out)} and ${nameOf(into)} differ`;
  return next?.type === 'compare'
    ? `${differ}. ${nameOf(next.at[0] > at[0] ? out : into)} ranks first, so it cannot come later in the other list, and its pointer moves on.`
    : `${differ}, and the one that ranks first is the last of its list.`;
}
