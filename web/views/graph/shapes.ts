// The geometry that the SVG, the canvas, the labels and the pointer share. All of it is in pixels on screen.

import { clamp, distance, mix, nearestOn, sideOf, type Point } from '../geometry';
import type { Box, Room } from './fit';
import { pairKey, type DrawnEdge, type DrawnLine, type DrawnNode, type Hull } from './model';
import type { NodeSizes } from './node-sizes';
import type { Spots } from './spots';

/** What stays the same while only tones change. */
export interface Geometry extends Room, NodeSizes {
  zoom: number;
  /** There are so many nodes that they are specks on a canvas. */
  isCrowded: boolean;
  isLayered: boolean;
  spots: Spots;
  /** A node's place in the layout, wherever it is now. */
  home(key: number): Point | undefined;
  bends(from: number, to: number): Point[];
}

export interface NodeShape extends Box {
  node: DrawnNode;
  opacity: number;
  /** How far its ring stands off; 0 without one. */
  ring: number;
}

export interface EdgeShape {
  key: string;
  edge: DrawnEdge;
  /** Along it, or near enough to point at. */
  points: Point[];
  path: string;
  arrow?: string;
}

/** More lines than this along one edge are squeezed into the same width. */
const MOST_LANES = 4;
/** Among more nodes, bent edges would confuse more than they clear up. */
const MOST_AVOIDED = 30;

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function polyline(points: Point[]): string {
  return `M${points.map(at).join('L')}`;
}

export function lengthOf(points: Point[]): number {
  return points.reduce((sum, point, index) => sum + distance(points[index - 1] ?? point, point), 0);
}

/** A point of the middle segment. */
export function along(points: Point[], share: number): Point {
  const middle = (points.length - 1) >> 1;
  const from = points[middle] ?? { x: 0, y: 0 };
  return mix(from, points[middle + 1] ?? from, share);
}

function towards(from: Point, to: Point, length: number): Point {
  return mix(from, to, length / (distance(from, to) || 1));
}

/** A step of this length at right angles to a line. */
function across(from: Point, to: Point, length: number): Point {
  const scale = length / (distance(from, to) || 1);
  return { x: (to.y - from.y) * scale, y: (from.x - to.x) * scale };
}

const plus = (one: Point, other: Point): Point => ({ x: one.x + other.x, y: one.y + other.y });

export function arrowAt(tip: Point, from: Point, size: number, slimness = 0.4): string {
  const base = towards(tip, from, size);
  const wings = [1, -1].map((side) => plus(base, across(from, tip, side * slimness * size)));
  return `${polyline([tip, ...wings])}Z`;
}

/** Where the way to a point leaves a node. */
export function rimOf(key: number, centre: Point, to: Point, geometry: Geometry): Point {
  const { radius, halfWidth } = geometry;
  const reach = halfWidth(key) - radius;
  const shift = reach && (radius * (to.x - centre.x)) / (Math.abs(to.y - centre.y) || 1e-6);
  if (Math.abs(shift) < reach)
    return { x: centre.x + shift, y: centre.y + Math.sign(to.y - centre.y) * (radius + 1) };
  return towards({ x: centre.x + Math.sign(shift) * reach, y: centre.y }, to, radius + 1);
}

export function nodeShape(node: DrawnNode, geometry: Geometry, grown = 0): NodeShape | undefined {
  const spot = geometry.spots.get(node.key);
  if (!spot?.opacity) return undefined;
  const members = node.members?.length ?? 1;
  const extra = grown + (geometry.isCrowded ? Math.log2(members) : 0);
  const { x, y, opacity } = spot;
  if (node.amid) {
    const half = Math.max(1.5, 0.55 * geometry.radius);
    return { node, x, y, opacity, halfWidth: half, halfHeight: half, ring: 0 };
  }
  const ring = !geometry.isCrowded && (members > 1 || node.isInterchange) ? 3 : 0;
  const [halfWidth, halfHeight] = [geometry.halfWidth(node.key) + extra, geometry.radius + extra];
  return { node, x, y, opacity, halfWidth, halfHeight, ring };
}

/** The control points of an edge. Without an arrow it runs between centres, to stay whole when a node on it goes. */
function course(edge: DrawnEdge, bow: number, hasArrow: boolean, geometry: Geometry): Point[] {
  const { spots, radius, halfWidth, rem } = geometry;
  const [from, to] = [spots.get(edge.from), spots.get(edge.to)];
  if (!from || !to) return [];
  let bends = geometry.bends(edge.from, edge.to);
  if (edge.from === edge.to) {
    const y = from.y - radius - 0.95 * rem;
    bends = [-1, 1].map((side) => ({ x: from.x + side * (0.5 * radius + 0.5 * rem), y }));
  } else if (bow) bends = [plus(mix(from, to, 0.5), across(from, to, bow))];
  else if (geometry.isLayered && halfWidth(edge.from) + halfWidth(edge.to) > 2 * radius) {
    // Between rows of boxes an edge keeps to the gaps, so it passes behind none of them.
    const down = Math.sign(to.y - from.y) * (radius + 1);
    const port = (key: number, centre: Point, next: Point, dy: number): Point => {
      const reach = halfWidth(key) - 0.7 * radius;
      return { x: centre.x + clamp((next.x - centre.x) / 4, -reach, reach), y: centre.y + dy };
    };
    if (Math.abs(to.y - from.y) > 2.5 * radius) {
      return [
        port(edge.from, from, bends[0] ?? to, down),
        ...bends.flatMap(({ x, y }) => [-down, down].map((dy) => ({ x, y: y + 1.2 * dy }))),
        port(edge.to, to, bends.at(-1) ?? from, -down),
      ];
    }
  }
  return [from, ...bends, hasArrow ? rimOf(edge.to, to, bends.at(-1) ?? from, geometry) : to];
}

