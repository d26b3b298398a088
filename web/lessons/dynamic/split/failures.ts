// What has failed, as it stands in an address: `4_7-9` is node 4 and the edge between 7 and 9.

import type { Failure } from '../../../engine/connectivity';
import type { OpenGraph } from '../../../engine/open-graph';
import { edgeName, nameOf, someOf } from '../wording';

const partsOf = (text: string): string[] => text.split('_').filter(Boolean);

function spelled({ nodes, edges }: Failure): string[] {
  return [...nodes.map(String), ...edges.map(([a, b]) => `${Math.min(a, b)}-${Math.max(a, b)}`)];
}

/** An edit may have taken a node away since, and that is left out. */
export function failureFrom(text: string, nodeCount: number): Failure {
  const parts = partsOf(text).map((part) => part.split('-').map(Number));
  const known = parts.filter((nodes) => nodes.every((node) => node < nodeCount));
  return {
    nodes: known.flatMap((nodes) => (nodes.length === 1 ? nodes : [])),
    edges: known.flatMap(([a = 0, b]) => (b === undefined ? [] : [[a, b]])),
  };
}

/** With one more node or edge, or without it if it has failed. */
export function toggled(failure: Failure, part: Failure, hasFailed: boolean): string {
  const [all, [own = '']] = [spelled(failure), spelled(part)];
  return (hasFailed ? all.toSpliced(all.indexOf(own), 1) : [...all, own]).join('_');
}

export function failureName(graph: OpenGraph, { nodes, edges }: Failure): string {
  const names = [
    ...nodes.map((node) => nameOf({ graph }, node)),
    ...edges.map((ends) => edgeName({ graph }, ends)),
  ];
  return someOf(names, String);
}
