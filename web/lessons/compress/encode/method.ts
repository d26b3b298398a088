import type { CompressorEvent } from '../../../engine/types';
import type { Run } from '../../../player/run';
import type { Shown, Step, Subject } from '../steps';

/** How one method's build is shown. */
export interface Build extends Pick<Run, 'code' | 'legend'> {
  /** From the opening on. It returns what is stored in the end, and a sentence on why it stopped. */
  steps(subject: Subject, events: CompressorEvent[]): Generator<Step, () => Shown>;
}
