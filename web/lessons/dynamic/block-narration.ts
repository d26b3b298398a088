// The steps by which 2-vertex and 3-edge connectivity shrink a graph through its blocks.

import type { Property } from '../../engine/types';
import { counted } from '../../engine/wording';
import type { Call, EventOf } from './calls';
import { naming } from './wording';

export function narrateBlocks(
  property: Property,
  event: EventOf<'blocks' | 'forest' | 'prune' | 'redraw' | 'join'>,
  call: Call | undefined,
  label: (node: number) => string,
): string {
  const isCactus = property === '3-edge';
  switch (event.type) {
    case 'blocks': {
      const [blocks, { cutNodes }] = [counted(event.count, 'block'), event];
      if (isCactus)
        return `The cactus has ${blocks}, and each is a single cycle or a bridge. A cycle carries two paths and a bridge one, so no two of these nodes have three yet.`;
      const meeting =
        cutNodes.length > 0
          ? ` They meet in ${counted(cutNodes.length, 'cut node')}${naming(cutNodes, label)}, which every path from block to block must pass.`
          : '';
      return `One search finds ${blocks}: parts that no one node’s failure divides.${meeting}`;
    }
    case 'forest':
      return 'Put a square for each block, and join it to the block’s nodes. This block-cut forest has no cycle, so we can see which blocks lie on the way between active nodes.';
    case 'prune': {
      const gone = event.blocks.filter(({ length }) => length === 0).length;
      return `${counted(event.count, 'inactive node')}${naming(event.nodes, label)} ${event.count === 1 ? 'falls' : 'fall'} off. Such a node links no two blocks that are needed, and any paths through it are remembered by its block’s square.${gone > 0 ? ` ${counted(gone, 'block')} with fewer than two nodes left ${gone === 1 ? 'goes' : 'go'} too.` : ''}`;
    }
    case 'redraw': {
      const sizes = call?.events.prune?.blocks.map(({ length }) => length) ?? [];
      const order =
        isCactus && sizes.some((size) => size > 3)
          ? ', in their old order, since it matters whether two new edges cross'
          : ', which still gives any two of them two separate ways';
      const cycles = sizes.some((size) => size > 2)
        ? ` Three nodes or more become a cycle${order}.`
        : '';
      const pairs = sizes.includes(2)
        ? ' Two nodes get a double edge, or a single one if they were a bridge.'
        : '';
      return `Each block that is left is redrawn with the fewest edges that will do.${cycles}${pairs}`;
    }
    case 'join': {
      const rule = isCactus
        ? 'A chain is as weak as its weakest link, so it becomes a double edge only if all its links were double.'
        : 'All paths pass such a node, so one failure cuts the chain: it becomes a single edge, even if its links were double.';
      return `${counted(event.count, 'inactive node')} between two blocks of two${naming(event.nodes, label)} ${event.count === 1 ? 'is' : 'are'} spliced out. ${rule}`;
    }
  }
}
