// The types generated from Rust. Importing them from here loads no code.

import type { Compressor } from './wasm/compact';
import type { HowRead } from './wasm/formats';
import type { GraphShape } from './wasm/graphfold';

export type { HowRead, NamedBytes, PathSource, Sketch } from './wasm/formats';
export type {
  Compressor,
  CompressorCounts,
  CompressorEvent,
  CompressorReading,
  CompressorStep,
  ContestResult,
  EncodedFacts,
  MatrixShape,
  ShapeKind,
  GapCodes,
  GapToken,
  GraphStatistics,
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
export type {
  DivideEvent,
  DynamicColumns,
  DynamicCounts,
  DynamicMethod,
  DynamicSource,
  DynamicWatch,
  GraphSize,
  NetworkParts,
  Proof,
  Property,
  ReachEvent,
  ReachFacts,
  ReachJoin,
  ReachMethod,
  Span,
  Work,
} from './wasm/connectivity';
export type * from './wasm/graphfold';

export type GraphInfo = GraphShape & Pick<HowRead, 'format' | 'notices'>;

/** One of the eight methods in the contest, or their baseline. */
export type Contender = 'k2' | 'refs' | Compressor;
