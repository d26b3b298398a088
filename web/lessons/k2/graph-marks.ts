import type { Area } from '../../engine/types';
import { count, counted } from '../../engine/wording';
import { range } from '../../views/geometry';
import type { Excerpt, GraphMarks } from '../../views/graph/marks';
import { holds, overlap } from '../../views/matrix/area';
import { around, type K2Frame } from './frame';
import { edgeIn } from './pointing';
import type { Tree } from './tree.svelte';

/** Covers every edge of a graph that is drawn whole, and the excerpt of one that is not. */
const MOST_MARKED_RESULTS = { small: Infinity, medium: Infinity, large: 100 };
/** An excerpt looks through this many rows and edges at most. */
const MOST_SCANNED = 3000;

export function graphMarks({
  tree,
  shown,
  matrix: { current, target, results },
}: K2Frame): GraphMarks {
  const { nodes, directed } = tree.graph.info;
  const own = tree.graph.scale === 'large' ? undefined : tree.matrices[shown];
  const total = (results?.length ?? 0) / 2;
  const found = range(Math.max(0, total - MOST_MARKED_RESULTS[tree.graph.scale]), total).map(
    (at): [number, number] => [
      tree.nodeAt(results?.[2 * at] ?? 0),
      tree.nodeAt(results?.[2 * at + 1] ?? 0),
    ],
  );
  const foundEdges = new Set(found.map(([from, to]) => from * nodes + to));
  const foundNodes = new Set(found.flat());
  const sources = target && target.top === target.bottom ? [tree.nodeAt(target.top)] : [];
  const targets = target && target.left === target.right ? [tree.nodeAt(target.left)] : [];
  const active = current && target ? overlap(current, target) : current;

  return {
    nodeTone(node) {
      if (sources.includes(node) || targets.includes(node)) return 'current';
      if (foundNodes.has(node)) return 'result';
      const row = tree.rowOf(node);
      const isCandidate =
        active && (holds(active, row, active.left) || holds(active, active.top, row));
      return target && isCandidate ? 'waiting' : undefined;
    },
    edgeTone(from, to) {
      if (own && !own.has(from, to)) return 'removed';
      if (foundEdges.has(from * nodes + to) || (!directed && foundEdges.has(to * nodes + from)))
        return 'result';
      return edgeIn(tree, active, from, to) ? 'current' : undefined;
    },
    excerpt(limit) {
      if (!target) return excerptOf(tree, current, limit);
      const caption =
        total > limit
          ? `The last ${limit} of ${count(total)} edges found.`
          : `${counted(total, 'edge')} found.`;
      return {
        caption: `Too large to draw whole. ${caption}`,
        edges: found.slice(-limit),
        sources,
        targets,
      };
    },
  };
}

/** Some edges of the block in view, starting from the row that the matrix is centred on. */
function excerptOf(tree: Tree, block: Area | undefined, limit: number): Excerpt {
  const { row: first, column } = tree.sampleCell;
  const area = block ?? around(first, column, 32);
  const edges: [number, number][] = [];
  const rows = Math.min(area.bottom + 1, tree.graph.info.nodes) - Math.max(0, area.top);
  for (let step = 0; step < Math.min(rows, MOST_SCANNED) && edges.length < limit; step++) {
    const row = Math.max(0, area.top) + ((first - Math.max(0, area.top) + step) % rows);
    const from = tree.nodeAt(row);
    const inside = tree.graph
      .successors(from)
      .subarray(0, MOST_SCANNED)
      .filter((to) => holds(area, row, tree.rowOf(to)));
    edges.push(...Array.from(inside.subarray(0, 3), (to): [number, number] => [from, to]));
  }
  const where = block ? 'of the block in view' : 'from its middle';
  const whose = tree.firstDepth === 0 ? ', in any matrix' : '';
  return {
    caption: `Too large to draw whole. Some edges ${where}${whose}:`,
    edges: edges.slice(0, limit),
  };
}
