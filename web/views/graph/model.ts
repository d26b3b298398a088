// What a lesson tells `GraphDrawing`: what things are, and nothing of how they look.

import type { Point } from '../geometry';
import type { Tone } from '../tone';

interface Marked {
  tone?: Tone;
  /** The counterpart of what the pointer is on. */
  isLinked?: boolean;
  /** Which of several things of one kind it belongs to, from 0. */
  series?: number;
  /** The group that it lies in, from 0. Its colour is laid under it, and so leaves tones free. */
  group?: number;
  /** A few letters beside it. */
  note?: string;
  /** Its `data-anchor`, for flights and predictions. */
  anchor?: string;
  /** Makes it a button of this name. */
  description?: string;
  /** Still listed, so that it can fade out, and in again. */
  isGone?: boolean;
}

export interface DrawnNode extends Marked {
  key: number;
  /** Its part in the question, such as "from". */
  role?: string;
  isInterchange?: boolean;
  /** The nodes that have merged into it, itself among them. */
  members?: number[];
  /** It has left its place, for this share of the way between the places of two others. */
  between?: { from: number; to: number; share: number };
  hasFallen?: boolean;
  /** It stands for these nodes together: a square without a name, amid their places. */
  amid?: number[];
}

export interface DrawnEdge extends Marked {
  from: number;
  to: number;
}

/** A path through nodes. Lines that share an edge run side by side. */
export interface DrawnLine {
  nodes: Iterable<number>;
  name: string;
  /** While it is being made: how many of its edges there are so far. */
  laid?: number;
}

/** A line, by its index, from one of its positions to another. */
export interface Stretch {
  line: number;
  from: number;
  to: number;
  tone: Tone;
}

/** Ties the places of some nodes together. */
export interface Hull {
  nodes: number[];
  tone?: Tone;
}

/** A place of the layout where no node is. */
export interface Ghost {
  key: number;
  isNamed: boolean;
  group?: number;
}

/** A graph at one step. `backdrop` and `lines` are drawn again only when they are other arrays. */
export interface Drawing {
  nodes: DrawnNode[];
  edges: DrawnEdge[];
  directed?: boolean;
  /** Many plain edges that stay the same from step to step. */
  backdrop?: DrawnEdge[];
  lines?: DrawnLine[];
  /** From the bottom layer to the top. */
  stretches?: Stretch[];
  /** By default, all lines are. */
  isLineLit?: (line: number) => boolean;
  linkedLine?: number;
  hulls?: Hull[];
  ghosts?: Ghost[];
}

/** What the pointer or the keyboard is on; empty for the ground. */
export interface GraphPart {
  node?: number;
  edge?: DrawnEdge;
  line?: number;
}

export interface Layout {
  /**
   * A `free` layout is turned and nudged to suit its box, and a `level` one only nudged. `layers`
   * keep their rows, and `given` places their shape. In a `frame`, they run from 0 to 1 across the box.
   */
  kind: 'free' | 'level' | 'layers' | 'given' | 'frame';
  /** Pairs of x and y; for `keys` in turn, or else for the nodes from 0. */
  positions: Float32Array;
  keys?: number[];
  /** Pairs of indexes into `positions`. Nodes are nudged off these edges. */
  edges?: Uint32Array;
  /** The bends of edges that cross layers, by `pairKey`, from the lower index to the higher. */
  routes?: Map<string, Point[]>;
}

/** A layout that may still be on its way. */
export interface Arrangement {
  readonly layout?: Layout;
  readonly isSettling?: boolean;
}

/** The same drawing, with these nodes lit as counterparts of what the pointer is on. */
export function withLinked(drawing: Drawing, keys: ReadonlySet<number>): Drawing {
  if (keys.size === 0) return drawing;
  const nodes = drawing.nodes.map((node) => ({ ...node, isLinked: keys.has(node.key) }));
  return { ...drawing, nodes };
}

export function pairKey(one: number, other: number): string {
  return one < other ? `${one} ${other}` : `${other} ${one}`;
}

export function frameLayout(places: (Point & { key: number })[]): Layout {
  const positions = Float32Array.from(places.flatMap(({ x, y }) => [x, y]));
  return { kind: 'frame', keys: places.map(({ key }) => key), positions };
}

export function keysOf({ keys, positions }: Layout): number[] {
  return keys ?? Array.from({ length: positions.length / 2 }, (_, key) => key);
}
