import type { TaskKinds } from '../../../kit/practise/task';
import { designGrid } from './design-grid';
import { designOutage } from './design-outage';
import { findBridges } from './find-bridges';
import { findCutNodes } from './find-cut-nodes';
import { foreseeChange } from './foresee-change';
import { permanentLines } from './permanent-lines';
import { prune } from './prune';
import { unfoldLine } from './unfold-line';

export const TASKS: TaskKinds = {
  1: [findBridges, foreseeChange, permanentLines, prune, unfoldLine, designOutage],
  2: [
    findBridges,
    foreseeChange,
    permanentLines,
    prune,
    unfoldLine,
    designOutage,
    findCutNodes,
    designGrid,
  ],
};
