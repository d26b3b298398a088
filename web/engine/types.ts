// The types generated from Rust. Importing them from here loads no code.

import type { HowRead } from './wasm/formats';
import type { GraphShape } from './wasm/graphfold';

export type { HowRead, NamedBytes, PathSource, Sketch } from './wasm/formats';
export type {
  GapCodes,
  GapToken,
  GridArrays,
  Leaf,
  Leaves,
  Ordering,
  OrderStage,
  RasterBuildEvent,
  RasterBuilding,
  RasterFacts,
  RasterLevel,
  RasterNode,
  RasterQuery,
  RasterQueryEvent,
  RasterSearch,
  StructureFacts,
  StructureRecipe,
} from './wasm/compact';
export type * from './wasm/graphfold';

export type GraphInfo = GraphShape & Pick<HowRead, 'format' | 'notices'>;
