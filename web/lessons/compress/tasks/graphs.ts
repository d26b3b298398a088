// What the tasks share: small graphs on the engine, and their pictures.

import type { Method } from '../../../engine/services/compress-options';
import type { Document } from '../../../kit/document';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import type { MatrixView, Replay, Row } from '../../../kit/practise/task';
import { numbered } from '../../../kit/sample';
import { range } from '../../../views/geometry';
import type { Random } from '../../../views/seeded';
import { build, type Built } from '../compute';
import { cellsOf } from '../ordered';
import { rising, type Lists } from '../regular';

export async function documentOf(lists: Lists): Promise<Document> {
  return toyGraph('The task’s graph', await numbered(lists)());
}

export async function built(
  lists: Lists,
  method: Method,
): Promise<Built & { replay(settings?: Replay['settings']): Promise<Replay> }> {
  const graph = await documentOf(lists);
  return {
    ...(await build(graph.graph, method)),
    replay: (settings) =>
      Promise.resolve({ graph, settings: { mode: 'build', method, ...settings } }),
  };
}

/** The first `count` of ten nodes each have one list, with a few entries left out or added. */
export function nearCopies(random: Random, count: number, length: number): Lists {
  const nodes = range(0, 10);
  const model = random.sample(nodes, length);
  return nodes.map((node) =>
    node < count
      ? rising([...random.sample(model, length - random.below(3)), ...random.sample(nodes, 1)])
      : [],
  );
}

export function listRows(lists: Lists, nameOf: (symbol: number) => string = String): Row[] {
  return lists.flatMap((list, owner) =>
    list.length > 0
      ? [
          {
            label: `List ${owner}`,
            labelWidth: 3.4,
            cells: list.map((it) => ({ text: nameOf(it) })),
          },
        ]
      : [],
  );
}

export function nodeRow(size: number): Row {
  return { label: 'Nodes', cells: range(0, size).map((it) => ({ text: it, pick: String(it) })) };
}

export function matrixView(lists: Lists): MatrixView {
  const side = lists.length;
  return { type: 'matrix', side, ones: cellsOf(lists).map(([row, column]) => row * side + column) };
}
