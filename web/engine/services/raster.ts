import { bytesOf } from '../file-bytes';
import { moved } from '../moved';
import type {
  Area,
  GridArrays,
  RasterBuilding,
  RasterFacts,
  RasterQuery,
  RasterSearch,
} from '../types';
import { Raster } from '../wasm/compact';
import { checkFileSize, initSync as startFormats, readGrid } from '../wasm/formats';
import { workspace } from '../workspace';

/** Names one raster. It belongs to no graph, so it brings its own grid. */
export interface RasterRecipe {
  /** Tells one grid from another. */
  id: string;
  source: GridArrays | { file: File; formats: WebAssembly.Module };
  k: number;
}

/** A larger grid is built a level at a time. */
const MOST_CELLS_BY_BLOCK = 256;
const MOST_STOPS = 40;

interface Held {
  raster: Raster;
  notices: string[];
  free(): void;
}

function gridOf({ source }: RasterRecipe): { grid: GridArrays; notices: string[] } {
  if ('cells' in source) return { grid: source, notices: [] };
  startFormats({ module: source.formats });
  checkFileSize(source.file.size);
  return readGrid(bytesOf(source.file));
}

function held(recipe: RasterRecipe): Held {
  return workspace.structure(['raster', recipe.id, recipe.k], () => {
    const { grid, notices } = gridOf(recipe);
    const steps = grid.cells.length <= MOST_CELLS_BY_BLOCK ? 20_000 : 0;
    const raster = new Raster(grid, recipe.k, steps);
    return { raster, notices, free: () => raster.free() };
  });
}

/** These calls need the module of `compactService`. */
export const rasterService = {
  build(
    recipe: RasterRecipe,
  ): RasterBuilding & { facts: RasterFacts; stops: number[]; notices: string[] } {
    const { raster, notices } = held(recipe);
    const stops = [...raster.stops(MOST_STOPS)];
    return { ...raster.building(), facts: raster.facts(), stops, notices };
  },

  search: (recipe: RasterRecipe, query: RasterQuery): RasterSearch =>
    moved(held(recipe).raster.search(query)),

  outline: (
    recipe: RasterRecipe,
    window: Area,
    leastSide: number,
    values?: [low: number, high: number],
  ): { blocks: Float64Array } =>
    moved({ blocks: held(recipe).raster.outline(window, leastSide, values?.[0], values?.[1]) }),
};
