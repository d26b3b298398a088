import type { Answer } from '../../kit/answer';
import { answersOf } from './operations-text';
import type { AnyFrame } from './compute';

export function viewOf(frame: AnyFrame): string {
  if ('survey' in frame) return 'real';
  switch (frame.step?.event.type) {
    case undefined:
    case 'enter':
    case 'skip':
    case 'unwatched':
      return 'time';
    case 'answer':
      return 'real';
    case 'summary':
      return 'size';
    default:
      return 'equivalent';
  }
}

export function answerOf(frame: AnyFrame): Answer | undefined {
  if ('survey' in frame) return undefined;
  const { step, schedule, result } = frame;
  return step?.event.type === 'summary' ? answersOf(schedule, result.answers) : undefined;
}
