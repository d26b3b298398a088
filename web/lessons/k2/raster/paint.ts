// Blocks on a canvas: the map's values, and a search's verdicts over them.

import type { Area } from '../../../engine/types';
import { colour } from '../../../views/canvas';
import { rem } from '../../../views/metrics.svelte';
import { overlap, square } from '../../../views/matrix/area';
import type { Box, Viewport } from '../../../views/matrix/viewport';
import { inkOn, rampColour } from './ramp';
import { BLOCK_NUMBERS, type Raster } from './raster';
import { valueName } from './wording';

export type Paint = (
  context: CanvasRenderingContext2D,
  blocks: Float64Array,
  viewport: Viewport,
) => void;

interface Placed {
  area: Area;
  box: Box;
  side: number;
  place: number;
  value: number;
  verdict: number;
}

const [SKIPPED, TAKEN] = [0, 1];
/** Outlines of smaller blocks would hide their colours. */
const LEAST_OUTLINED_PIXELS = 3;

function forEachBlock(
  blocks: Float64Array,
  viewport: Viewport,
  within: Area,
  visit: (block: Placed) => void,
): void {
  const shown = overlap(within, viewport.visible);
  for (let at = 0; shown && at < blocks.length; at += BLOCK_NUMBERS) {
    const [row = 0, column = 0, side = 1, place = 0, value = 0, verdict = 0] = blocks.subarray(at);
    const area = overlap(square(row, column, side), shown);
    if (area) visit({ area, box: viewport.box(area), side, place, value, verdict });
  }
}

/** On whole pixels, so that no seam shows between two blocks. */
function fill(context: CanvasRenderingContext2D, { x, y, width, height }: Box): void {
  const [left, top] = [Math.round(x), Math.round(y)];
  context.fillRect(left, top, Math.round(x + width) - left || 1, Math.round(y + height) - top || 1);
}

export function paintValues({ area: grid, built: { facts } }: Raster): Paint {
  const first = Number(facts.hasNoData);
  return (context, blocks, viewport) => {
    const { cell, pixels } = viewport;
    context.fillStyle = colour('sunken');
    context.fillRect(0, 0, pixels, pixels);
    context.font = `${Math.min(cell * 0.36, 1.6 * rem())}px "JetBrains Mono", monospace`;
    [context.textAlign, context.textBaseline] = ['center', 'middle'];
    const noData = colour('line-strong');
    forEachBlock(blocks, viewport, grid, ({ area, box, place, value }) => {
      const share = Math.max(0, place - first) / Math.max(1, facts.distinct - first - 1);
      context.fillStyle = Number.isNaN(value) ? noData : rampColour(share);
      fill(context, box);
      if (cell < 1.7 * rem() || Number.isNaN(value)) return;
      context.fillStyle = inkOn(share);
      for (let row = area.top; row <= area.bottom; row++)
        for (let column = area.left; column <= area.right; column++)
          context.fillText(
            valueName(value),
            viewport.x(column + 0.5),
            viewport.y(row + 0.5),
            cell - 4,
          );
    });
  };
}

export function paintCuts(grid: Area): Paint {
  return (context, blocks, viewport) => {
    context.strokeStyle = inkOn(0);
    forEachBlock(blocks, viewport, grid, ({ box, side }) => {
      const pixels = side * viewport.cell;
      if (pixels < LEAST_OUTLINED_PIXELS) return;
      context.lineWidth = Math.min(2, 0.15 + pixels / 70);
      context.strokeRect(box.x, box.y, box.width, box.height);
    });
  };
}

/** A skipped block fades, and a taken one keeps its colours inside a frame. */
export function paintVerdicts(asked: Area): Paint {
  return (context, blocks, viewport) => {
    const [surface, removed, result] = [colour('surface'), colour('removed'), colour('result')];
    context.fillStyle = surface;
    for (const wanted of [SKIPPED, TAKEN]) {
      context.strokeStyle = wanted === TAKEN ? result : removed;
      forEachBlock(blocks, viewport, asked, ({ box, side, verdict }) => {
        if (verdict !== wanted) return;
        const pixels = side * viewport.cell;
        context.globalAlpha = 0.78;
        if (verdict === SKIPPED) fill(context, box);
        context.globalAlpha = 1;
        if (pixels < LEAST_OUTLINED_PIXELS) return;
        context.lineWidth =
          verdict === TAKEN ? Math.min(4, 0.3 + pixels / 12) : Math.min(1, pixels / 10);
        context.strokeRect(box.x, box.y, box.width, box.height);
      });
    }
  };
}
