// The modes on grids, which load with their module.

import type { OpenGraph } from '../../../engine/open-graph';
import type { RasterQuery } from '../../../engine/types';
import { latest } from '../../../kit/latest';
import { messages, showFailure } from '../../../kit/messages.svelte';
import { session } from '../../../kit/session.svelte';
import type { Run } from '../../../player/run';
import { clamp } from '../../../views/geometry';
import type { RasterMode, Settings } from '../settings';
import { rasterBuildRun } from './build-run';
import type { RasterFrame } from './frame';
import { GRIDS, SMOG, type NamedGrid } from './grids';
import { rasterQueryRun } from './query-run';
import { Raster } from './raster';

type Asked = Partial<Pick<Settings, 'top' | 'left' | 'bottom' | 'right' | 'low' | 'high'>>;

const kept = latest<Raster>();
const opened: NamedGrid[] = [];

export function allGrids(): NamedGrid[] {
  return [...GRIDS, ...opened];
}

/** The settings that show another grid. What was asked of the last one means nothing there. */
export function choosing(grid: string): Partial<Settings> {
  const none = undefined;
  return { grid, top: none, left: none, bottom: none, right: none, low: none, high: none };
}

function rasterOf(graph: OpenGraph, grid: NamedGrid, k: number): Promise<Raster> {
  return kept([graph, grid, k], () => Raster.build(graph, grid, k));
}

/** Gives the settings that show the file, or says why it is no grid. */
export async function openGrid(file: File, k: number): Promise<Partial<Settings> | undefined> {
  // The time keeps an address from before a reload from naming another file.
  const id = `file.${Date.now().toString(36)}${opened.length}`;
  const grid = { id, title: file.name, source: file };
  // From the home page, the lesson's first graph may still be on its way, and the run will tell.
  const graph = session.document?.graph;
  try {
    const lines = graph ? (await rasterOf(graph, grid, k)).built.notices : [];
    const title = `How “${file.name}” was read`;
    messages.current = lines.length > 0 ? { kind: 'warning', title, lines } : undefined;
  } catch (error) {
    const hint = 'To open a graph, choose a variant other than the raster first.';
    showFailure(`Could not open ${file.name} as a grid`, error, hint);
    return undefined;
  }
  opened.push(grid);
  return choosing(grid.id);
}

/** What is not chosen yet is the whole grid, or its middle cell, and the upper half of the values. */
export function queryOf(raster: Raster, type: RasterQuery['type'], asked: Asked): RasterQuery {
  const [{ bottom: lastRow, right: lastColumn }, { stops }] = [raster.area, raster.built];
  const span = (last: number, from?: number, to?: number): [number, number] => {
    const first = clamp(from ?? (type === 'value' ? last >> 1 : 0), 0, last);
    if (type === 'value') return [first, first];
    // A cell that was asked for its value is no corner of a rectangle.
    return to === undefined ? [0, last] : [first, clamp(to, first, last)];
  };
  const [top, bottom] = span(lastRow, asked.top, asked.bottom);
  const [left, right] = span(lastColumn, asked.left, asked.right);
  const low = asked.low ?? Math.min(stops[stops.length >> 1] ?? 0, asked.high ?? Infinity);
  const high = Math.max(low, asked.high ?? stops.at(-1) ?? 0);
  return { type, area: { top, bottom, left, right }, low, high };
}

export async function rasterRunOf(
  graph: OpenGraph,
  mode: RasterMode,
  settings: Settings,
): Promise<Run<RasterFrame>> {
  const grid = allGrids().find(({ id }) => id === settings.grid);
  if (!grid) {
    const lines = [
      'An address cannot hold a grid’s file. Open it again; until then, here is a sample.',
    ];
    messages.current = { kind: 'warning', title: 'This grid is no longer open', lines };
  }
  const raster = await rasterOf(graph, grid ?? SMOG, settings.k);
  if (mode === 'raster') return rasterBuildRun(raster);
  const query = queryOf(raster, mode, settings);
  return rasterQueryRun(raster, query, await raster.search(query));
}
