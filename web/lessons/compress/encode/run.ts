import type { Method } from '../../../engine/services/compress-options';
import type { CompressorEvent, Trace } from '../../../engine/types';
import { count, counted } from '../../../engine/wording';
import type { Run } from '../../../player/run';
import { stepRun, type MethodFrame, type Step, type Subject } from '../steps';
import { againstBaseline, found } from '../verdict';
import { chunks } from './chunks';
import { markers } from './markers';
import type { Build } from './method';
import { patterns } from './patterns';
import { repair } from './repair';
import { summary } from './summary';
import { virtual } from './virtual';

const BUILDS: Record<Method, Build> = { repair, virtual, chunks, patterns, summary, markers };

export function outcomeOf({ ordered, facts: { bits, baselineBits, counts } }: Subject): string {
  return `${found(ordered.graph, counts)} That makes ${counted(bits, 'bit')}, ${againstBaseline(bits, baselineBits)}’s ${count(baselineBits)}.`;
}

function* stepsOf(subject: Subject, events: CompressorEvent[]): Generator<Step> {
  const stored = yield* BUILDS[subject.method].steps(subject, events);
  yield {
    chapter: 'Result',
    show() {
      const shown = stored();
      return { ...shown, narration: `${shown.narration} ${outcomeOf(subject)}`.trim() };
    },
  };
}

export function buildRun(
  subject: Subject,
  { events, dropped }: Trace<CompressorEvent>,
): Run<MethodFrame> {
  const { code, legend } = BUILDS[subject.method];
  return stepRun(subject, [...stepsOf(subject, events)], { code, legend, dropped });
}
