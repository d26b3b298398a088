import { described, type OpenedGraph } from '../graph-service';
import { moved } from '../moved';
import {
  Dynamic,
  GraphCopy,
  type DynamicColumns,
  type DynamicCounts,
  type DynamicRun,
  type DynamicSource,
  type DynamicWatch,
  type GraphArrays,
  type Proof,
} from '../wasm/connectivity';
import { Graph } from '../wasm/graphfold';
import { using } from '../using';
import { workspace } from '../workspace';
import { fromCopyOf } from './connectivity';

/** Names one schedule of the open graph. */
export interface ScheduleRecipe {
  source: DynamicSource;
  simple: boolean;
  /** Another graph for an operations file to start from. An open file has only one. */
  start?: GraphArrays;
}

export interface Watched extends DynamicRun {
  /** For each query that the trace answers. */
  witnesses: Map<number, Proof>;
}

function schedule({ source, simple, start }: ScheduleRecipe): Dynamic {
  return workspace.structure(['dynamic', source, simple, start !== undefined], (graph) =>
    fromCopyOf(graph, (copy) =>
      start
        ? using(new GraphCopy(start), (starting) => Dynamic.startingFrom(starting, copy, simple))
        : new Dynamic(copy, source, simple),
    ),
  );
}

export const dynamicService = {
  columns: (recipe: ScheduleRecipe): DynamicColumns & DynamicCounts =>
    moved({ ...schedule(recipe).columns(), ...schedule(recipe).counts() }),

  union: (recipe: ScheduleRecipe, start: GraphArrays): OpenedGraph =>
    using(
      Graph.fromArrays(using(new GraphCopy(start), (starting) => schedule(recipe).union(starting))),
      described,
    ),

  watch(recipe: ScheduleRecipe, watch: DynamicWatch): Watched {
    const dynamic = schedule(recipe);
    const run = dynamic.watch(watch);
    const asked = run.trace.events.flatMap((event) =>
      event.type === 'answer' ? event.operation : [],
    );
    return moved({
      ...run,
      witnesses: new Map(asked.map((at) => [at, dynamic.witness(at, watch.property)])),
    });
  },
};
