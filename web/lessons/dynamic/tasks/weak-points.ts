// What the engine finds in a task's grid as it stands, by the names of its stations.

import { NO_FAILURE, weakPointsOf } from '../../../engine/connectivity';
import type { Property } from '../../../engine/types';
import { toyGraph } from '../../../kit/guide/computed.svelte';
import type { Replay } from '../../../kit/practise/task';
import { example, inserting } from '../samples';
import { surveyOf } from '../split/survey';
import { asking, lineOf, type Grid } from './grids';

export interface WeakPoints {
  /** Stations or lines, the worst first. */
  names: string[];
  /** Of one of the ten worst, the stations that it cuts off. */
  cutOffBy(name: string): string[];
  replay: Replay;
}

export async function weakPointsIn(
  { lines, stations, places }: Grid,
  property: Property,
): Promise<WeakPoints> {
  // A query names each station, so that one without a line is there too.
  const operations = [...asking(stations.map((it) => it + it)), ...lines.map(inserting)];
  const document = await toyGraph('Your grid', await example(operations, places)());
  const { graph, parts, worst } = await surveyOf(document.graph, property, {
    simple: false,
    failure: NO_FAILURE,
  });
  const names = weakPointsOf(parts).map(({ nodes, edges }) =>
    lineOf([...nodes, ...edges.flat()].map((node) => graph.name(node))),
  );
  return {
    names,
    cutOffBy: (name) =>
      Array.from(worst[names.indexOf(name)]?.cutOff ?? [], (node) => graph.name(node)).sort(),
    replay: { graph: document, settings: { mode: 'split', property } },
  };
}
