import type { Contender, ShapeKind } from '../../engine/types';

interface About {
  name: string;
  /** It completes “It bets on …”. */
  bet: string;
}

export const METHODS: Record<Contender, About> = {
  baseline: { name: 'Baseline', bet: 'close numbers' },
  k2: { name: 'k²-tree', bet: 'large blank blocks' },
  refs: { name: 'References', bet: 'lists like a list just before' },
  repair: { name: 'Re-Pair', bet: 'pairs that repeat' },
  virtual: { name: 'Virtual nodes', bet: 'many lists with a shared part' },
  chunks: { name: 'Chunks', bet: 'edges to new nodes, and repeated rows' },
  patterns: { name: 'Patterns', bet: 'shapes in the matrix' },
  summary: { name: 'Summary', bet: 'groups of nodes that act alike' },
  markers: { name: 'Markers', bet: 'lone edges in the rows' },
};

export const SHAPES: Record<ShapeKind, string> = {
  single: 'single cell',
  row: 'row',
  column: 'column',
  rectangle: 'rectangle',
  l: 'L',
  diagonal: 'diagonal',
};

export function aShape(kind: ShapeKind): string {
  return `${kind === 'l' ? 'an' : 'a'} ${SHAPES[kind]}`;
}
