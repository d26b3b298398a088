import { reportProgress } from '../progress';
import type { GapCodes, GraphStatistics, Leaves, Order, Ordering, StructureRecipe } from '../types';
import { using } from '../using';
import {
  Built,
  explainGapCodes,
  explainLeaves,
  explainOrdering,
  graphStatistics,
  initSync,
} from '../wasm/compact';
import { workspace } from '../workspace';

export const compactService = {
  start(module: WebAssembly.Module): void {
    initSync({ module });
  },

  ordering: (start: Order): Ordering =>
    explainOrdering(workspace.graph.arrays(), workspace.order(start), reportProgress),

  leaves(order: Order): Leaves & { nodes: Uint32Array } {
    const nodes = workspace.order(order);
    return { ...explainLeaves(workspace.graph.arrays(), nodes), nodes };
  },

  gapCodes: (order: Order): GapCodes =>
    explainGapCodes(workspace.graph.arrays(), workspace.order(order), reportProgress),

  statistics: (): GraphStatistics => graphStatistics(workspace.graph.arrays(), reportProgress),

  save: (recipe: StructureRecipe, order: Order): Uint8Array =>
    using(
      new Built(workspace.graph.arrays(), workspace.order(order), recipe, reportProgress),
      (built) => built.save(),
    ),
};
