// What the map and the tables show at one step.

import type { NearOutcome } from '../../../engine/types';
import { itemsOf } from '../../../player/chain';
import type { Position } from '../../../player/timeline';
import type { DrawnEdge } from '../../../views/graph/model';
import type { Tone } from '../../../views/tone';
import { distanceOf, type NearScene, type NearSearched, type NearStep } from './scene';

/** The choice at the end of the path so far. */
export interface Junction {
  path: number[];
  /** The edges that this round's routes have. */
  length: number;
  /** Of its first children, in order. */
  outcomes: NearOutcome[];
}

export interface NearView {
  searched: NearSearched;
  /** Infinity for a node that is known to have none. */
  distance(node: number): number | undefined;
  nodeTone(node: number): Tone | undefined;
  /** The hopeless turns, and then the edges in use. */
  edges: DrawnEdge[];
  junction?: Junction;
  /** How many routes are listed so far, and the one that the step is about. */
  listed: number;
  focus?: number;
  isOver: boolean;
}

/** Gives the view of any step of one search. */
export function nearViews(
  searched: NearSearched,
): (position: Position<NearStep | undefined, NearScene>) => NearView {
  const { trace, paths, question, complete } = searched;
  const [measuredAt, enteredAt] = [new Map<number, number>(), new Map([[question.source, 0]])];
  trace.events.forEach((event, at) => {
    if (event.type === 'measure') measuredAt.set(event.node, at);
    const enters = event.type === 'try' && event.outcome !== 'hopeless';
    if (enters && !enteredAt.has(event.node)) enteredAt.set(event.node, at);
  });

  return ({ at, step, before, scene }) => {
    const isOver = step?.type === 'route' || step?.type === 'done';
    const tried = step?.type === 'try' ? step : undefined;
    const stops = itemsOf(scene.path).map(({ node }) => node);
    const refused = itemsOf(scene.refused);
    const isListed = tried?.outcome === 'listed';
    const focus = step?.type === 'route' ? step.index : isListed ? before.listed : undefined;
    const shown = new Set(focus === undefined ? (isOver ? paths.flat() : []) : paths[focus]);
    const [onPath, avoided] = [new Set(stops), new Set(refused.map(([, to]) => to))];
    // A search that stopped early, or whose steps were not all kept, has not shown the rest to be hopeless.
    const isSettled = isOver && complete && trace.dropped === 0 && !!scene.bound;
    const distance = (node: number): number | undefined =>
      scene.measured === Infinity || (measuredAt.get(node) ?? Infinity) < scene.measured
        ? (distanceOf(searched, node) ?? Infinity)
        : undefined;

    const edges = refused.map(([from, to]): DrawnEdge => ({ from, to, tone: 'removed' }));
    if (step?.type === 'measure' && step.via !== undefined)
      edges.push({ from: step.node, to: step.via, tone: 'current' });
    if (!isListed)
      stops.slice(1).forEach((to, at) => edges.push({ from: stops[at] ?? 0, to, tone: 'current' }));
    if (tried && ['repeat', 'early', 'surplus'].includes(tried.outcome))
      edges.push({ from: stops.at(-1) ?? 0, to: tried.node, tone: 'waiting' });

    // A turn that is taken is still shown among its alternatives.
    const choosing = tried?.outcome === 'taken' ? scene.path?.rest : scene.path;
    return {
      searched,
      distance,
      nodeTone(node) {
        if (shown.has(node)) return 'result';
        if (onPath.has(node) || (step?.type === 'measure' && node === step.node)) return 'current';
        if (scene.measured < Infinity) return distance(node) === undefined ? undefined : 'done';
        const isEntered = (enteredAt.get(node) ?? Infinity) < at;
        const isHopeless =
          distance(node) === Infinity ||
          (tried?.outcome === 'hopeless' && node === tried.node) ||
          (!isEntered && (isSettled || (!isOver && avoided.has(node))));
        return isHopeless ? 'removed' : undefined;
      },
      edges: isOver && !isSettled ? [] : edges,
      junction: choosing && {
        path: stops.slice(0, choosing.last.edges + 1),
        length: scene.length,
        outcomes: itemsOf(choosing.last.outcomes),
      },
      listed: scene.listed,
      focus,
      isOver,
    };
  };
}
