import type { Block, BuildEvent } from '../../engine/types';
import { append, type Chain } from '../../player/chain';
import type { Fold } from '../../player/timeline';

export interface WrittenBit {
  block: Block;
  position: number;
  value: boolean;
  matrix: number;
  /** A 0 for a full block. */
  isBlack?: boolean;
}

export interface BuildScene {
  isPadded: boolean;
  levelsDone: number;
  written: number;
  coloured: number;
  /** The matrix whose blocks are being written, if there are several. */
  matrix: number;
  hasDirectory: boolean;
  /** Empty blocks, which are never looked at again. */
  dropped: number;
  full: number;
  bits: Chain<WrittenBit>;
  /** Blocks that have had their turn. */
  opened: Chain<{ block: Block; isFull: boolean; matrix: number }>;
}

/** `summary` is the lesson's own last step. */
export type BuildStep = BuildEvent | { type: 'summary' };

export function buildFold(
  groupLength: number,
  firstDepth: number,
  hasColours: boolean,
): Fold<BuildStep, BuildScene> {
  return {
    start: {
      isPadded: false,
      levelsDone: firstDepth - 1,
      written: 0,
      coloured: 0,
      matrix: 0,
      hasDirectory: false,
      dropped: 0,
      full: 0,
      bits: undefined,
      opened: undefined,
    },

    fold(scene, event) {
      const { matrix } = scene;
      switch (event.type) {
        case 'matrix':
          return { ...scene, matrix: event.matrix };
        case 'pad':
          return { ...scene, isPadded: true };
        case 'cut':
          return {
            ...scene,
            opened: append(scene.opened, { block: event.block, isFull: false, matrix }),
          };
        case 'bit': {
          const { block, position, cells } = event;
          const bits = append(scene.bits, { block, position, value: cells > 0, matrix });
          return {
            ...scene,
            bits,
            written: position + 1,
            dropped: scene.dropped + Number(cells === 0),
          };
        }
        case 'leaf': {
          const { block, position, index, isBlack } = event;
          return {
            ...scene,
            bits: append(scene.bits, { block, position, value: false, matrix, isBlack }),
            written: position + 1,
            coloured: index + 1,
            dropped: scene.dropped + Number(!isBlack),
            full: scene.full + Number(isBlack),
          };
        }
        case 'full': {
          const opened = append(scene.opened, { block: event.block, isFull: true, matrix });
          return { ...scene, opened, written: event.children + groupLength, full: scene.full + 1 };
        }
        case 'level': {
          const { start, end, ones, full, black, depth, side } = event.level;
          const done = { ...scene, levelsDone: depth, written: end };
          if (scene.written > start) return done;
          // The level came as one step, so its blocks have not been counted yet.
          const empty = end - start - ones - full * groupLength - black;
          return {
            ...done,
            coloured: scene.coloured + (hasColours && side > 1 ? empty + black : 0),
            dropped: scene.dropped + empty,
            full: scene.full + full + black,
          };
        }
        case 'directory':
          return { ...scene, hasDirectory: true };
        case 'summary':
          return scene;
      }
    },
  };
}

export function buildChapter({ type }: BuildStep, before: BuildScene): string {
  if (type === 'pad') return 'Pad';
  if (type === 'directory') return 'Rank';
  return type === 'summary' ? 'Summary' : `Level ${before.levelsDone + 1}`;
}

/** For each block, the positions of the bits that lead to it, from the top level down to its own. */
export function pathsToBlocks(events: BuildEvent[]): (matrix: number, block?: Block) => number[] {
  const paths = new Map<string, number[]>();
  const keyOf = (matrix: number, { depth, row, column }: Block): string =>
    `${matrix} ${depth} ${row} ${column}`;
  const pathTo = (matrix: number, block?: Block): number[] =>
    (block && paths.get(keyOf(matrix, block))) ?? [];
  let [matrix, cut]: [number, Block | undefined] = [0, undefined];
  for (const event of events) {
    if (event.type === 'matrix') matrix = event.matrix;
    if (event.type === 'cut') cut = event.block;
    if (event.type === 'bit' || event.type === 'leaf')
      paths.set(keyOf(matrix, event.block), [...pathTo(matrix, cut), event.position]);
  }
  return pathTo;
}
