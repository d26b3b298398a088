import type { Property, Span, Work } from '../../engine/types';
import { append, itemsOf, type Chain } from '../../player/chain';
import type { Frame } from '../../player/run';

import type { SearchEvent, Step } from './calls';
import type { Schedule } from './schedule';
import type { Watched } from '../../engine/services/dynamic';

export interface Scene {
  /** The operations before this one are dealt with. */
  solved: number;
  work: Work;
  /** The current range's search for bridges or blocks, so far. */
  search: Chain<SearchEvent>;
}

export interface DynamicFrame extends Frame {
  property: Property;
  schedule: Schedule;
  result: Watched;
  scene: Scene;
  /** None before the first step. */
  step?: Step;
  /** The range that is lit. */
  span: Span;
  /** The real graph is shown as it is just before this operation. */
  moment: number;
}

export const START: Scene = { solved: 0, work: { divide: 0, recompute: 0 }, search: undefined };

export function fold(scene: Scene, { event }: Step): Scene {
  switch (event.type) {
    case 'enter':
      return { ...scene, search: undefined };
    case 'discover':
    case 'back':
    case 'retreat':
    case 'return':
      return { ...scene, search: append(scene.search, event) };
    case 'reduced':
      return { ...scene, work: event.work };
    case 'answer':
      return { ...scene, work: event.work, solved: event.operation + 1 };
    case 'unwatched':
      return { ...scene, work: event.work, solved: event.span.end };
    case 'skip':
      return { ...scene, solved: event.span.end };
    default:
      return scene;
  }
}

export interface SearchState {
  times: Map<number, number>;
  lows: Map<number, number>;
  /** The edges looked at, and whether each has turned out a bridge. */
  edges: Map<number, boolean>;
  /** The nodes of each block that has been closed. */
  blocks: number[][];
}

export function searchState({ search }: Scene): SearchState {
  const state: SearchState = { times: new Map(), lows: new Map(), edges: new Map(), blocks: [] };
  for (const event of itemsOf(search)) {
    if (event.type === 'discover') {
      state.times.set(event.node, event.time);
      state.lows.set(event.node, event.time);
    } else {
      state.lows.set(event.type === 'back' ? event.node : event.parent, event.low);
    }
    if (event.edge !== undefined) {
      state.edges.set(event.edge, 'isBridge' in event && event.isBridge);
    }
    if (event.type === 'return' && event.closed.length > 0)
      state.blocks.push([event.parent, ...event.closed]);
  }
  return state;
}
