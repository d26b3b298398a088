// The four kinds of connectivity, as the page, the command and the package all read them.

import type { NetworkParts, Proof, Property } from './types';

export const PROPERTIES = [
  'connected',
  '2-edge',
  '2-vertex',
  '3-edge',
] as const satisfies Property[];

/** Nodes and edges that fail together. */
export interface Failure {
  nodes: number[];
  edges: [number, number][];
}

export const NO_FAILURE: Failure = { nodes: [], edges: [] };

export function sizeOf({ nodes, edges }: Failure): number {
  return nodes.length + edges.length;
}

export interface WeakPoint extends Failure {
  cutsOff: number;
}

const WEAK_POINT_LENGTH = 6;

export function weakPointCount({ weakPoints }: NetworkParts): number {
  return weakPoints.length / WEAK_POINT_LENGTH;
}

/** By its rank, from the worst. */
export function weakPointAt({ weakPoints }: NetworkParts, at: number): WeakPoint {
  const [cutsOff = 0, named = 0, a = 0, b = 0, c = 0, d = 0] = weakPoints.subarray(
    WEAK_POINT_LENGTH * at,
    WEAK_POINT_LENGTH * (at + 1),
  );
  const edges: Failure['edges'] = [
    [a, b],
    [c, d],
  ];
  return { cutsOff, nodes: named === 1 ? [a] : [], edges: edges.slice(0, named >> 1) };
}

export function weakPointsOf(parts: NetworkParts): WeakPoint[] {
  return Array.from({ length: weakPointCount(parts) }, (_, at) => weakPointAt(parts, at));
}

export function componentAt({ nodes, ends }: NetworkParts, at: number): Uint32Array {
  return nodes.subarray(ends[at - 1] ?? 0, ends[at]);
}

export function failureOf({ cut }: Proof): Failure {
  return {
    nodes: cut?.type === 'node' ? [cut.node] : [],
    edges: cut?.type === 'bridge' ? [cut.bridge] : cut?.type === 'pair' ? cut.edges : [],
  };
}

type Name = (node: number) => string;

export interface NamedWitness {
  type: 'paths' | 'apart' | 'bridge' | 'node' | 'pair';
  paths: string[][];
  bridge?: string[];
  node?: string;
  edges?: string[][];
}

export function namedWitness({ paths, cut }: Proof, name: Name): NamedWitness {
  const names = (nodes: number[]): string[] => nodes.map(name);
  return {
    type: cut?.type ?? 'paths',
    paths: paths.map(names),
    ...(cut?.type === 'bridge' && { bridge: names(cut.bridge) }),
    ...(cut?.type === 'node' && { node: name(cut.node) }),
    ...(cut?.type === 'pair' && { edges: cut.edges.map(names) }),
  };
}

export interface NamedComponents {
  components: string[][];
  bridges?: string[][];
  cutNodes?: string[];
}

/** All in node order. */
export function namedComponents(
  parts: NetworkParts,
  property: Property,
  name: Name,
): NamedComponents {
  const components = Array.from(parts.ends, (_, at) => Array.from(componentAt(parts, at), name));
  if (property === 'connected') return { components };
  const points = weakPointsOf(parts);
  if (property === '2-vertex') {
    const cutNodes = points.flatMap(({ nodes }) => nodes).sort((a, b) => a - b);
    return { components, cutNodes: cutNodes.map(name) };
  }
  const bridges = points.flatMap(({ edges }) => (edges.length === 1 ? edges : []));
  bridges.sort(([a, b], [c, d]) => a - c || b - d);
  return { components, bridges: bridges.map((ends) => ends.map(name)) };
}
