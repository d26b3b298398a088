import type { Area, RasterNode, RasterQuery } from '../../../engine/types';
import type { Answer } from '../../../kit/answer';
import type { Frame } from '../../../player/run';
import type { Bar } from '../../../views/Bars.svelte';
import type { Tone } from '../../../views/tone';
import type { BlockSource, Raster } from './raster';

/** What is drawn over the map. */
export interface MapMarks {
  /** The blocks of one value are outlined, as far down as this side. */
  cutTo?: number;
  /** The blocks that a search has skipped or taken. */
  settled?: BlockSource;
  target?: Area;
  current?: Area;
}

/** Everything that the stage draws at one step. */
export interface RasterFrame extends Frame {
  raster: Raster;
  query?: RasterQuery;
  marks: MapMarks;
  /** The latest blocks to be written or read, with their lowest and highest values in words. */
  nodes: { node: RasterNode; span: string; tone?: Tone }[];
  /** How many levels exist, and the depth of the one at hand. */
  levelsDone: number;
  depth?: number;
  score: { title: string; note: string; bars: Bar[]; footnote: string; isToScale: boolean };
  answer?: Answer;
}

/** As many as the stage has room for. */
export const MOST_NODES = 8;
