// A size in words: against the baseline, and why it came out so.

import type { OpenGraph } from '../../engine/open-graph';
import type { CompressorCounts } from '../../engine/types';
import { count, counted, percent, rounded } from '../../engine/wording';

export function perEdge({ info }: OpenGraph, bits: number): string {
  return info.edges > 0 ? rounded(bits / info.edges) : '–';
}

/** Such as `38% smaller`. */
export function against(bits: number, baseline: number): string {
  if (bits === baseline) return 'the same';
  if (bits >= 2 * baseline) return `${rounded(bits / baseline)} times as large`;
  return `${percent(Math.abs(bits - baseline), baseline)} ${bits < baseline ? 'smaller' : 'larger'}`;
}

/** Such as `38% smaller than the baseline`. */
export function againstBaseline(bits: number, baseline: number): string {
  const words = against(bits, baseline);
  return `${words} ${words.endsWith('er') ? 'than' : 'as'} the baseline`;
}

/** What a method found to bet on, as a sentence. */
export function found(graph: OpenGraph, counts: CompressorCounts): string {
  const [arcs, nodes] = [graph.arrays.targets.length, graph.info.nodes];
  const entries = counted(arcs, 'entry', 'entries');
  switch (counts.method) {
    case 'baseline':
      return 'It stores each list by itself, as the gaps between its entries.';
    case 'repair':
      return counts.rules === 0
        ? 'No pair stands in three lists, so every entry stays a full-width number.'
        : `With ${counted(counts.rules, 'rule')}, the lists shrink from ${entries} to ${counted(counts.symbols, 'symbol')}. Each is a full-width number, and each list stores its length.`;
    case 'virtual':
      return counts.virtualNodes === 0
        ? 'No shared part is large enough for a virtual node, and each list pays a bit to say that it has none.'
        : `With ${counted(counts.virtualNodes, 'virtual node')}, the lists shrink from ${entries} to ${count(counts.arcs)}.`;
    case 'chunks':
      return `Of ${entries}, ${count(counts.treeArcs)} lead to new nodes and are stored as mere counts.${counts.treeArcs < arcs ? ` The others are guessed, or repeat the rest above, as in ${counted(counts.repeatedRows, 'row')}.` : ''}`;
    case 'patterns':
      return `It covers ${counted(arcs, 'cell')} with ${counted(counts.shapes, 'shape')}, and lists the columns in use.`;
    case 'summary':
      return counts.superedges === 0
        ? 'No two groups are joined densely enough for a superedge, so every edge is a correction.'
        : `It turns ${counted(nodes, 'node')} into ${counted(counts.supernodes, 'supernode')}, with ${counted(counts.superedges, 'superedge')} and ${counted(counts.corrections, 'correction')}.`;
    case 'markers':
      return `It pays for every piece, even an empty one, and stores ${counted(counts.rawPieces, 'piece')} cell by cell.`;
  }
}
