import { pseudocode, type Run } from '../../../player/run';
import { foldRun } from '../../../player/timeline';
import type { PathsFrame } from '../frame';
import { narrateNear } from './narration';
import { nearQuestion } from './questions';
import { nearFold, type NearSearched, type NearStep } from './scene';
import { nearViews } from './view';

const CODE = pseudocode(
  'measure  | d ← each node’s distance to t',
  'bound    | bound ← d[s] + the detour',
  'round    | for length from d[s] to bound:',
  '         |   for each next node v:',
  'repeat   |     if v is on the path: skip',
  'hopeless |     if used + d[v] > length: skip',
  'listed   |     if v is t: list it if new',
  'taken    |     else go on from v',
  'back     |   when none is left, back up',
);

function lineOf(step?: NearStep): string | undefined {
  if (step?.type !== 'try')
    return step?.type === 'route' || step?.type === 'done' ? undefined : step?.type;
  return step.outcome === 'early' || step.outcome === 'surplus' ? 'listed' : step.outcome;
}

export function nearRun(searched: NearSearched): Run<PathsFrame> {
  const { trace, paths, question } = searched;
  const viewAt = nearViews(searched);
  const routes = paths.map((_, index): NearStep => ({ type: 'route', index }));
  return foldRun({
    steps: [...trace.events.slice(0, -1), ...routes, ...trace.events.slice(-1)],
    ...nearFold(searched),
    chapter: ({ step: { type } }) =>
      type === 'measure' ? 'Distances' : type === 'route' || type === 'done' ? 'Routes' : 'Search',
    code: CODE,
    legend: { current: 'current', done: 'measured', removed: 'hopeless', result: 'route' },
    dropped: trace.dropped,
    question: (position) => nearQuestion(searched, position),
    frame: (position): PathsFrame => ({
      kind: 'near',
      view: viewAt(position),
      asked: question,
      narration: narrateNear(searched, position),
      line: lineOf(position.step),
      counters: [
        { label: 'most edges', value: position.scene.bound?.longest ?? '–' },
        { label: 'edges tried', value: position.scene.tried },
        { label: 'routes', value: position.scene.listed },
      ],
    }),
  });
}
