import type { Method } from '../../../engine/services/compress-options';
import type { CompressorEvent, Trace } from '../../../engine/types';
import { count, counted } from '../../../engine/wording';
import type { Run } from '../../../player/run';
import { stepRun, type MethodFrame, type Shown, type Step, type Subject } from '../steps';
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
  const cells = ordered.size ** 2;
  const matrix =
    cells < bits ? ` On so few nodes, the plain matrix is smaller: ${count(cells)}.` : '';
  return `${found(ordered.graph, counts)} That makes ${counted(bits, 'bit')}, ${againstBaseline(bits, baselineBits)}’s ${count(baselineBits)}.${matrix}`;
}

/** What a build of which only the start was shown has made. */
function totals({ facts: { counts } }: Subject): Shown {
  const cells = Object.entries(counts).flatMap(([key, value]) =>
    typeof value === 'number'
      ? [{ text: count(value), note: key.replace(/[A-Z]/, ' $&').toLowerCase() }]
      : [],
  );
  return { rows: [{ label: 'In all', cells }], counters: [], narration: '' };
}

function* stepsOf(subject: Subject, { events, dropped }: Trace<CompressorEvent>): Generator<Step> {
  const stored = yield* BUILDS[subject.method].steps(subject, events);
  const isWhole = subject.ordered.lists && dropped === 0;
  yield {
    chapter: 'Result',
    show() {
      const shown = isWhole ? stored() : totals(subject);
      return { ...shown, narration: `${shown.narration} ${outcomeOf(subject)}`.trim() };
    },
  };
}

export function buildRun(subject: Subject, trace: Trace<CompressorEvent>): Run<MethodFrame> {
  const { code, legend } = BUILDS[subject.method];
  return stepRun(subject, [...stepsOf(subject, trace)], { code, legend, dropped: trace.dropped });
}
