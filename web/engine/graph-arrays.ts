import type { GraphArrays, LabelArrays } from './types';

function runningTotals(lengths: number[]): number[] {
  let total = 0;
  return lengths.map((length) => (total += length));
}

function joined(texts: string[]): LabelArrays {
  const encoder = new TextEncoder();
  const ends = runningTotals(texts.map((text) => encoder.encode(text).length));
  return {
    text: encoder.encode(texts.map((text) => text.toWellFormed()).join('')),
    ends: Uint32Array.from(ends),
  };
}

/** A small graph that the page has made, from each node's sorted successors. */
export function graphArrays(
  lists: number[][],
  ids: string[],
  directed: boolean,
  labels?: string[],
): GraphArrays {
  const { text: names, ends: nameEnds } = joined(ids);
  return {
    directed,
    offsets: Uint32Array.of(0, ...runningTotals(lists.map((list) => list.length))),
    targets: Uint32Array.from(lists.flat()),
    names,
    nameEnds,
    labels: labels && joined(labels),
    sequence: undefined,
  };
}

export function nodeIds({ names, nameEnds }: GraphArrays): string[] {
  const text = new TextDecoder('utf-8', { ignoreBOM: true });
  return Array.from(nameEnds, (end, node) =>
    text.decode(names.subarray(nameEnds[node - 1] ?? 0, end)),
  );
}
