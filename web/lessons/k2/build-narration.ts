import type { Level } from '../../engine/types';
import { count, counted } from '../../engine/wording';
import type { BuildScene, BuildStep } from './build-scene';
import { VARIANT_NAMES } from './settings';
import type { Tree } from './tree.svelte';
import {
  blockName,
  edgeName,
  isVariantIdle,
  matrixName,
  NO_FULL_BLOCK,
  perEdge,
  sizeOf,
  stringOf,
  variantRule,
} from './wording';

export function narrateBuild(tree: Tree, event: BuildStep | undefined, scene: BuildScene): string {
  const { k, rankStep } = tree.recipe;
  const { nodes } = tree.graph.info;
  switch (event?.type) {
    case undefined:
      return introduction(tree);
    case 'pad':
      return event.side === nodes
        ? `The side, ${count(nodes)}, is already a power of k = ${k}, so the matrix needs no padding. The tree will have ${counted(event.height, 'level')}.`
        : `Every cut must come out even, so the ${sizeOf(nodes)} matrix is padded with zeros to ${sizeOf(event.side)}, the next power of k = ${k}. The tree will have ${counted(event.height, 'level')}.`;
    case 'matrix':
      return scene.levelsDone < 0
        ? `T starts with one bit for each matrix. Bit ${count(event.matrix)} is for ${matrixName(tree, event.matrix)}.`
        : `Each level takes the matrices in turn. Next on level ${scene.levelsDone + 1} come the blocks of ${matrixName(tree, event.matrix)}.`;
    case 'leaf': {
      const { block, isBlack, index } = event;
      return `The ${blockName(tree, block)} is ${isBlack ? 'full of ones' : 'empty'}, so it is not cut and T gets a 0. A 0 alone cannot tell empty from full, so bit ${count(index)} of C is ${isBlack ? '1, for full' : '0, for empty'}. Two bits stand for ${count(block.side ** 2)} cells.`;
    }
    case 'cut': {
      const { block } = event;
      const parts =
        block.side === k ? `its ${k * k} cells` : `${k * k} blocks of ${sizeOf(block.side / k)}`;
      const why =
        block.depth < tree.firstDepth
          ? 'is the root and has no bit of its own. It is'
          : 'got a 1 and is next in the queue, so it is';
      return `The ${blockName(tree, block)} ${why} cut into ${parts}, to be read row by row.`;
    }
    case 'bit': {
      const { block, cells, position } = event;
      const [name, string] = [blockName(tree, block), stringOf(tree, position)];
      const isPadding = Math.max(block.row, block.column) >= nodes;
      if (block.side === 1) {
        return cells > 0
          ? `The ${name} is the edge ${edgeName(tree, block.row, block.column)}, so L gets a 1.`
          : `The ${name} ${isPadding ? 'is padding' : 'holds no edge'}, so L gets a 0.`;
      }
      return cells > 0
        ? `The ${name} holds ${cells === 1 ? 'an edge' : counted(cells, cellNoun(tree))}${tree.hasColours ? ' but is not full' : ''}, so ${string} gets a 1 and the block waits to be cut again.`
        : `The ${name} is ${isPadding ? 'all padding' : 'empty'}, so ${string} gets a 0 and it drops out: one bit stands for ${count(block.side ** 2)} cells.`;
    }
    case 'full':
      return `The ${blockName(tree, event.block)} is full of ones, so it drops out too. It gets ${k * k} zeros as children, which can mean nothing else under a 1.`;
    case 'level':
      return narrateLevel(tree, event.level);
    case 'directory':
      return event.entries === 0
        ? 'With a single level there is no T, so there is nothing to rank and no directory.'
        : `The tree has no pointers: queries find children by counting the ones in T. To make that quick, a directory stores the count so far every X = ${count(rankStep)} bits: ${counted(event.entries, 'entry', 'entries')}, marked ▴.`;
    case 'summary':
      return summary(tree);
  }
}

/** An undirected edge is two cells, so cells are not called edges there. */
function cellNoun(tree: Tree): string {
  return tree.graph.info.directed ? 'edge' : 'one';
}