/** An edge that ran through a node would read as two edges of that node. */
function passesNode({ from, to, isGone }: DrawnEdge, geometry: Geometry): boolean {
  const { spots, radius, isLayered } = geometry;
  const [start, end] = [spots.get(from), spots.get(to)];
  if (!start?.opacity || !end?.opacity || isGone || isLayered || spots.size > MOST_AVOIDED)
    return false;
  const isInTheWay = (spot: Point): boolean =>
    distance(spot, nearestOn(start, end, spot)) < 0.6 * radius &&
    Math.min(distance(spot, start), distance(spot, end)) > 2 * radius;
  return [...spots.values()].some((spot) => spot.opacity === 1 && isInTheWay(spot));
}

/** Gives each edge a lasting key, and bows apart those that join the same nodes. */
export function edgeShapes(edges: DrawnEdge[], directed: boolean, geometry: Geometry): EdgeShape[] {
  const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { from, to } of edges)
    totals.set(pairKey(from, to), (totals.get(pairKey(from, to)) ?? 0) + 1);
  const arrowSize = clamp(0.62 * geometry.radius, 6.5, 10);
  return edges.flatMap((edge) => {
    const pair = pairKey(edge.from, edge.to);
    const [copy, total] = [seen.get(pair) ?? 0, totals.get(pair) ?? 1];
    seen.set(pair, copy + 1);
    const fan =
      ((copy - (total - 1) / 2) / Math.max(1, total - 1)) * (edge.from < edge.to ? 1 : -1);
    const spread = clamp(3 * geometry.radius, geometry.rem, 2.4 * geometry.rem);
    const points = course(
      edge,
      (passesNode(edge, geometry) ? 1.6 + fan : fan) * spread,
      directed,
      geometry,
    );
    const [start, before, tip] = [points[0], points.at(-2), points.at(-1)];
    if (!start || !before || !tip) return [];
    const end = directed
      ? towards(tip, before, Math.min(0.7 * arrowSize, distance(tip, before)))
      : tip;
    const curves = points.slice(1, -1).map((bend, index, bends) => {
      const next = bends[index + 1];
      return `Q${at(bend)} ${at(next ? mix(bend, next, 0.5) : end)}`;
    });
    return {
      key: `${pair} ${copy}`,
      edge,
      points: points.length === 3 ? [start, mix(before, mix(start, tip, 0.5), 0.5), tip] : points,
      path: `M${at(start)}${curves.join('') || `L${at(end)}`}`,
      arrow: directed ? arrowAt(tip, before, arrowSize) : undefined,
    };
  });
}

export function lineWidth({ radius, rem, isCrowded, inside }: Geometry): number {
  return isCrowded
    ? Math.max(0.8, 0.75 * radius)
    : clamp(radius * (inside ? 0.4 : 0.6), 2, 0.42 * rem);
}

/** For each line, the points of each of its edges. */
export function tracksOf(lines: DrawnLine[], geometry: Geometry): Point[][][] {
  const gap = lineWidth(geometry) + Number(!geometry.isCrowded);
  const shared = new Map<string, { lanes: number }>();
  const legs = lines.map(({ nodes: [first = 0, ...rest] }) =>
    rest.map((to, index) => {
      const from = rest[index - 1] ?? first;
      const edge = shared.get(pairKey(from, to)) ?? { lanes: 0 };
      shared.set(pairKey(from, to), edge);
      return { from, to, edge, lane: edge.lanes++ };
    }),
  );
  return legs.map((line) =>
    line.map(({ from, to, edge: { lanes }, lane }) => {
      const [start, end] = [geometry.spots.get(from), geometry.spots.get(to)];
      if (!start || !end) return [];
      const offset = (lane - (lanes - 1) / 2) * gap * Math.min(1, MOST_LANES / lanes);
      const shift = across(start, end, from < to ? offset : -offset);
      return [start, ...geometry.bends(from, to), end].map((point) => plus(point, shift));
    }),
  );
}

/** To be filled and stroked widely: the convex hull, or if a stranger lies in that, ties to the first node. */
export function hullPath({ nodes }: Hull, geometry: Geometry): string {
  const points = nodes.flatMap((key) => geometry.home(key) ?? []);
  const sorted = points.toSorted((one, other) => one.x - other.x || one.y - other.y);
  const corners = [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Point[] = [];
    for (const point of side) {
      while (chain.length > 1 && sideOf(chain.at(-2) ?? point, chain.at(-1) ?? point, point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, Math.max(1, chain.length - 1));
  });
  const encloses = (point: Point): boolean =>
    corners.every((corner, index) => sideOf(corners.at(index - 1) ?? corner, corner, point) > 0);
  const hasStranger = [...geometry.spots].some(
    ([key, spot]) => spot.opacity > 0 && !nodes.includes(key) && encloses(spot),
  );
  if (hasStranger) return points.map((point) => polyline([points[0] ?? point, point])).join('');
  return corners.length > 0 ? `${polyline(corners)}Z` : '';
}
