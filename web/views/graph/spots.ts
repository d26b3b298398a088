// Where a step puts each node, and the way there.

import { cheapest, distance, mix, type Point } from '../geometry';
import { MOST_SVG_NODES } from './fit';
import type { DrawnNode } from './model';

export interface Spot extends Point {
  opacity: number;
}

export type Spots = Map<number, Spot>;

/** In pixels. */
const FALL = 28;
const CLEAR = 28;

function centreOf(points: Point[]): Point {
  return points.reduce((mean, point, at) => mix(mean, point, 1 / (at + 1)), { x: 0, y: 0 });
}

/** Their centre, or where a node is in the way, a clear place near it. */
function placeAmid(points: Point[], homes: Map<number, Point>): Point {
  const centre = centreOf(points);
  if (homes.size > MOST_SVG_NODES || points.length < 3) return centre;
  const near = points.map((point, at) =>
    mix(centre, mix(point, points.at(at - 1) ?? point, 0.5), 0.6),
  );
  const room = (point: Point): number =>
    Math.min(CLEAR, ...Array.from(homes.values(), (home) => distance(home, point)));
  return cheapest([centre, ...near], (point) => -room(point)) ?? centre;
}

/** Where names are drawn, a merged node stays in its place. Among specks it sits amid its members. */
export function spotsOf(nodes: DrawnNode[], homes: Map<number, Point>): Spots {
  const seats = new Map<number, Point | undefined>();
  for (const { key, members = [] } of homes.size > MOST_SVG_NODES ? nodes : []) {
    if (members.length < 2) continue;
    const points = members.flatMap((member) => homes.get(member) ?? []);
    const centre = centreOf(points);
    seats.set(
      key,
      cheapest(points, (point) => distance(point, centre)),
    );
  }
  const spots: Spots = new Map();
  const seatOf = (key: number): Point | undefined => seats.get(key) ?? homes.get(key);
  for (const { key, between, isGone, hasFallen, amid } of nodes) {
    if (amid)
      seats.set(
        key,
        placeAmid(
          amid.flatMap((node) => seatOf(node) ?? []),
          homes,
        ),
      );
    const [from, to] = [seatOf(between?.from ?? key), seatOf(between?.to ?? key)];
    if (!from || !to) continue;
    const { x, y } = mix(from, to, between?.share ?? 0);
    spots.set(key, { x, y: hasFallen ? y + FALL : y, opacity: isGone ? 0 : 1 });
  }
  return spots;
}

export function areSame(before: Spots, after: Spots): boolean {
  for (const [key, { x, y, opacity }] of after) {
    const spot = before.get(key);
    if (spot?.x !== x || spot.y !== y || spot.opacity !== opacity) return false;
  }
  return before.size === after.size;
}

/** New nodes fade in where they belong. */
export function interpolate(before: Spots, after: Spots): (share: number) => Spots {
  return (share) =>
    new Map(
      Array.from(after, ([key, to]) => {
        const from = before.get(key) ?? { ...to, opacity: 0 };
        const opacity = from.opacity + (to.opacity - from.opacity) * share ** 2;
        return [key, { ...mix(from, to, share), opacity }];
      }),
    );
}
