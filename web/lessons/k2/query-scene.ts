import type { Block, Cost, QueryEvent } from '../../engine/types';
import { append, type Chain } from '../../player/chain';
import { cellCount } from '../../views/matrix/area';

export interface ReadBit {
  block: Block;
  position: number;
  bit: boolean;
  matrix: number;
}

export interface QueryScene {
  cost: Cost;
  reads: Chain<ReadBit>;
  /** The blocks that were descended into. */
  opened: Chain<{ block: Block; matrix: number }>;
  /** The positions of the zeros that turned out to be black. */
  black: Chain<number>;
  /** The matrix that is being asked. */
  matrix: number;
  /** The positions from the top level down to the last bit read. */
  path: number[];
  /** The path to the last edge found. */
  foundPath?: number[];
}

export const START: QueryScene = {
  cost: { reads: 0, ranks: 0, scanned: 0, found: 0 },
  reads: undefined,
  opened: undefined,
  black: undefined,
  matrix: 0,
  path: [],
};

export function fold(scene: QueryScene, event: QueryEvent, firstDepth: number): QueryScene {
  const { cost, matrix } = scene;
  switch (event.type) {
    case 'matrix':
      return { ...scene, matrix: event.matrix, path: [event.matrix] };
    case 'read': {
      const path = [...scene.path.slice(0, event.block.depth - firstDepth), event.position];
      const isEdge = event.bit && event.block.side === 1;
      return {
        ...scene,
        path,
        foundPath: isEdge ? path : scene.foundPath,
        reads: append(scene.reads, { ...event, matrix }),
        cost: { ...cost, reads: cost.reads + 1, found: cost.found + Number(isEdge) },
      };
    }
    case 'descend': {
      const scanned = cost.scanned + event.position + 1 - event.rank.from;
      return {
        ...scene,
        opened: append(scene.opened, { block: event.block, matrix }),
        cost: { ...cost, ranks: cost.ranks + 1, scanned },
      };
    }
    case 'colour': {
      const { position, rank, area } = event;
      const read = {
        reads: cost.reads + 1,
        ranks: cost.ranks + 1,
        scanned: cost.scanned + position + 1 - rank.from,
        found: cost.found + (area ? cellCount(area) : 0),
      };
      if (!area) return { ...scene, cost: read };
      return { ...scene, cost: read, foundPath: scene.path, black: append(scene.black, position) };
    }
    case 'full': {
      const found = cost.found + cellCount(event.area);
      return { ...scene, foundPath: scene.path, cost: { ...cost, found } };
    }
    case 'inside':
      return scene;
    case 'searched':
      return {
        ...scene,
        cost: event.cost,
        path: event.block.depth === firstDepth ? [event.position] : [],
      };
    case 'done':
      return { ...scene, cost: event.cost };
  }
}

/** A single descent has a chapter for each level; a wider search, one for each top block. */
export function queryChapter(
  event: QueryEvent,
  isSingleDescent: boolean,
  k: number,
): string | undefined {
  if (event.type === 'done') return 'Answer';
  if (event.type !== 'read' && event.type !== 'searched') return undefined;
  const { depth, row, column, side } = event.block;
  if (isSingleDescent) return `Level ${depth}`;
  if (depth === 0) return 'Matrix';
  const topSide = side * k ** (depth - 1);
  return `Block ${Math.floor(row / topSide) * k + Math.floor(column / topSide) + 1}`;
}
