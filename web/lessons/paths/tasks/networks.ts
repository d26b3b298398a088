// What the tasks on path search share: random bus networks, their pictures, and searches by name.

import { textSource, type Places } from '../../../engine/source';
import type { Search } from '../../../engine/types';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import { sorted } from '../../../kit/practise/picks';
import type { GraphView, Level, RowsView } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import type { Drawing } from '../../../views/graph/model';
import type { Random } from '../../../views/seeded';
import { endsNamed, networkOf, type Ends, type Network } from '../guide/town';

export const RIDING_RULES =
  'Where a stop has several lines, the lowest number is queued first, and no stop is taken twice.';

const LETTERS = [...'ABCDEFGHJKLMNPQRSTUV'];
const ROWS = 4;

export interface Town extends Network {
  lines: string[][];
  /** In the order of their names. */
  stops: string[];
  places: Places;
}

export async function townOf(lines: string[][], places: Places = new Map()): Promise<Town> {
  const text = lines.map((stops) => stops.join(' ')).join('\n');
  const source = textSource(text, { format: 'paths' }, places.size > 0 ? places : undefined);
  const network = await networkOf(await toyGraph('Bus lines', source));
  return { ...network, lines, stops: sorted([...new Set(lines.flat())]), places };
}

/** Lines along the streets of a grid. No two share a street, so the map stays clear. */
export function randomTown(random: Random, level: Level): Promise<Town> {
  const columns = level === 1 ? 4 : 5;
  const corners = range(0, ROWS * columns);
  const names = random.sample(LETTERS, corners.length);
  const placeOf = (corner: number): [number, number] => [
    corner % columns,
    Math.floor(corner / columns),
  ];
  const isStreet = (one: number, other: number): boolean =>
    Math.abs(one - other) === columns ||
    (Math.abs(one - other) === 1 && placeOf(one)[1] === placeOf(other)[1]);
  const street = (one: number, other: number): string => String([one, other].sort());
  const [walks, used] = [[] as number[][], new Set<string>()];
  for (let tries = 0; walks.length < 3 + level && tries < 100; tries++) {
    const [walk, length] = [random.sample(corners, 1), random.between(4, 6)];
    while (walk.length < length) {
      const last = walk.at(-1) ?? 0;
      const next = random.pick(
        corners.filter(
          (it) => isStreet(last, it) && !walk.includes(it) && !used.has(street(last, it)),
        ),
      );
      if (next === undefined) break;
      walk.push(next);
    }
    const meetsOthers = walks.length === 0 || walk.some((it) => walks.flat().includes(it));
    if (walk.length < 4 || !meetsOthers) continue;
    walk.slice(1).forEach((to, at) => used.add(street(walk[at] ?? 0, to)));
    walks.push(walk);
  }
  const lines = walks.map((walk) => walk.map((corner) => names[corner] ?? ''));
  const places: Places = new Map(walks.flat().map((it) => [names[it] ?? '', placeOf(it)]));
  return townOf(lines, places);
}

export interface Ride {
  ends: Ends;
  /** The stops that the search takes, in order, and the step at which it takes each. */
  taken: string[];
  steps: number[];
  isFound: boolean;
  /** The line on which the last stop comes before the target. */
  lastLine?: number;
}

export async function rideOf(
  { collection }: Town,
  source: string,
  target: string,
  search: Search = 'bfs-segments',
  limit?: number,
): Promise<Ride> {
  const ends = endsNamed(collection, source, target);
  const searched = await collection.search({ search, limit, ...ends });
  const takes = searched.trace.events.flatMap(({ action }, at) =>
    action.type === 'take' ? { name: collection.indexed.name(action.node), step: at + 1 } : [],
  );
  return {
    ends,
    taken: takes.map(({ name }) => name),
    steps: takes.map(({ step }) => step),
    isFound: searched.route.length > 0,
    lastLine: searched.legs.at(-1)?.path,
  };
}

export function linesView({ lines }: Pick<Town, 'lines'>, isPicked = true): RowsView {
  return {
    type: 'rows',
    title: 'The lines, each running from left to right',
    rows: lines.map((stops, path) => ({
      label: `p${path}`,
      labelWidth: 1.6,
      cells: stops.map((stop) => ({
        text: stop,
        series: path,
        name: `Stop ${stop} of p${path}`,
        pick: isPicked ? stop : undefined,
      })),
    })),
  };
}

/** `roles` are words beside stops, such as "from". */
export function mapView(town: Town, roles: Record<string, string>, isPicked = true): GraphView {
  const { lines, stops, places } = town;
  const drawing: Drawing = {
    nodes: stops.map((stop, key) => ({
      key,
      role: roles[stop],
      isInterchange: lines.filter((line) => line.includes(stop)).length > 1,
    })),
    edges: [],
    lines: lines.map((line, path) => ({
      name: `p${path}`,
      nodes: line.map((it) => stops.indexOf(it)),
    })),
  };
  return {
    type: 'graph',
    title: 'The same, as a map',
    names: stops,
    places: stops
      .map((stop) => places.get(stop) ?? [0, 0])
      .map(([x = 0, y = 0]) => ({ x: 90 * x, y: 60 * y })),
    drawing,
    picks: isPicked ? { of: 'nodes' } : undefined,
  };
}

/** For each line of a stop, the stops before it and after it. */
export function around({ lines }: Town, stop: string): { before: string[]; after: string[] }[] {
  return lines
    .filter((line) => line.includes(stop))
    .map((line) => ({
      before: line.slice(0, line.indexOf(stop)),
      after: line.slice(line.indexOf(stop) + 1),
    }));
}
