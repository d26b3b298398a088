// The canvas layers, for what is too numerous for SVG.

import { colour } from '../canvas';
import { clamp, grouped, type Point } from '../geometry';
import type { DrawnEdge, DrawnLine, DrawnNode } from './model';
import type { Scene } from './scene';
import { seriesToken } from './series';
import { arrowAt, lineWidth, rimOf, type Geometry } from './shapes';

type Context = CanvasRenderingContext2D;

/** From the bottom layer to the top. */
const INKS = [
  undefined,
  'removed',
  'done',
  'waiting',
  'current',
  'series-1',
  'series-2',
  'result',
  'linked',
];
/** One long path is far slower to stroke than many short ones. */
const EDGES_PER_STROKE = 64;
/** Past so many, edges of one kind are a blot, and an even sample of them is drawn. */
const MOST_EDGES = { backdrop: 20_000, step: 4000 };
const MOST_ARROWS = 400;
/** In pixels. A smaller dot looks the same as a square, which is far quicker to fill. */
const SMALLEST_ROUND = 1.8;

const DASHES: Record<string, number[]> = { 'series-2': [4, 3], 'series-3': [1, 3] };

/** Specks are too small to lay a colour under, so they take their group's. */
function inkOf({ isLinked, tone, group }: DrawnEdge | DrawnNode): string | undefined {
  return isLinked ? 'linked' : (tone ?? (group === undefined ? undefined : seriesToken(group)));
}

function stroke(context: Context, paths: Point[][], token: string, width: number, alpha = 1): void {
  Object.assign(context, { strokeStyle: colour(token), lineWidth: width, globalAlpha: alpha });
  for (let start = 0; start < paths.length; start += EDGES_PER_STROKE) {
    context.beginPath();
    for (const points of paths.slice(start, start + EDGES_PER_STROKE))
      points.forEach(({ x, y }, at) => (at ? context.lineTo(x, y) : context.moveTo(x, y)));
    context.stroke();
  }
}

function paintEdges(
  context: Context,
  edges: DrawnEdge[],
  directed: boolean | undefined,
  geometry: Geometry,
  most: number,
): void {
  const { spots, width, height, zoom } = geometry;
  const endsOf = ({ from, to }: DrawnEdge): Point[] => {
    const [start, end] = [spots.get(from), spots.get(to)];
    return start && end ? [start, end] : [];
  };
  const mayShow = ([a, b]: Point[]): boolean =>
    !!a &&
    !!b &&
    Math.max(a.x, b.x) > 0 &&
    Math.min(a.x, b.x) < width &&
    Math.max(a.y, b.y) > 0 &&
    Math.min(a.y, b.y) < height;
  const groups = grouped(
    edges.filter((edge) => !edge.isGone && (zoom === 1 || mayShow(endsOf(edge)))),
    (edge) => (edge.series === undefined || edge.isLinked ? inkOf(edge) : seriesToken(edge.series)),
  );
  const hasSeries = edges.some(({ series }) => series !== undefined);
  for (const ink of new Set([...INKS, ...groups.keys()])) {
    const all = groups.get(ink) ?? [];
    const stride = Math.ceil(all.length / most);
    const some = all.filter((_, at) => at % stride === 0);
    // Many edges are drawn fainter, so that a dense graph shows its shape and not a blot.
    const isBold = hasSeries && (ink?.startsWith('series') || ink === 'result');
    const alpha = isBold ? 1 : clamp(18 / Math.sqrt(some.length), 0.08, 1) * (hasSeries ? 0.45 : 1);
    const weight = isBold ? (ink === 'result' ? 6 : 2.5) : !ink || some.length > 300 ? 1 : 2;
    context.setLineDash(isBold ? (DASHES[ink ?? ''] ?? []) : []);
    stroke(context, some.map(endsOf), ink ?? 'removed', weight, alpha);
    context.fillStyle = context.strokeStyle;
    for (const edge of directed && geometry.radius >= 3 && all.length <= MOST_ARROWS ? all : []) {
      const [from, to] = endsOf(edge);
      if (from && to)
        context.fill(new Path2D(arrowAt(rimOf(edge.to, to, from, geometry), from, 7)));
    }
  }
}

/** The part that stays the same from step to step. */
export function paintBackdrop(
  context: Context,
  geometry: Geometry,
  { edges, directed }: { edges?: DrawnEdge[]; directed?: boolean },
  { lines, tracks }: { lines?: DrawnLine[]; tracks: Point[][][] },
): void {
  paintEdges(context, edges ?? [], directed, geometry, MOST_EDGES.backdrop);
  const legs = (lines ?? []).flatMap(({ laid = Infinity }, line) =>
    (tracks[line] ?? []).map((points, at) => ({
      points,
      token: at < laid ? seriesToken(line) : 'line',
    })),
  );
  const groups = grouped(legs, ({ token }) => token);
  for (const token of new Set(['line', ...groups.keys()]))
    stroke(
      context,
      groups.get(token)?.map(({ points }) => points) ?? [],
      token,
      lineWidth(geometry),
    );
}

export function paintStep(context: Context, scene: Scene): void {
  const { drawing, geometry, tracks } = scene;
  if (!scene.edges) paintEdges(context, drawing.edges, drawing.directed, geometry, MOST_EDGES.step);
  if (scene.areLinesOnCanvas) {
    const width = lineWidth(geometry);
    context.lineCap = 'round';
    for (const { line, from, to, tone } of drawing.stretches ?? []) {
      const legs = tracks[line]?.slice(from, to) ?? [];
      if (tone !== 'waiting') stroke(context, legs, tone, 2 * width + 4);
      stroke(context, legs, seriesToken(line), 1.2 * width);
    }
    stroke(context, tracks[drawing.linkedLine ?? -1] ?? [], 'linked', 1.5 * width + 2);
  }
  if (!geometry.isCrowded) return;

  const groups = grouped(scene.nodes, ({ node }) => inkOf(node));
  const plainness = drawing.edges.some(({ series }) => series !== undefined) ? 0.45 : 1;
  const ofGroups = [...groups.keys()].filter((ink) => !INKS.includes(ink));
  for (const ink of [...ofGroups, ...INKS]) {
    const shapes = groups.get(ink) ?? [];
    // Waiting and current nodes are rings and the others discs, so that colour is not the only sign.
    const isRing = ink === 'waiting' || ink === 'current';
    const [solid, hollow] = [colour(ink ?? 'done'), colour(isRing ? `${ink}-fill` : 'surface')];
    Object.assign(context, {
      strokeStyle: solid,
      fillStyle: solid,
      lineWidth: isRing ? 1.25 : 0.9,
    });
    let fill = solid;
    for (const { node, x, y, halfHeight, opacity } of shapes) {
      const isHollow = isRing || (!ink && node.isInterchange);
      const scale = ink || isHollow || !drawing.lines ? 1 : 0.65;
      const radius =
        halfHeight * scale + (ink && !ink.startsWith('series') && shapes.length < 300 ? 1 : 0);
      const isSpeck = radius < SMALLEST_ROUND;
      const wanted = isHollow && !isSpeck ? hollow : solid;
      if (fill !== wanted) context.fillStyle = fill = wanted;
      context.globalAlpha = opacity * (ink === 'removed' ? 0.5 : ink ? 1 : plainness);
      if (isSpeck) context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      else {
        context.beginPath();
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
        if (isHollow) context.stroke();
      }
    }
  }
}
