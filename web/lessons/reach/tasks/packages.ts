// What the tasks on reachability share: random graphs of packages, their pictures, and what the
// engine makes of them. An arrow goes by its two packages, as in `AB` for A to B.

import { graphArrays } from '../../../engine/graph-arrays';
import type { ReachMethod } from '../../../engine/types';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import type { GraphView, Level, Replay } from '../../../kit/practise/task';
import { range, type Point } from '../../../views/geometry';
import type { DrawnNode } from '../../../views/graph/model';
import type { Random } from '../../../views/seeded';
import { played, type Played } from '../guide/frames';

const LETTERS = [...'ABCDEFGHJKLMNPQ'];
const COLUMNS = { 1: 3, 2: 4, 3: 5 };
const ROWS = 3;

export interface Packages {
  /** In alphabetical order, which is also the order of the nodes. */
  names: string[];
  places: Point[];
  arrows: string[];
}

/** Arrows between neighbours on a grid. Without `hasCycles` they all point right or down. */
export function randomPackages(random: Random, level: Level, hasCycles = false): Packages {
  const names = LETTERS.slice(0, ROWS * COLUMNS[level]);
  const spots = random.sample(names);
  const possible = range(0, names.length).flatMap((at) => {
    const [hasBelow, hasRight] = [at % ROWS < ROWS - 1, at + ROWS < names.length];
    const diagonal = random.pick([
      [at, at + ROWS + 1],
      [at + 1, at + ROWS],
    ]);
    return [
      hasBelow && [at, at + 1],
      hasRight && [at, at + ROWS],
      hasBelow && hasRight && diagonal,
    ].flatMap((ends) => (ends ? [ends] : []));
  });
  const arrows = random
    .sample(possible, Math.round((hasCycles ? 1.5 : 1.3) * names.length))
    .map((ends) => (hasCycles ? random.sample(ends) : ends).map((at) => spots[at]).join(''));
  const places = names
    .map((name) => spots.indexOf(name))
    .map((at) => ({ x: 100 * Math.floor(at / ROWS), y: 75 * (at % ROWS) }));
  return { names, places, arrows: arrows.sort() };
}

export function childrenOf({ arrows }: Pick<Packages, 'arrows'>, name: string): string[] {
  return arrows.flatMap(([from, to = '']) => (from === name ? to : []));
}

/** A shortest path to each package that one reaches, for a reason to point at. */
export function pathsFrom(packages: Pick<Packages, 'arrows'>, source: string): Map<string, string> {
  const paths = new Map([[source, source]]);
  for (const [name, path] of paths)
    for (const child of childrenOf(packages, name))
      if (!paths.has(child)) paths.set(child, `${path} → ${child}`);
  return paths;
}

export interface Built extends Played {
  namesOf(nodes?: Iterable<number>): string[];
  /** At the first step of this type that concerns the package, or else at the end. */
  replay(type?: string, name?: string): Replay;
}

export async function build({ names, arrows }: Packages, method: ReachMethod): Promise<Built> {
  const lists = names.map((name) =>
    childrenOf({ arrows }, name)
      .map((child) => names.indexOf(child))
      .sort((a, b) => a - b),
  );
  const document = await toyGraph('Your packages', {
    kind: 'arrays',
    arrays: graphArrays(lists, names, true),
  });
  const run = await played(document, { mode: 'build', method });
  return {
    ...run,
    namesOf: (nodes = []) => Array.from(nodes, (node) => names[node] ?? ''),
    replay(type, name) {
      const step = run.frames.findIndex(
        ({ event }) =>
          !!event &&
          event.type === type &&
          (!name || ('node' in event && names[event.node] === name)),
      );
      return { graph: document, settings: { ...run.settings, step: step < 0 ? 'end' : step } };
    },
  };
}

export function packagesView(
  { names, places, arrows }: Packages,
  mark?: (name: string) => Partial<DrawnNode>,
  picks?: GraphView['picks'],
): GraphView {
  const edges = arrows.map(([from = '', to = '']) => ({
    from: names.indexOf(from),
    to: names.indexOf(to),
  }));
  return {
    type: 'graph',
    names,
    places,
    picks,
    drawing: { directed: true, edges, nodes: names.map((name, key) => ({ key, ...mark?.(name) })) },
  };
}
