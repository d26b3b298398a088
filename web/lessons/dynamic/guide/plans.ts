import type { Places } from '../../../engine/source';
import type { Document } from '../../../kit/document';
import { initialSettings } from '../../../kit/fields';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import { range } from '../../../views/geometry';
import type { Drawing } from '../../../views/graph/model';
import type { Step } from '../calls';
import { recursionMaker } from '../compute';
import { equivalentDrawing, withGhosts } from '../equivalent-drawing';
import { example } from '../samples';
import type { DynamicFrame } from '../scene';
import type { Schedule } from '../schedule';
import { FIELDS, type Settings } from '../settings';

/** A series of operations, with every frame of the lesson's own run on it. */
export interface Plan {
  document: Document;
  schedule: Schedule;
  frames: DynamicFrame[];
}

export async function planOf(document: Document, changes?: Partial<Settings>): Promise<Plan> {
  const run = await recursionMaker()(document.graph, { ...initialSettings(FIELDS), ...changes });
  const frames = range(0, run.lastStep + 1).map((step) => run.frameAt(step));
  return { document, schedule: run.frameAt(0).schedule, frames };
}

/** From operations that are parted by commas. */
export async function planFrom(
  operations: string[],
  places: Places,
  changes?: Partial<Settings>,
): Promise<Plan> {
  return planOf(await toyGraph('Your grid', example(operations, places)()), changes);
}

export function framesAt(
  { frames }: Pick<Plan, 'frames'>,
  ...types: Step['event']['type'][]
): DynamicFrame[] {
  return frames.filter(({ step }) => step && types.includes(step.event.type));
}

export function smallDrawing({ step, scene, schedule, property }: DynamicFrame): Drawing {
  const drawing = step?.call ? equivalentDrawing(step, step.call, scene) : { nodes: [], edges: [] };
  return withGhosts(drawing, schedule.graph.info.nodes, property);
}
