// Building an index and asking it, as runs of frames.

import type { ReachEvent, ReachMethod } from '../../engine/types';
import type { Counter, Run } from '../../player/run';
import { foldRun, NO_SCENE } from '../../player/timeline';
import { narrateQuestion } from './ask-narration';
import { narrateBuild } from './build-narration';
import { codeOf } from './code';
import type { Asked, ReachFrame, Situation } from './frame';
import { Known } from './known';
import { buildQuestion, whichReached } from './questions';

export type Subject = Pick<Situation, 'graph' | 'method' | 'join' | 'facts'>;

/** The steps that each method's build shows, by their chapters. It takes the others as done. */
const CHAPTERS: Record<ReachMethod, Partial<Record<ReachEvent['type'], string>>> = {
  bfs: {},
  bidirectional: {},
  closure: { round: 'Rounds' },
  supernodes: { enter: 'Cycles', cycle: 'Cycles', close: 'Cycles', contract: 'Cycles' },
  chains: { contract: 'Cycles', merge: 'Groups' },
  topological: { contract: 'Cycles', place: 'Order' },
  intervals: { contract: 'Cycles', number: 'Numbers', gather: 'Intervals' },
  labels: { contract: 'Cycles', landmark: 'Landmarks', label: 'Landmarks' },
};

function countersOf({ facts }: Subject): Counter[] {
  const { supernodes, groups, entries, pairs, bits } = facts;
  return Object.entries({ supernodes, groups, entries, pairs, bits }).flatMap(([label, value]) =>
    value === undefined ? [] : { label, value },
  );
}

export function buildRun(subject: Subject, events: ReachEvent[]): Run<ReachFrame> {
  const chapters = CHAPTERS[subject.method];
  const shown = events.flatMap(({ type }, at) => (chapters[type] ? at : []));
  const eventAt = (at: number): Situation['event'] => events[at] ?? { type: 'built' };
  const after = (count: number, event?: Situation['event']): Situation => ({
    ...subject,
    event,
    known: new Known(events.slice(0, count)),
  });
  return foldRun({
    ...NO_SCENE,
    steps: [...shown, events.length],
    chapter: ({ step }) => chapters[events[step]?.type ?? 'answer'] ?? 'Built',
    code: codeOf(subject.method, false),
    legend: { current: 'current', waiting: 'waiting', done: 'done', removed: 'pruned' },
    dropped: 0,
    frame({ step }): ReachFrame {
      const situation = step === undefined ? after(0) : after(step + 1, eventAt(step));
      const line = situation.event?.type;
      return {
        ...situation,
        narration: narrateBuild(situation),
        line,
        counters:
          line === 'built'
            ? countersOf(subject)
            : [{ label: 'nodes', value: subject.graph.info.nodes }],
      };
    },
    question: ({ step }) =>
      subject.graph.scale === 'small' ? buildQuestion(after(step), events[step]) : undefined,
  });
}

export interface Asking {
  asked: Asked;
  /** The build's events, and the question's. */
  built: ReachEvent[];
  events: ReachEvent[];
  dropped: number;
  /** In a small graph, all that the first node reaches. */
  reached?: number[];
}

export function askRun(
  subject: Subject,
  { asked, built, events, dropped, reached }: Asking,
): Run<ReachFrame> {
  const after = (count: number): Situation => ({
    ...subject,
    asked,
    event: events[count - 1],
    // The question is first shown on the real graph, before any index.
    known: new Known(count > 0 ? [...built, ...events.slice(0, count)] : []),
  });
  // Where neither node shares its supernode, taking the supernodes is no news.
  const isNews = (event: ReachEvent): boolean =>
    event.type !== 'ends' || String(event.ends) !== String(asked.ends);
  return foldRun({
    ...NO_SCENE,
    steps: events.flatMap((event, at) => (isNews(event) ? at + 1 : [])),
    chapter: ({ step }) => (step === events.length ? 'Answer' : 'Question'),
    code: codeOf(subject.method, true),
    legend: {
      current: 'current',
      waiting: 'seen',
      result: 'reached',
      ...(subject.method === 'bidirectional' && { done: 'seen backward' }),
      ...(subject.method === 'topological' && { removed: 'left out' }),
    },
    dropped,
    frame({ step = 0 }): ReachFrame {
      const situation = after(step);
      const counters = [
        { label: 'nodes found', value: situation.known.visits.length },
        ...countersOf(subject).slice(-2),
      ];
      return {
        ...situation,
        narration: narrateQuestion(situation, asked, events[step]),
        line: situation.event?.type,
        counters,
      };
    },
    question: ({ at }) =>
      at === 1 && reached ? whichReached(after(0), asked.ends[0], reached) : undefined,
  });
}
