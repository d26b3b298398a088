import type { Crossing, Occurrence, SearchEvent, SearchMove } from '../../engine/types';
import { countWhile } from './indexed-paths';
import type { Waiting } from './frame';

interface FrontierEntry {
  item: Waiting;

  removed: number;
  /** The steps at which a segment lost a node. */
  shortened: number[];
}

type Dated<T> = T & { step: number };

function latest<T>(list: Dated<T>[] | undefined, step: number): T | undefined {
  return list?.[countWhile(list.length, (at) => (list[at]?.step ?? 0) <= step) - 1];
}

function record<T>(lists: Map<number, T[]>, key: number, value: T): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The place in a path that a move is about. */
export function placeOf(move: SearchMove, takesLast = false): Occurrence | undefined {
  if (move.type === 'compare') return move.mine;
  if (move.type === 'cross') return { path: move.at.path, position: move.crossing.position };
  if ('segment' in move && move.segment) {
    const { path, from, to } = move.segment;
    return { path, position: takesLast && move.type !== 'push' ? to : from };
  }
  return 'at' in move ? move.at : undefined;
}

/**
 * When each thing happened in a search. A frontier is too long to copy into a scene at every step,
 * so it is kept as the steps at which its items came and went. Step n is after n events.
 */
export class SearchHistory {
  /** The last step at which the frontier is known item by item. */
  readonly lastFineStep: number;
  /** By the step at which each was added. */
  readonly #entries = new Map<number, FrontierEntry>();
  readonly #nodes = new Map<number, Dated<{ isDone: boolean; depth: number }>[]>();
  readonly #places = new Map<number, Dated<Occurrence>[]>();
  /** Each path's first touch, in order, and its row among them. */
  readonly #touches: Dated<{ path: number }>[] = [];
  readonly #rows = new Map<number, number>();
  readonly #expansions: Dated<{ node: number; depth: number; backward: boolean }>[] = [];

  constructor(
    readonly events: SearchEvent[],
    readonly takesLast: boolean,
  ) {
    const coarse = events.findIndex(({ action }) => ['progress', 'done'].includes(action.type));
    this.lastFineStep = coarse < 0 ? events.length : coarse;
    events.forEach((event, before) => {
      this.#noteFrontier(event, before + 1);
      this.#noteMarks(event.action, before + 1);
    });
  }

  frontierAt(step: number): Waiting[] {
    return [...this.#entries.values()]
      .filter(({ item, removed }) => item.key <= step && step < removed)
      .map(({ item, shortened }) => {
        if (!('segment' in item) || shortened.length === 0) return item;
        const lost = countWhile(shortened.length, (at) => (shortened[at] ?? 0) <= step);
        const { path, from, to } = item.segment;
        const left = this.takesLast ? { from, to: to - lost } : { from: from + lost, to };
        return { ...item, segment: { path, ...left } };
      });
  }

  stateOf(node: number, step: number): { isDone: boolean; depth: number } | undefined {
    return latest(this.#nodes.get(node), step);
  }

  /** The node whose turn it is. */
  expansionAt(step: number): { node: number; depth: number; backward: boolean } | undefined {
    return latest(this.#expansions, step);
  }

  touchedCount(step: number): number {
    return countWhile(this.#touches.length, (at) => (this.#touches[at]?.step ?? 0) <= step);
  }

  /** Where the path in a row of the touched ones was last read. */
  touched(row: number, step: number): Occurrence {
    const path = this.#touches[row]?.path ?? 0;
    return latest(this.#places.get(path), step) ?? { path, position: 0 };
  }

  rowOf(path: number): number | undefined {
    return this.#rows.get(path);
  }

  /** The H-Index entries that the join at this step compares, earlier and later. */
  crossingsAround(step: number): Crossing[] {
    const moveAt = (at: number): SearchMove | undefined => this.events[at - 1]?.action;
    let at = step;
    while (moveAt(at - 1)?.type === 'cross') at--;
    const crossings: Crossing[] = [];
    for (let move = moveAt(at); move?.type === 'cross'; move = moveAt(++at)) {
      const { link, onto } = move.crossing;
      const last = crossings.at(-1);
      if (last?.link !== link || last.onto.path !== onto.path) crossings.push(move.crossing);
    }
    return crossings;
  }

  #noteFrontier({ action: move, joined, waiting }: SearchEvent, step: number): void {
    const add = (item: Waiting): unknown =>
      this.#entries.set(step, { item, removed: Infinity, shortened: [] });
    if (move.type === 'start' || move.type === 'add')
      add({ key: step, node: move.node, backward: move.backward });
    if (move.type === 'push') add({ key: step, segment: move.segment, backward: false });
    const entry = this.#entries.get(joined ?? 0);
    if (entry && waiting === this.events[step - 2]?.waiting) entry.shortened.push(step);
    else if (entry) entry.removed = step;
  }

  #noteMarks(move: SearchMove, step: number): void {
    if (move.type === 'start' || move.type === 'add' || move.type === 'take') {
      const depth = 'depth' in move ? move.depth : 1;
      record(this.#nodes, move.node, { step, depth, isDone: move.type === 'take' });
    }
    if (move.type === 'take') this.#expansions.push({ ...move, step });
    const place = placeOf(move, this.takesLast);
    if (!place) return;
    if (!this.#rows.has(place.path)) {
      this.#rows.set(place.path, this.#touches.length);
      this.#touches.push({ step, path: place.path });
    }
    record(this.#places, place.path, { ...place, step });
  }
}
