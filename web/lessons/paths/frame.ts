import type { Occurrence, PathsInfo, Search, SearchCost, Segment } from '../../engine/types';
import type { Flight } from '../../player/flights.svelte';
import type { Frame } from '../../player/run';
import type { Tone } from '../../views/tone';
import type { IndexedPaths } from './indexed-paths';
import type { NearView } from './near/view';

export interface Stretch {
  segment: Segment;
  tone: Tone;
}

/** What the map and the rows show at one step. */
export interface PathMarks {
  indexed: IndexedPaths;
  nodeTone(node: number): Tone | undefined;
  /** A tone for one place in a path, in place of its node's. */
  placeTone?(at: Occurrence): Tone | undefined;
  /** Stretches that are picked out, from the bottom layer to the top. */
  stretches?: Stretch[];
  /** An edge that is read without regard to paths. */
  edge?: [from: number, to: number];
  /** While the collection is being made: the first place that is not laid yet. */
  laid?: Occurrence;
  /** While a prediction asks which nodes they are. */
  hidesLinks?: boolean;
  /** The place that the step is about. */
  focus?: Occurrence;
  /** Whether a path is drawn at full strength; by default, all are. */
  isLit?(path: number): boolean;
  /** The rows to show of a collection too large for a map, each around one place. */
  touched?: { length: number; at(row: number): Occurrence; focus?: number };
  ends?: { source: number; target: number };
  depthOf?(node: number): number | undefined;
}

export interface Entry {
  text: string;
  path?: number;
  node?: number;
  tone?: Tone;
  anchor?: string;
}

/** A list under a node or a path. */
export interface List {
  key: { node: number } | { path: number };
  length: number;
  entry(index: number): Entry;
  /** The entry to keep in view. */
  focus?: number;
  tone?: Tone;
}

/** An index, as a table of lists. */
export interface Table {
  title: string;
  hint: string;
  /** The letters of its widest entry. */
  letters: number;
  length: number;
  list(row: number): List;
  focus?: number;
}

export type Waiting = { key: number; backward: boolean } & (
  { node: number } | { segment: Segment }
);

/** Two lists under the pointers of a merge-join. */
export interface Join {
  lists: [mine: List, theirs: List];
  letters: number;
}

/** One search at one step. */
export interface Lane {
  search: Search;
  /** False if it reads adjacency lists instead. */
  readsPaths: boolean;
  marks: PathMarks;
  table: Table;
  /** Oldest first; unknown once the trace is coarse. */
  frontier: Waiting[] | undefined;
  /** Whether its segments give up their last node first. */
  takesLast?: boolean;
  waiting: number;
  join?: Join;
  /** The legs traced so far, once the search is over. */
  answer?: { legs: Segment[]; isFound: boolean; route: Uint32Array };
  cost: SearchCost;
  caption: string;
}

export interface Asked {
  source: number;
  target?: number;
  limit?: number;
}

export type PathsFrame = Frame & {
  asked?: Asked;
  flights?: Flight[];
  /** Shows the sizes of the indexes. */
  info?: PathsInfo;
} & (
    | { kind: 'index'; marks: PathMarks; table?: Table; children?: number[] }
    | { kind: 'search'; lane: Lane }
    | { kind: 'race'; lanes: [Lane, Lane] }
    | { kind: 'guard'; marks: PathMarks; table: Table; join: Join }
    | { kind: 'near'; view: NearView }
  );

export const anchors = {
  node: (node: number): string => `node ${node}`,
  place: ({ path, position }: Occurrence): string => `place ${path} ${position}`,
  entry: ({ path, position }: Occurrence): string => `entry ${path} ${position}`,
  waiting: (key: number): string => `waiting ${key}`,
  child: (node: number): string => `child ${node}`,
  exit: 'frontier exit',
};

export function isAt(one: Occurrence, other: Occurrence | undefined): boolean {
  return one.path === other?.path && one.position === other.position;
}

export function isBefore(one: Occurrence, other: Occurrence): boolean {
  return one.path < other.path || (one.path === other.path && one.position < other.position);
}

/** Whether a node lies in two of the paths laid so far. */
export function isLink(
  { indexed, laid, hidesLinks }: Pick<PathMarks, 'indexed' | 'laid' | 'hidesLinks'>,
  node: number,
): boolean {
  if (hidesLinks) return false;
  return (
    indexed.occurrenceCount(node) > 1 && (!laid || isBefore(indexed.occurrence(node, 1), laid))
  );
}

/** The edge that leads to a place, as a stretch to pick out. */
export function edgeInto({ path, position }: Occurrence): Stretch[] {
  return position > 0
    ? [{ segment: { path, from: position - 1, to: position }, tone: 'current' }]
    : [];
}
