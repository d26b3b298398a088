import { failureOf } from '../../engine/connectivity';
import type { Proof } from '../../engine/types';
import { counted } from '../../engine/wording';
import { range, type Point } from '../../views/geometry';
import {
  frameLayout,
  pairKey,
  type Arrangement,
  type Drawing,
  type DrawnEdge,
  type DrawnNode,
} from '../../views/graph/model';
import { hasReached } from './calls';
import type { DynamicFrame } from './scene';
import type { Pair, Schedule } from './schedule';

/** On each side of a stretch that a diagram leaves out. */
const NODES_KEPT = 2;

export interface Proven {
  ends: Pair;
  witness: Proof;
}

export function proofAt({ step, result, schedule }: DynamicFrame): Proven | undefined {
  if (step?.event.type !== 'answer') return undefined;
  const witness = result.witnesses.get(step.event.operation);
  return witness && { witness, ends: schedule.operation(step.event.operation).ends };
}

function marked(witness: Proof, series: number, edge: DrawnEdge): DrawnEdge {
  const isCut = failureOf(witness).edges.some(
    (ends) => pairKey(...ends) === pairKey(edge.from, edge.to),
  );
  return isCut ? { ...edge, tone: 'result' } : { ...edge, series };
}

function markOf(
  { ends, witness }: Proven,
  node: number,
): Pick<DrawnNode, 'tone' | 'role'> | undefined {
  if (ends.includes(node)) return { tone: 'current' };
  return failureOf(witness).nodes.includes(node) ? { tone: 'result', role: 'cut' } : undefined;
}

export function withProof({ nodes, edges }: Drawing, proof: Proven): Drawing {
  const paths = proof.witness.paths.map(
    (nodes) => new Set(nodes.slice(1).map((node, at) => pairKey(nodes[at] ?? 0, node))),
  );
  return {
    nodes: nodes.map((node) => ({ ...node, ...markOf(proof, node.key) })),
    // Each path takes one copy of an edge, and leaves the others to the next path.
    edges: edges.map((edge) => {
      const path = edge.tone
        ? -1
        : paths.findIndex((steps) => steps.delete(pairKey(edge.from, edge.to)));
      return path < 0 ? edge : marked(proof.witness, path, edge);
    }),
  };
}

/** The whole graph just before an operation. */
export function plainDrawing(schedule: Schedule, moment: number, chosen: number[] = []): Drawing {
  return {
    nodes: range(0, schedule.graph.info.nodes).map((key) => ({
      key,
      tone: chosen.includes(key) ? 'current' : undefined,
      anchor: `real ${key}`,
    })),
    edges: schedule.livingEdges(moment).map(([from, to]) => ({ from, to })),
  };
}

/** The real graph at a frame's moment, with the active nodes or the witness marked. */
export function realDrawing(frame: DynamicFrame): Drawing {
  const { schedule, step, moment } = frame;
  const proof = proofAt(frame);
  const { nodes, edges } = plainDrawing(schedule, moment);
  if (step && hasReached(step, 'active') && moment === step.call?.span.start) {
    for (const [key] of step.call.events.active?.named ?? []) {
      const node = nodes[key];
      if (node) node.tone ??= 'waiting';
    }
  }
  return proof ? withProof({ nodes, edges }, proof) : { nodes, edges };
}

/** The witness alone, for a graph that is too large to draw. Long stretches are left out. */
export function witnessDiagram(proof: Proven): {
  drawing: Drawing;
  arrangement: Arrangement;
} {
  const { ends, witness } = proof;
  const places = new Map<number, Point>(ends.map((key, x) => [key, { x, y: 0.5 }]));
  const [{ paths }, failure] = [witness, failureOf(witness)];
  const cut = [...failure.nodes, ...failure.edges.flat()];
  const edges = paths.flatMap((nodes, path) => {
    const kept = range(0, nodes.length).filter(
      (at) => at < NODES_KEPT || at >= nodes.length - NODES_KEPT || cut.includes(nodes[at] ?? 0),
    );
    return kept.slice(1).map((at, before) => {
      const start = kept[before] ?? 0;
      const [from = 0, to = 0] = [nodes[start], nodes[at]];
      // A lone path zigzags, which leaves room for long names.
      const y = 0.2 + 0.6 * (paths.length === 1 ? before % 2 : path / (paths.length - 1));
      if (!places.has(to)) places.set(to, { x: (before + 1) / (kept.length - 1), y });
      const note = at - start > 1 ? counted(at - start, 'edge') : undefined;
      return marked(witness, path, { from, to, note });
    });
  });
  const nodes = [...places].map(([key, place]) => ({
    key,
    ...place,
    ...markOf(proof, key),
  }));
  return { drawing: { nodes, edges }, arrangement: { layout: frameLayout(nodes) } };
}
