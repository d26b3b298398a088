// Lists as arrows from a column of owners to a column of entries, with virtual nodes between them.

import { frameLayout, type DrawnEdge, type DrawnNode } from '../../../views/graph/model';
import type { Tone } from '../../../views/tone';
import type { Shown } from '../steps';

const MOST_NODES = 16;
const MOST_VIRTUAL_NODES = 8;

export function virtualName(nodes: number, symbol: number): string {
  return symbol < nodes ? String(symbol) : `V${symbol - nodes + 1}`;
}

/**
 * Gives a function that draws any stage of the lists, of which `last` is the final one. It gives
 * nothing where a drawing would be too full to read.
 */
export function arrowsFor(
  nodes: number,
  last: number[][],
  virtualTone: Tone = 'result',
): (lists: number[][], toneOf: (from: number, to: number) => Tone | undefined) => Shown['arrows'] {
  const virtual = last.slice(nodes);
  if (nodes > MOST_NODES || virtual.length > MOST_VIRTUAL_NODES) return () => undefined;
  // A real node is drawn twice: as an owner under its own key, and as an entry under this one.
  const keyOf = (entry: number): number => (entry < nodes ? last.length + entry : entry);
  const depthOf = (symbol: number): number =>
    symbol < nodes ? 0 : 1 + Math.max(...(last[symbol] ?? []).map(depthOf));
  const deepest = Math.max(1, ...last.map((_, symbol) => depthOf(symbol)));
  const layout = frameLayout([
    ...last.map((_, key) =>
      key < nodes
        ? { key, x: 0, y: (key + 0.5) / nodes }
        : { key, x: 1 - depthOf(key) / (deepest + 1), y: (key - nodes + 0.5) / virtual.length },
    ),
    ...last.slice(0, nodes).map((_, at) => ({ key: keyOf(at), x: 1, y: (at + 0.5) / nodes })),
  ]);
  const nameOf = (key: number): string =>
    virtualName(nodes, key < last.length ? key : key - last.length);

  return (lists, toneOf) => {
    const edges = lists.flatMap((list, from) =>
      list.map((to): DrawnEdge => ({ from, to: keyOf(to), tone: toneOf(from, to) })),
    );
    const drawn = (layout.keys ?? []).map((key): DrawnNode => {
      const isVirtual = key >= nodes && key < last.length;
      return {
        key,
        isGone: isVirtual && key >= lists.length,
        tone: isVirtual ? virtualTone : undefined,
      };
    });
    return { drawing: { nodes: drawn, edges, directed: true }, layout, nameOf };
  };
}
