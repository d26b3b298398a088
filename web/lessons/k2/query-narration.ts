import type { TreeQuery } from '../../engine/services/k2';
import type { Block, Cost, K2Search, QueryEvent } from '../../engine/types';
import { capitalised, count, counted, listed } from '../../engine/wording';
import { range } from '../../views/geometry';
import { cellCount } from '../../views/matrix/area';
import type { Tree } from './tree.svelte';
import { areaName, bitName, blockName, edgeName, matrixName, nameAt } from './wording';

const MOST_LISTED = 6;

export interface Asked {
  tree: Tree;
  type: TreeQuery['type'];
  /** The one that is being asked. */
  matrix: number;
  search: K2Search;
}

export function narrateQuery(asked: Asked, event: QueryEvent | undefined): string {
  const { tree } = asked;
  switch (event?.type) {
    case undefined:
      return inMatrix(asked) + question(asked);
    case 'matrix':
      return `${event.matrix === 0 ? 'First' : 'Next'} comes ${matrixName(tree, event.matrix)}. It shares no block with the others, so it takes a descent of its own.`;
    case 'read':
      return narrateRead(asked, event.block, bitName(tree, event.position), event.bit);
    case 'descend': {
      const { rank, position, children } = event;
      const total = rank.stored + rank.counted;
      if (tree.firstDepth === 0)
        return `Where are its children? Up to bit ${count(position)}, T has ${counted(total, 'one')}. Each one before it has added a group of ${tree.groupLength} bits after the m = ${count(tree.matrices.length)} bits of the matrices, so its own starts at ${count(tree.matrices.length)} + ${count(total - 1)} × ${tree.groupLength} = ${count(children)}.`;
      return `Where are its children? Up to bit ${count(position)}, T has ${counted(total, 'one')}: ${count(rank.stored)} from the directory and ${count(rank.counted)} counted. Each of those ones has added a group of k² = ${tree.groupLength} bits after the root’s group, so this one’s group starts at ${count(total)} × ${tree.groupLength} = ${count(children)}.`;
    }
    case 'colour': {
      const { rank, position, index, area } = event;
      const total = rank.stored + rank.counted;
      const outcome = area
        ? `1: the block is full, which gives ${counted(cellCount(area), 'edge')} at once`
        : '0: the block is empty';
      return `C has a bit for each 0 of T. Before bit ${count(position)}, T has ${counted(total, 'one')}, and so ${count(position)} − ${count(total)} = ${counted(index, 'zero')}. Bit ${count(index)} of C is ${outcome}.`;
    }
    case 'full': {
      const cells = cellCount(event.area);
      return `Its ${tree.groupLength} children are all 0, which marks a block full of ones. That gives ${counted(cells, 'edge')} without going any deeper.`;
    }
    case 'inside':
      return `The ${blockName(tree, event.block)} holds an edge and all its real cells lie inside the range. Which edge does not matter, so the search stops here.`;
    case 'searched':
      return `The ${blockName(tree, event.block)} on level ${event.block.depth} has been searched, in more steps than are shown. So far: ${counted(event.cost.found, 'edge')}.`;
    case 'done':
      return `${inMatrix(asked)}${answer(asked)} ${price(tree, event.cost)}`;
  }
}

function inMatrix({ tree, type, matrix }: Asked): string {
  return tree.firstDepth === 0 && type !== 'which' ? `In ${matrixName(tree, matrix)}: ` : '';
}

function question({ tree, type, search: { area } }: Asked): string {
  const [row, column] = [nameAt(tree, area.top), nameAt(tree, area.left)];
  switch (type) {
    case 'link':
      return `Is there an edge ${edgeName(tree, area.top, area.left)}? Only one block on each level holds that cell, so the query follows a single path down.`;
    case 'which':
      return `Which matrices have the edge ${edgeName(tree, area.top, area.left)}? The query follows one path down in each, and turns to the next at the first empty block.`;
    case 'successors':
      return `Which nodes does ${row} link to? They are the ones in its row, so on each level the query enters only the blocks that this row crosses.`;
    case 'predecessors':
      return `Which nodes link to ${column}? They are the ones in its column. The same tree answers this too, which adjacency lists cannot do without a second copy.`;
    case 'range':
      return `Which edges lie in ${areaName(tree, area)}? The query enters every block that overlaps this rectangle and is not empty.`;
    case 'any':
      return `Is there any edge in ${areaName(tree, area)}? The query can stop at the first non-empty block that lies wholly inside.`;
  }
}

function narrateRead(
  { tree, type, matrix, search: { area } }: Asked,
  block: Block,
  bit: string,
  isSet: boolean,
): string {
  const name = blockName(tree, block);
  if (block.side === 1) {
    const edge = edgeName(tree, block.row, block.column);
    return `${capitalised(bit)} is the ${name}. It is ${isSet ? `1: the edge ${edge} exists` : '0: no edge here'}.`;
  }
  const why = {
    link: `The cell lies in the ${name}`,
    which: `The cell lies in the ${name}`,
    successors: `Row ${nameAt(tree, area.top)} crosses the ${name}`,
    predecessors: `Column ${nameAt(tree, area.left)} crosses the ${name}`,
    range: `The range overlaps the ${name}`,
    any: `The range overlaps the ${name}`,
  }[type];
  const [one, zero] = tree.hasColours
    ? ['is mixed', 'is empty or full, and C must say which']
    : [
        'holds an edge somewhere',
        `is empty, so ${type === 'link' || type === 'which' ? 'the cell is too' : 'all of it is skipped'}`,
      ];
  const subject = block.depth === 0 ? 'matrix' : 'block';
  const outcome = isSet ? `1: the ${subject} ${one}` : `0: the ${subject} ${zero}`;
  if (block.depth === 0)
    return `The whole of ${matrixName(tree, matrix)} is ${bit}. It is ${outcome}.`;
  return `${why}, which is ${bit}. It is ${outcome}.`;
}

function answer({ tree, type, search: { area, answer, cells, matrices } }: Asked): string {
  const total = cells.length / 2;
  const list = (name: (row: number, column: number) => string, most = MOST_LISTED): string =>
    listed(
      range(0, Math.min(total, most)).map((at) => name(cells[2 * at] ?? 0, cells[2 * at + 1] ?? 0)),
      total,
    );
  const tail = (names: string): string => (total > 0 ? `: ${names}.` : '.');
  switch (type) {
    case 'link':
      return `${answer ? 'Yes, there is an' : 'No, there is no'} edge ${edgeName(tree, area.top, area.left)}.`;
    case 'which': {
      const names = matrices.slice(0, MOST_LISTED).map((matrix) => matrixName(tree, matrix));
      return `The edge ${edgeName(tree, area.top, area.left)} is in ${answer ? listed(names, matrices.length) : 'no matrix'}.`;
    }
    case 'successors':
      return `${nameAt(tree, area.top)} has ${counted(total, 'successor')}${tail(list((_, column) => nameAt(tree, column)))}`;
    case 'predecessors':
      return `${nameAt(tree, area.left)} has ${counted(total, 'predecessor')}${tail(list((row) => nameAt(tree, row)))}`;
    case 'range':
      return `The range holds ${counted(total, 'edge')}${tail(list((row, column) => edgeName(tree, row, column), 4))}`;
    case 'any':
      return answer ? 'Yes, the range holds an edge.' : 'No, the range is empty.';
  }
}

function price(tree: Tree, { reads, ranks }: Cost): string {
  return `It took ${count(reads)} of the tree’s ${count(tree.length + tree.sizes.c)} bits and ${counted(ranks, 'rank')}.`;
}
