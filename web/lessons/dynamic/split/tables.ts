// The lists that can be downloaded.

import { componentAt, weakPointsOf } from '../../../engine/connectivity';
import type { Cell } from '../../../engine/wording';
import { range } from '../../../views/geometry';
import type { Survey } from './survey';

export function weakPointTable({ graph, property, parts }: Survey): Cell[][] {
  const columns = {
    connected: [],
    '2-edge': ['from', 'to'],
    '2-vertex': ['node'],
    '3-edge': ['from', 'to', 'second from', 'second to'],
  }[property];
  const rows = weakPointsOf(parts).map(({ cutsOff, nodes, edges }) => {
    const ids = [...nodes, ...edges.flat()].map((node) => graph.id(node));
    return [...columns.map((_, at) => ids[at]), cutsOff];
  });
  return [[...columns, 'cuts off'], ...rows];
}

/** A row for each node of each group, so a cut node has several. Groups of one come last. */
export function groupTable({ graph, property, parts, groups }: Survey): Cell[][] {
  const alone = range(0, parts.ends.length).filter((at) => componentAt(parts, at).length === 1);
  const rows = [...groups, ...alone].flatMap((at, rank) => {
    const nodes = componentAt(parts, at);
    return Array.from(nodes, (node) => [graph.id(node), rank + 1, nodes.length]);
  });
  return [['node', property === '2-vertex' ? 'block' : 'component', 'size'], ...rows];
}
