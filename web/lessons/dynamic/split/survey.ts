// A graph that stands still, with its groups and weak points for one property.

import { withConnectivity } from '../../../engine/connectivity-client';
import type { OpenGraph } from '../../../engine/open-graph';
import type { NetworkRecipe, Surveyed, TriedPoint } from '../../../engine/services/network';
import type { Property } from '../../../engine/types';
import { range } from '../../../views/geometry';
import type { Proven } from '../real-drawing';
import type { Pair } from '../schedule';

/** The player goes through so many of the worst weak points. */
const MOST_TOURED = 10;

export interface Survey extends NetworkRecipe, Omit<Surveyed, 'ends'> {
  graph: OpenGraph;
  property: Property;
  /** The numbers of the components with two nodes or more, the largest first. */
  groups: number[];
  /** Left out for a graph that is too large to draw. */
  edges: Pair[];
}

/** What is tried on top of the survey's own failure: one of its weak points, or a pair. */
export interface Trial {
  point?: TriedPoint & { rank: number };
  proven?: Proven;
}

export async function surveyOf(
  graph: OpenGraph,
  property: Property,
  recipe: NetworkRecipe,
): Promise<Survey> {
  const { parts, ends, ...found } = await withConnectivity(
    graph,
    'Looking for weak points',
    ({ network }) => network.survey(recipe, property, MOST_TOURED, graph.scale !== 'large'),
  );
  const size = (at: number): number => (parts.ends[at] ?? 0) - (parts.ends[at - 1] ?? 0);
  const groups = range(0, parts.ends.length).filter((at) => size(at) > 1);
  return {
    graph,
    property,
    parts,
    ...recipe,
    ...found,
    groups: groups.sort((a, b) => size(b) - size(a)),
    edges: range(0, ends.length / 2).map((at): Pair => [ends[2 * at] ?? 0, ends[2 * at + 1] ?? 0]),
  };
}

/** A node that has failed is not counted as a component of its own. */
export function componentCount({ parts, failure }: Survey): number {
  return parts.ends.length - new Set(failure.nodes).size;
}