function introduction(tree: Tree): string {
  const { k } = tree.recipe;
  if (tree.firstDepth === 0)
    return `These ${count(tree.matrices.length)} matrices have the same nodes, so one tree can hold them all: its root gets a child for each. That saves no bits over a tree for each. The gain is one T, one L, one directory and one set of names.${tree.graph.scale === 'large' ? '' : ' In the graph, the edges of the other matrices are dashed.'}`;
  const how =
    tree.recipe.method === 'sorting'
      ? 'This graph is large, so it is built by sorting its cells, and each step shows a whole level.'
      : 'Press Play to watch.';
  if (isVariantIdle(tree))
    return `“${VARIANT_NAMES[tree.recipe.variant]}” stops cutting at a block that is full of ones${tree.hasColours ? ', and a third string, C, tells it from an empty one' : ''}. ${NO_FULL_BLOCK} The sample “A clique in a corner” has one. ${how}`;
  if (tree.hasColours)
    return `With two-bit leaves, a leaf is a block that is all empty or all full. Either gets a 0 in T, and a bit in a third string, C, says which it is. ${how}`;
  return `A graph’s matrix is mostly zeros. A k²-tree cuts it into ${k * k} equal blocks, ${k} across and ${k} down, spends one bit on each, and cuts again only where there are edges, so empty space costs almost nothing. ${how}`;
}

function narrateLevel(tree: Tree, { depth, side, start, end, ones, full, black }: Level): string {
  if (depth === 0)
    return `Level 0 has a bit for each of the ${count(end)} matrices, with ${counted(ones, 'one')} among them. From here on, each is cut as if it were alone.`;
  if (start === end) return `Level ${depth} has no block left to cut.`;
  const marks = full * tree.groupLength;
  const looked = end - start - marks;
  const fullNote =
    full > 0 ? ` ${counted(full, 'full block')} from the level above got only zeros.` : '';
  if (looked === 0) return `Level ${depth} has no block left to cut.${fullNote}`;
  if (side === 1) {
    return `Level ${depth} is made of single cells, so it is L and the last: ${count(ones)} of its ${count(end - start)} bits are ones.${fullNote}`;
  }
  const empty = looked - ones - black;
  if (tree.hasColours)
    return `Level ${depth} has ${count(looked)} blocks of ${sizeOf(side)}: ${count(ones)} mixed, which go on to the next level, and ${count(empty)} empty and ${count(black)} full, which each add a bit to C.`;
  return `Level ${depth} has ${count(looked)} blocks of ${sizeOf(side)}. ${count(ones)} ${ones === 1 ? 'holds edges and goes' : 'hold edges and go'} on to the next level; ${count(empty)} ${empty === 1 ? 'is empty and drops' : 'are empty and drop'} out.${fullNote}`;
}

function summary(tree: Tree): string {
  const { tree: size, c, total, edges, matrix, arrays } = tree.sizes;
  const parts = `Done: T has ${counted(size.t, 'bit')}, ${tree.hasColours ? `C ${count(c)}, ` : ''}L ${count(size.l)} and the directory ${count(size.directory)}.`;
  if (edges === 0) return `${parts} An all-zero first group means an empty graph.`;
  if (tree.firstDepth === 0)
    return `${parts} That is ${perEdge(tree, total)} bits for each of the ${count(edges)} edges in all the matrices. Sharing a tree saved no bits: each matrix has the blocks that it would have alone.`;
  if (isVariantIdle(tree))
    return `${parts} That is ${perEdge(tree, total)} bits per edge. ${NO_FULL_BLOCK}`;
  if (tree.hasColours)
    return `${parts} That is ${perEdge(tree, total)} bits per edge. ${variantRule(tree)}`;
  const verdict =
    total <= Math.min(matrix, arrays)
      ? ''
      : matrix < total
        ? ' The plain matrix wins here: the tree pays off on larger, sparser graphs.'
        : ' The arrays win here: the tree pays off when edges cluster. Try another order.';
  return `${parts} That is ${perEdge(tree, total)} bits per edge, against ${perEdge(tree, matrix)} for the plain matrix and ${perEdge(tree, arrays)} for adjacency arrays.${verdict}`;
}
