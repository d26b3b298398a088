import { nodeAnswer, type Answer } from '../../kit/answer';
import type { PathsFrame } from './frame';
import type { NearView } from './near/view';

export function viewOf(frame: PathsFrame): string {
  if (frame.kind === 'race') return 'lane0';
  if (frame.kind === 'guard') return 'strip';
  if (frame.kind === 'near') {
    if (frame.view.searched.indexed.scale !== 'large') return 'map';
    return frame.view.isOver ? 'routes' : 'turns';
  }
  const { indexed } = frame.kind === 'search' ? frame.lane.marks : frame.marks;
  const drawing = indexed.scale === 'large' ? 'paths' : 'map';
  if (frame.kind === 'search')
    return frame.line === 'compare' || frame.line === 'hit' ? 'strip' : drawing;
  return frame.table && !frame.children ? 'index' : drawing;
}

/** A row for each node of each route. */
function routesOf({ searched: { graph, question, paths } }: NearView): Answer {
  const stops = paths.flatMap((path, route) => path.map((node) => ({ route, node })));
  const title = `Routes from ${graph.name(question.source)} to ${graph.name(question.target)}`;
  const nodes = nodeAnswer(title, graph, ['node'], stops.length, (row) => stops[row]?.node ?? 0);
  return {
    ...nodes,
    columns: ['route', ...nodes.columns],
    row: (at) => [(stops[at]?.route ?? 0) + 1, ...nodes.row(at)],
  };
}

export function answerOf(frame: PathsFrame): Answer | undefined {
  if (frame.kind === 'near') return frame.view.isOver ? routesOf(frame.view) : undefined;
  const lane =
    frame.kind === 'race' ? frame.lanes[0] : frame.kind === 'search' ? frame.lane : undefined;
  const nodes = frame.kind === 'index' ? !frame.line && frame.children : lane?.answer?.route;
  const { graph } = (frame.kind === 'index' ? frame.marks : lane?.marks)?.indexed ?? {};
  const { source, target } = frame.asked ?? {};
  if (!nodes || !graph || source === undefined) return undefined;
  const title =
    target === undefined
      ? `Children of ${graph.name(source)}`
      : `Path from ${graph.name(source)} to ${graph.name(target)}`;
  return nodeAnswer(title, graph, ['node'], nodes.length, (row) => nodes[row] ?? 0);
}
