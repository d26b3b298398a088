import { using } from '../using';
import {
  Reach,
  type ReachBuilding,
  type ReachCounts,
  type ReachFacts,
  type ReachMethod,
  type ReachQuery,
  type ReachRecipe,
} from '../wasm/connectivity';
import { workspace } from '../workspace';
import { fromCopyOf } from './connectivity';

/** Long enough for a coarse clock. */
const LEAST_TIMED_MS = 25;

/** One method on some questions. The time and the reads are means. */
export type Measured =
  { facts: ReachFacts; buildMs: number; ms: number; reads: number } | { refusal: string };

const untraced = (method: ReachMethod): ReachRecipe => ({
  method,
  join: 'semi-naive',
  isTraced: false,
});

function build(recipe: ReachRecipe): Reach {
  return fromCopyOf(workspace.graph, (copy) => new Reach(copy, recipe));
}

function index(recipe: ReachRecipe): Reach {
  return workspace.structure(['reach', recipe], () => build(recipe));
}

function measured(built: Reach, pairs: Uint32Array): Measured {
  const [{ facts, buildMs }, { reads }] = [built.building(), built.counted(pairs)];
  const [start, count] = [performance.now(), Math.max(1, reads.length)];
  let passes = 0;
  for (; performance.now() - start < LEAST_TIMED_MS; passes++) built.reaches(pairs);
  const ms = (performance.now() - start) / passes / count;
  return { facts, buildMs, ms, reads: reads.reduce((sum, it) => sum + it, 0) / count };
}

/** In `pairs`, each source is followed by its target. */
export const reachService = {
  build: (recipe: ReachRecipe): ReachBuilding => index(recipe).building(),

  ask: (recipe: ReachRecipe, from: number, to: number): ReachQuery => index(recipe).ask(from, to),

  /** What a plain search answers and reads. */
  search: (pairs: Uint32Array): ReachCounts => index(untraced('bfs')).counted(pairs),

  measure(method: ReachMethod, pairs: Uint32Array): Measured {
    try {
      return using(build(untraced(method)), (built) => measured(built, pairs));
    } catch (error) {
      // Running out of memory is no refusal: it leaves the module unfit for use.
      if (error instanceof WebAssembly.RuntimeError || !(error instanceof Error)) throw error;
      return { refusal: error.message };
    }
  },
};
