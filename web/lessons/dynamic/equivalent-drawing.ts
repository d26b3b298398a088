import type { Property } from '../../engine/types';
import { range } from '../../views/geometry';
import type { Drawing, DrawnEdge, DrawnNode } from '../../views/graph/model';
import type { Tone } from '../../views/tone';
import { blockDrawing } from './block-drawing';
import { blockFinder } from './block-finder';
import {
  hasReached,
  isBridgeOf,
  isSearch,
  membersAt,
  standInFor,
  type Call,
  type Step,
} from './calls';

import { searchState, type Scene } from './scene';

/** More of either would hide the graph. */
const MOST_TIED = 30;
const MOST_GHOSTS = 64;

type Pruning = 'leaves' | 'splice' | 'isolated';

/** What has become of a component. */
interface Fate {
  phase: Pruning;
  between?: DrawnNode['between'];
}

function fatesOf(step: Step, { events, labels }: Call): Map<number, Fate> {
  const fates = new Map<number, Fate>();
  for (const phase of ['leaves', 'isolated'] as const) {
    if (hasReached(step, phase)) events[phase]?.nodes.forEach((node) => fates.set(node, { phase }));
  }
  if (!hasReached(step, 'splice')) return fates;
  for (const chain of events.splice?.chains ?? []) {
    const [from = 0, to = 0] = [labels[chain[0] ?? 0], labels[chain.at(-1) ?? 0]];
    chain.slice(1, -1).forEach((node, at) => {
      fates.set(node, {
        phase: 'splice',
        between: { from, to, share: (at + 1) / (chain.length - 1) },
      });
    });
  }
  return fates;
}

/**
 * A range's graph at one step. What has gone is still listed, at the place where it went, so that
 * it can move both ways; and edges keep their ends, which carry them along.
 */
export function equivalentDrawing(step: Step, call: Call, scene: Scene): Drawing {
  const { event } = step;
  const [fates, members] = [fatesOf(step, call), membersAt(step)];
  const label = (node: number): number => call.labels[node] ?? 0;
  const named = hasReached(step, 'active') ? (call.events.active?.named ?? []) : [];
  const active = new Set(named.map(([, node]) => standInFor(step, node)));
  const isSearching = isSearch(event);
  const search = isSearching ? searchState(scene) : undefined;
  const searched = isSearching ? ('parent' in event ? event.parent : event.node) : undefined;

  const nodes = call.labels.map((real, node): DrawnNode => {
    const standIn = standInFor(step, node);
    const fate = fates.get(standIn);
    const isPruned = fate !== undefined && fate.phase !== event.type;
    const time = search?.times.get(node);
    let tone: Tone | undefined = active.has(standIn) ? 'waiting' : undefined;
    if (time !== undefined) tone ??= 'done';
    if (node === searched || (tone && event.type === 'answer')) tone = 'current';
    return {
      key: real,
      anchor: `node ${real}`,
      tone: fate ? 'removed' : tone,
      members: members?.get(real),
      note: time === undefined ? undefined : `${time}/${search?.lows.get(node)}`,
      between: fate?.between ?? { from: label(standIn), to: label(standIn), share: 0 },
      isGone: isPruned || standIn !== node,
      hasFallen: isPruned && fate.phase !== 'splice',
    };
  });

  const [isBridge, closedBlockOf] = [isBridgeOf(call), blockFinder(search?.blocks ?? [])];
  const isSpliced = hasReached(step, 'splice') && event.type !== 'splice';
  const edges = call.edges.map((ends, edge): DrawnEdge => {
    const isNew = edge >= call.size.edges;
    const isOnLeaf = ends.some((node) => fates.get(standInFor(step, node))?.phase === 'leaves');
    const isOnChain = ends.some((node) => fates.get(standInFor(step, node))?.phase === 'splice');
    let tone: Tone | undefined;
    if (search?.edges.has(edge)) tone = search.edges.get(edge) ? 'result' : 'done';
    if (isSearching && event.edge === edge && tone !== 'result') tone = 'current';
    if (isNew && event.type === 'permanent') tone = 'current';
    if (hasReached(step, 'bridges') && isBridge(ends)) tone = isOnLeaf ? 'removed' : 'result';
    return {
      from: label(ends[0]),
      to: label(ends[1]),
      tone,
      group: search && tone !== 'result' ? closedBlockOf(ends) : undefined,
      anchor: `edge ${edge}`,
      isGone:
        (isNew && !hasReached(step, 'permanent')) ||
        (hasReached(step, 'contract') && !isBridge(ends)) ||
        (isOnLeaf && event.type !== 'leaves') ||
        (isOnChain && isSpliced),
    };
  });
  const shortcuts = (isSpliced ? (call.events.splice?.chains ?? []) : []).map(
    (chain): DrawnEdge => ({
      from: label(chain[0] ?? 0),
      to: label(chain.at(-1) ?? 0),
      tone: 'result',
      isGone: false,
    }),
  );
  return blockDrawing({ nodes, edges: [...edges, ...shortcuts] }, step, call);
}

/** Marks the places of nodes that have gone, and ties each contracted one to its representative. */
export function withGhosts(drawing: Drawing, nodeCount: number, property: Property): Drawing {
  if (nodeCount > MOST_GHOSTS) return drawing;
  const shown = drawing.nodes.filter(({ isGone }) => !isGone);
  const groups = shown
    .filter(({ members = [] }) => members.length > 1 && nodeCount <= MOST_TIED)
    .map(({ key, members = [] }) => [key, ...members.filter((member) => member !== key)]);
  const ghosts = range(0, nodeCount)
    .filter((key) => !shown.some((node) => node.key === key))
    .map((key) => ({ key, isNamed: groups.some((group) => group.includes(key)) }));
  if (property !== 'connected')
    return { ...drawing, ghosts, hulls: groups.map((nodes) => ({ nodes })) };
  // Whole pieces wind round each other, so that their hulls would overlap.
  const groupOf = blockFinder(groups);
  const coloured = <T extends { key: number }>(it: T): T => ({
    ...it,
    group: groupOf([it.key, it.key]),
  });
  return { ...drawing, nodes: drawing.nodes.map(coloured), ghosts: ghosts.map(coloured) };
}
