import type { TaskKinds } from '../../../kit/practise/task';
import { correctSummary } from './correct-summary';
import { designWinner } from './design-winner';
import { expandGrammar } from './expand-grammar';
import { foreseeSaving } from './foresee-saving';
import { foreseeWinner } from './foresee-winner';
import { namePairs } from './name-pairs';
import { takeShapes } from './take-shapes';

export const TASKS: TaskKinds = {
  1: [
    expandGrammar,
    namePairs,
    foreseeSaving,
    takeShapes,
    foreseeWinner,
    designWinner,
    correctSummary,
  ],
};
