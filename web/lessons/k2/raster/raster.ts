import { engine, type Api } from '../../../engine/client';
import { compile } from '../../../engine/compile';
import type { OpenGraph } from '../../../engine/open-graph';
import type { RasterRecipe } from '../../../engine/services/raster';
import type { Area, RasterLevel, RasterQuery, RasterSearch } from '../../../engine/types';
import compactAddress from '../../../engine/wasm/compact_bg.wasm?url';
import formatsAddress from '../../../engine/wasm/formats_bg.wasm?url';
import { showFailure } from '../../../kit/messages.svelte';
import type { NamedGrid } from './grids';

/** Six numbers for each block, as `Raster.outline` in the bindings gives them. */
export type BlockSource = (window: Area, leastSide: number) => Promise<Float64Array | undefined>;
export const BLOCK_NUMBERS = 6;

type Built = Awaited<ReturnType<Api['raster']['build']>>;
type Call = <T>(label: string, work: (service: Api['raster']) => Promise<T>) => Promise<T>;

/** The page's window on a raster that lives in the worker. */
export class Raster {
  readonly grid: NamedGrid;
  readonly built: Built;
  readonly levels: RasterLevel[];
  readonly map: BlockSource;
  readonly #recipe: RasterRecipe;
  readonly #call: Call;

  /** The worker keeps `graph` meanwhile. */
  static async build(graph: OpenGraph, grid: NamedGrid, k: number): Promise<Raster> {
    const [{ id, source: given }, compact] = [grid, await compile(compactAddress)];
    const source =
      'cells' in given ? given : { file: given, formats: await compile(formatsAddress) };
    const call: Call = (label, work) =>
      engine.run(graph, label, async (api) => {
        const [, result] = await Promise.all([api.compact.start(compact), work(api.raster)]);
        return result;
      });
    const recipe = { id, source, k };
    const built = await call('Building the k²-raster', (service) => service.build(recipe));
    return new Raster(grid, recipe, built, call);
  }

  private constructor(grid: NamedGrid, recipe: RasterRecipe, built: Built, call: Call) {
    this.grid = grid;
    this.#recipe = recipe;
    this.built = built;
    this.#call = call;
    this.levels = built.trace.events.flatMap((event) =>
      event.type === 'level' ? event.level : [],
    );
    this.map = this.outline();
  }

  get k(): number {
    return this.#recipe.k;
  }

  /** The cells that are not padding. */
  get area(): Area {
    const { rows, columns } = this.built.facts;
    return { top: 0, bottom: rows - 1, left: 0, right: columns - 1 };
  }

  search(query: RasterQuery): Promise<RasterSearch> {
    return this.#call('Answering the query', (service) => service.search(this.#recipe, query));
  }

  /** The blocks at which a search for these values ends; without any, the blocks of one value. */
  outline(values?: [low: number, high: number]): BlockSource {
    return async (window, leastSide) => {
      try {
        const { blocks } = await this.#call('Drawing the map', (service) =>
          service.outline(this.#recipe, window, leastSide, values),
        );
        return blocks;
      } catch (error) {
        showFailure('Could not draw the map', error);
        return undefined;
      }
    };
  }
}
