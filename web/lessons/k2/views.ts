import { nodeAnswer, type Answer } from '../../kit/answer';
import { viewOfBoard, type BoardFrame } from '../../kit/board/board';
import type { K2Frame } from './frame';
import type { RasterFrame } from './raster/frame';

export function viewOf(frame: K2Frame | BoardFrame | RasterFrame): string {
  if ('raster' in frame) return 'map';
  if ('board' in frame) return viewOfBoard(frame);
  const { descent, line } = frame;
  return descent || line === 'directory' || line === 'summary' ? 'bits' : 'matrix';
}

export function answerOf(frame: K2Frame | BoardFrame | RasterFrame): Answer | undefined {
  if ('raster' in frame) return frame.answer;
  if ('board' in frame) return undefined;
  const {
    tree,
    query,
    matrix: { results },
    isAnswered,
  } = frame;
  if (!isAnswered || !results) return undefined;
  const { graph } = tree;
  const table = (title: string, columns: string[], first: number): Answer =>
    nodeAnswer(title, graph, columns, results.length / 2, (row, column) =>
      tree.nodeAt(results[2 * row + first + column] ?? 0),
    );
  switch (query?.type) {
    case 'successors':
      return table(`Successors of ${graph.name(query.node)}`, ['successor'], 1);
    case 'predecessors':
      return table(`Predecessors of ${graph.name(query.node)}`, ['predecessor'], 0);
    case 'range':
      return table('Edges in the range', ['source', 'target'], 0);
  }
}
