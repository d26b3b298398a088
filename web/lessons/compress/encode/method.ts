import type { CompressorEvent } from '../../../engine/types';
import type { Run } from '../../../player/run';
import type { Shown, Step, Subject } from '../steps';

/** How one method's build is shown. */
export interface Build extends Pick<Run, 'code' | 'legend'> {
  /** From the opening on. It returns what a small graph has stored in the end. */
  steps(subject: Subject, events: CompressorEvent[]): Generator<Step, () => Shown>;
}
