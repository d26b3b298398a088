import type { Span } from '../../engine/types';
import type { Run } from '../../player/run';
import { foldRun } from '../../player/timeline';
import { count } from '../../engine/wording';
import { stepsOf, type Step } from './calls';
import { codeOf, legendOf } from './code';
import { narrate } from './narration';
import { questionFor } from './questions';
import { fold, START, type DynamicFrame } from './scene';
import { lengthOf, type Schedule } from './schedule';
import type { Watched } from '../../engine/services/dynamic';
import type { Settings } from './settings';

/** A place in the recursion: a range, and the kind of step wanted there. */
export interface Place {
  span: Span;
  types: Step['event']['type'][];
}

export interface DynamicPlay extends Run<DynamicFrame> {
  /** The first step at a place, if this run shows it. */
  stepAt(place: Place): number | undefined;
}

function spanOf({ event, call }: Step): Span | undefined {
  if (event.type === 'summary') return undefined;
  return 'span' in event ? event.span : call?.span;
}

export function makeRun(schedule: Schedule, result: Watched, settings: Settings): DynamicPlay {
  const steps = stepsOf(result.trace.events);
  const { property } = settings;
  const whole = { start: 0, end: schedule.length };
  const run = foldRun({
    steps,
    start: START,
    fold,
    chapter({ step: { event } }) {
      if (event.type === 'summary') return 'Summary';
      if (event.type !== 'enter') return undefined;
      if (settings.mode === 'one') return `Depth ${event.depth}`;
      return `Query ${count(schedule.queriesBefore(event.span.start) + 1)}`;
    },
    code: codeOf(property, settings.search),
    legend: legendOf(property),
    dropped: result.trace.dropped,
    frame({ scene, step }): DynamicFrame {
      const type = step?.event.type;
      const span = (step && spanOf(step)) ?? whole;
      const isOver = type === 'skip' || type === 'unwatched' || type === 'summary';
      const answered = schedule.queriesBefore(scene.solved);
      return {
        property,
        schedule,
        result,
        scene,
        step,
        span,
        moment: isOver ? span.end : span.start,
        narration: narrate({ property, schedule, result, scene, step }),
        line: type === 'unwatched' ? 'reduced' : type,
        counters: [
          {
            label: 'depth',
            value: step && 'depth' in step.event ? step.event.depth : (step?.call?.depth ?? 0),
          },
          { label: 'operations in range', value: lengthOf(span) },
          { label: 'answered', value: `${count(answered)} of ${count(schedule.queries.length)}` },
        ],
      };
    },
    question: ({ step, at }) => questionFor(property, schedule, result, step, steps[at - 2]),
  });
  return {
    ...run,
    stepAt({ span: { start, end }, types }) {
      for (const type of types) {
        const index = steps.findIndex((step) => {
          const span = spanOf(step) ?? whole;
          return step.event.type === type && span.start === start && span.end === end;
        });
        if (index >= 0) return index + 1;
      }
      return undefined;
    },
  };
}
