import type { NearEvent, NearOutcome, NearTrace } from '../../../engine/types';
import { append, type Chain } from '../../../player/chain';
import type { Fold } from '../../../player/timeline';
import type { OpenGraph } from '../../../engine/open-graph';
import type { IndexedPaths } from '../indexed-paths';

export interface NearQuestion {
  source: number;
  target: number;
  percent: number;
  most: number;
}

/** A search for near-shortest paths, with what it takes to draw it. */
export interface NearSearched extends NearTrace {
  question: NearQuestion;
  graph: OpenGraph;
  indexed: IndexedPaths;
}

/** Before the summary, each route gets a step of its own. */
export type NearStep = NearEvent | { type: 'route'; index: number };

/** A node of the path so far. */
export interface Stop {
  node: number;
  /** The edges from the source to it. */
  edges: number;
  /** Of the children that it has tried. */
  outcomes: Chain<NearOutcome>;
}

export interface NearScene {
  /** How many nodes have their distance; Infinity once all do that can. */
  measured: number;
  bound?: { shortest: number; longest: number };
  /** The edges that this round's routes have. */
  length: number;
  path: Chain<Stop>;
  /** This round's hopeless turns. */
  refused: Chain<[from: number, to: number]>;
  listed: number;
  tried: number;
}

export function distanceOf({ distances }: NearSearched, node: number): number | undefined {
  const distance = distances[node] ?? -1;
  return distance < 0 ? undefined : distance;
}

function afterTry(scene: NearScene, node: number, outcome: NearOutcome): NearScene {
  if (!scene.path) return scene;
  const { last, rest } = scene.path;
  const path = append(rest, { ...last, outcomes: append(last.outcomes, outcome) });
  const next = { node, edges: last.edges + 1, outcomes: undefined };
  return {
    ...scene,
    path: outcome === 'taken' ? append(path, next) : path,
    refused: outcome === 'hopeless' ? append(scene.refused, [last.node, node]) : scene.refused,
    listed: scene.listed + Number(outcome === 'listed'),
    tried: scene.tried + 1,
  };
}

export function nearFold({ question, paths }: NearSearched): Fold<NearStep, NearScene> {
  const over = { measured: Infinity, path: undefined, listed: paths.length };
  return {
    start: { measured: 0, length: 0, path: undefined, refused: undefined, listed: 0, tried: 0 },
    fold(scene, step) {
      switch (step.type) {
        case 'measure':
          return { ...scene, measured: scene.measured + 1 };
        case 'bound':
          return { ...scene, measured: Infinity, bound: step };
        case 'round': {
          const path = append(undefined, { node: question.source, edges: 0, outcomes: undefined });
          return { ...scene, length: step.length, path, refused: undefined };
        }
        case 'try':
          return afterTry(scene, step.node, step.outcome);
        case 'back':
          return { ...scene, path: scene.path?.rest };
        case 'route':
          return { ...scene, ...over };
        case 'done':
          return { ...scene, ...over, tried: step.tried };
      }
    },
  };
}
