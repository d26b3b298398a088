import type { TaskKinds } from '../../../kit/practise/task';
import { closeCycle } from './close-cycle';
import { cutIntervals } from './cut-intervals';
import { findSupernode } from './find-supernode';
import { foreseePruning } from './foresee-pruning';
import { lineUp } from './line-up';
import { readLabels } from './read-labels';

export const TASKS: TaskKinds = {
  1: [findSupernode, lineUp, cutIntervals, readLabels, foreseePruning, closeCycle],
};
