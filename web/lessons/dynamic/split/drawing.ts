import { componentAt, sizeOf, weakPointsOf, type Failure } from '../../../engine/connectivity';
import { range } from '../../../views/geometry';
import { pairKey, type Drawing, type DrawnEdge, type DrawnNode } from '../../../views/graph/model';
import { blockFinder } from '../block-finder';
import { withProof } from '../real-drawing';
import type { Survey, Trial } from './survey';

const RANKS = ['worst', '2nd', '3rd', '4th', '5th'];

/** Among specks, colour on the largest group and on every bridge would drown the rest. */
export function isColoured({ graph, parts, groups }: Survey, rank: number): boolean {
  return graph.scale === 'small' || (rank > 0 && componentAt(parts, groups[rank] ?? 0).length > 2);
}

function failureDrawing(
  { graph, edges }: Survey,
  failures: Failure[],
  cutOff: Iterable<number>,
): Drawing {
  const [failed, failing] = [
    failures.flatMap((it) => it.nodes),
    failures.flatMap((it) => it.edges),
  ];
  const [parted, ends, keys] = [
    new Set(cutOff),
    failing.flat(),
    failing.map((pair) => pairKey(...pair)),
  ];
  return {
    nodes: range(0, graph.info.nodes).map((key): DrawnNode => {
      if (failed.includes(key)) return { key, tone: 'removed', role: 'fails' };
      // Among specks, a failed edge is found by its two ends.
      const role = graph.scale !== 'small' && ends.includes(key) ? '×' : undefined;
      return { key, role, tone: parted.has(key) ? 'waiting' : undefined };
    }),
    edges: edges.map(([from, to]): DrawnEdge => {
      const at = keys.indexOf(pairKey(from, to));
      if (at >= 0) keys.splice(at, 1);
      if (at >= 0 || failed.includes(from) || failed.includes(to))
        return { from, to, tone: 'removed' };
      return { from, to, tone: parted.has(from) ? 'waiting' : undefined };
    }),
  };
}

function withGroups({ nodes, edges }: Drawing, survey: Survey): Drawing {
  const { property, parts, groups } = survey;
  const members = groups.map((at, rank) =>
    isColoured(survey, rank) ? componentAt(parts, at) : [],
  );
  const groupOf = blockFinder(members);
  return {
    // A cut node lies in several blocks, so there it is the edges that have a colour.
    nodes:
      property === '2-vertex'
        ? nodes
        : nodes.map((node) => ({ ...node, group: groupOf([node.key, node.key]) })),
    edges: edges.map((edge) =>
      edge.tone === 'removed' ? edge : { ...edge, group: groupOf([edge.from, edge.to]) },
    ),
  };
}

function withWeakPoints(
  { nodes, edges }: Drawing,
  { graph, parts, worst, failure }: Survey,
): Drawing {
  const points = weakPointsOf(parts);
  const cutNodes = new Set(points.flatMap((point) => point.nodes));
  const cutEdges = new Set(points.flatMap((point) => point.edges.map((ends) => pairKey(...ends))));
  // Among specks, the worst would be lost without a name.
  const isNamed = graph.scale !== 'small' && sizeOf(failure) === 0;
  const named = isNamed ? worst.map((point) => point.nodes[0] ?? point.edges[0]?.[0]) : [];
  return {
    nodes: nodes.map((node) => ({
      ...node,
      tone: node.tone ?? (cutNodes.has(node.key) ? 'result' : undefined),
      role:
        node.role ?? (node.tone && cutNodes.has(node.key) ? 'cut' : RANKS[named.indexOf(node.key)]),
    })),
    edges: edges.map((edge) =>
      !edge.tone && cutEdges.has(pairKey(edge.from, edge.to)) ? { ...edge, tone: 'result' } : edge,
    ),
  };
}

export function splitDrawing(survey: Survey, { point, proven }: Trial): Drawing {
  const { failure, cutOff } = survey;
  if (point) return failureDrawing(survey, [failure, point], point.cutOff);
  if (proven) return withProof(failureDrawing(survey, [failure], []), proven);
  return withWeakPoints(withGroups(failureDrawing(survey, [failure], cutOff), survey), survey);
}
