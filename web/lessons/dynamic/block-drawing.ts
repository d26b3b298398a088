// A range's graph while it is shrunk through its blocks.

import type { Drawing, DrawnEdge, DrawnNode } from '../../views/graph/model';
import { blockFinder } from './block-finder';
import { hasReached, standInFor, type Call, type Step } from './calls';
import type { Pair } from './schedule';

/** Below every node's key. */
const keyOfBlock = (block: number): number => -1 - block;

function nodesOf(plain: DrawnNode[], step: Step, { events }: Call): DrawnNode[] {
  const { type } = step.event;
  const fates = new Map<number, 'prune' | 'join'>();
  for (const phase of ['prune', 'join'] as const)
    if (hasReached(step, phase)) events[phase]?.nodes.forEach((node) => fates.set(node, phase));
  // Where components have melted, it is edges that fail, and cut nodes mean nothing.
  const cutNodes = new Set(type === 'blocks' && !events.contract ? events.blocks?.cutNodes : []);
  return plain.map((node, at) => {
    const fate = fates.get(standInFor(step, at));
    if (!fate) return cutNodes.has(at) ? { ...node, role: 'cut' } : node;
    const isOver = fate !== type;
    return {
      ...node,
      tone: 'removed',
      isGone: node.isGone || isOver,
      hasFallen: isOver && fate === 'prune',
    };
  });
}

/** `plain` is the graph as it would be without these steps. */
export function blockDrawing(plain: Drawing, step: Step, call: Call): Drawing {
  const { type } = step.event;
  const { blocks: found, prune, redraw, join } = call.events;
  if (!found || !hasReached(step, 'contract')) return plain;
  const label = (node: number): number => call.labels[node] ?? 0;
  const isForest = type === 'forest' || type === 'prune';
  const left = (block: number): number[] => (type === 'prune' ? prune : found)?.blocks[block] ?? [];
  const squares = found.blocks.map((nodes, block): DrawnNode => ({
    key: keyOfBlock(block),
    amid: nodes.map(label),
    group: block,
    tone: left(block).length === 0 ? 'removed' : undefined,
  }));
  const nodes = [...nodesOf(plain.nodes, step, call), ...(isForest ? squares : [])];
  if (isForest) {
    const spokes = found.blocks.flatMap((members, block) => {
      const kept = new Set(left(block));
      return members.map((node): DrawnEdge => ({
        from: keyOfBlock(block),
        to: label(node),
        ...(kept.has(node) ? { group: block } : { tone: 'removed' }),
      }));
    });
    return { nodes, edges: spokes };
  }

  const [blockOf, bridges] = [blockFinder(found.blocks), new Set(found.bridges)];
  const drawn = (ends: Pair): DrawnEdge => {
    const [from, to] = [label(ends[0]), label(ends[1])];
    const group = ['blocks', 'redraw', 'join'].includes(type) ? blockOf(ends) : undefined;
    return group !== undefined && bridges.has(group)
      ? { from, to, tone: 'result' }
      : { from, to, group };
  };
  if (type === 'redraw' || type === 'join') return { nodes, edges: redraw?.edges.map(drawn) ?? [] };
  if (hasReached(step, 'join')) return { nodes, edges: join?.edges.map(drawn) ?? [] };
  const moved = call.edges.map((ends) => ends.map((end) => standInFor(step, end)) as Pair);
  return { nodes, edges: moved.filter(([a, b]) => a !== b).map(drawn) };
}
