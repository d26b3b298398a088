import type { OpenGraph } from '../../engine/open-graph';

/** One of the graphs that the open graph was merged from. */
export interface NamedMatrix {
  title: string;
  /** Pairs of nodes. */
  edges: Uint32Array;
  /** Its first call indexes every edge, so it is not for a large graph. */
  has(from: number, to: number): boolean;
}

/** Empty for an ordinary graph. The layout is that of `SequenceKind` in the bindings. */
export function matricesOf({ arrays: { sequence }, info }: OpenGraph): NamedMatrix[] {
  if (sequence?.kind !== 'matrices') return [];
  const matrices: NamedMatrix[] = [];
  let at = 0;
  const take = (length: number): Uint32Array => sequence.values.subarray(at, (at += length));
  while (at < sequence.values.length) {
    const [isDirected, letters = 0, count = 0] = take(3);
    const title = Array.from(take(letters), (letter) => String.fromCodePoint(letter)).join('');
    const edges = take(2 * count);
    const keyOf = (from = 0, to = 0): number =>
      isDirected || from <= to ? from * info.nodes + to : to * info.nodes + from;
    const index = (): Set<number> =>
      new Set(Array.from({ length: count }, (_, at) => keyOf(edges[2 * at], edges[2 * at + 1])));
    let keys: Set<number> | undefined;
    matrices.push({ title, edges, has: (from, to) => (keys ??= index()).has(keyOf(from, to)) });
  }
  return matrices;
}
