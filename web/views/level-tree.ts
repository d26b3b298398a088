import { clamp, range } from './geometry';

/** One level of a tree whose nodes are numbered level by level, in groups of siblings. */
export interface TreeLevel {
  title: string;
  start: number;
  end: number;
  /** The node to keep in view if the level is too long to show whole. */
  anchor?: number;
  /** If its groups are not as long as the others. */
  groupLength?: number;
}

export interface PlacedLevel {
  /** The left edge of each node that is shown. */
  xs: Map<number, number>;
  nodeWidth: number;
  /** The nodes left out on each side. */
  before: number;
  after: number;
}

interface Room {
  width: number;
  narrowest: number;
  /** Nodes may be as narrow as this if the level then shows whole. */
  narrowestIfWhole?: number;
  widest: number;
  /** Kept free on each side of a level that is cut, for the count of what is left out. */
  margin: number;
}

/** The space between groups, as a share of a node's width. */
const GAP = 0.4;

/** Spreads a level over the width, or as many whole groups around its anchor as fit. */
export function placeLevel(level: TreeLevel, groupLength: number, room: Room): PlacedLevel {
  const { start, end, anchor } = level;
  const groupsIn = (width: number, nodeWidth = room.narrowest): number =>
    Math.floor(width / (nodeWidth * (groupLength + GAP)));
  let [first, shown, left, width] = [start, end - start, 0, room.width];

  if (shown > groupsIn(width, room.narrowestIfWhole) * groupLength) {
    if (anchor === undefined) return { xs: new Map(), nodeWidth: 0, before: 0, after: shown };
    [left, width] = [room.margin, width - 2 * room.margin];
    const groupStart = anchor - ((anchor - start) % groupLength);
    const groups = groupsIn(width);
    shown = groups * groupLength || Math.max(1, Math.floor(width / room.narrowest - GAP));
    first =
      groups > 0
        ? clamp(groupStart - Math.floor((groups - 1) / 2) * groupLength, start, end - shown)
        : clamp(anchor - Math.floor(shown / 2), groupStart, groupStart + groupLength - shown);
  }

  const perGroup = Math.min(shown, groupLength);
  const slot = width / Math.max(1, shown / perGroup);
  const nodeWidth = Math.min(room.widest, slot / (perGroup + GAP));
  const xOf = (at: number): number =>
    left + (Math.floor(at / perGroup) + 0.5) * slot + ((at % perGroup) - perGroup / 2) * nodeWidth;
  const xs = new Map(range(0, shown).map((at) => [first + at, xOf(at)]));
  return { xs, nodeWidth, before: first - start, after: end - first - shown };
}
