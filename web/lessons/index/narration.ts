import type { IndexKind, Tally } from '../../engine/store/types';
import { capitalised, count, counted, listed, percent } from '../../engine/wording';
import { blocksOf, type RunContext } from './frame';
import { keyOf, sum, type EventOf, type Scene, type Step } from './scene';
import { flushCount, INDEX_NAMES, keyName, nodeName, pairName } from './wording';

const MOST_PATHS_NAMED = 4;

function opening({ mode, pool, method, collection, part, built, removed }: RunContext): string {
  const size = `${counted(pool.blocks, 'block')} of ${counted(pool.pairs, 'pair')}`;
  if (mode === 'add') {
    const added = counted(collection.count - built.contents.paths, 'path');
    return `Adding ${added} needs no rebuild: only the lists that they touch are rewritten. Watch for an old node that becomes a link.`;
  }
  if (mode === 'remove') {
    return `To remove p${removed}, delete its pair from each of its nodes’ lists. A node that is left in one path stops being a link there. Click a path to choose another.`;
  }
  if (mode === 'l') {
    return `The L-Index lists each path’s links: the nodes that it shares with another path. It is made by reading the stored P-Index, through the same pool of ${size}.`;
  }
  const plan =
    method === 'runs'
      ? 'Each poolful is written as a sorted run, and the runs are merged at the end.'
      : 'Pairs wait there, and are flushed to the store when no block is free.';
  return `The P-Index lists where each node lies: ${counted(built.contents.pPairs, 'pair')} in ${part ? 'the part that is animated' : 'all'}. Memory is only a pool of ${size}. ${plan}`;
}

function pushing(
  context: RunContext,
  before: Scene,
  { pair, block, slot }: EventOf<'push'>,
): string {
  const { index } = before;
  const [key, name] = [keyName(index, keyOf(index, pair)), pairName(index, pair)];
  const left = blocksOf(context).blocks - block - 1;
  if (context.method === 'runs') {
    return `The pair ${name} of ${key} takes the next free slot, which leaves ${count(left)}.`;
  }
  if (slot > 0)
    return `${capitalised(key)} has a block with room, so ${name} joins it and no new block is needed.`;
  if (before.flush) return `The pool is empty again, so ${name} can take a block for ${key}.`;
  let hasBlock = false;
  for (let push = before.held; push && !hasBlock; push = push.rest) {
    hasBlock = keyOf(index, push.last.pair) === keyOf(index, pair);
  }
  const why = hasBlock ? `The last block of ${key} is full` : `${capitalised(key)} has no block`;
  return `${why}, so ${name} takes a free one. ${left === 0 ? 'That was the last.' : `That leaves ${count(left)} free.`}`;
}

function flushing(context: RunContext, before: Scene, { waiting }: EventOf<'flush'>): string {
  const { index, heldPairs, usedBlocks } = before;
  if (!waiting) {
    return `No more pairs will come, but the pool still holds ${counted(heldPairs, 'pair')}. One last flush writes ${heldPairs === 1 ? 'it' : 'them'}.`;
  }
  const pair = `${pairName(index, waiting)} for ${keyName(index, keyOf(index, waiting))}`;
  if (context.method === 'runs') return `Every slot is taken, so ${pair} must wait for a flush.`;
  const slots = usedBlocks * context.pool.pairs;
  const waste =
    heldPairs < slots
      ? `, although only ${count(heldPairs)} of the ${count(slots)} slots are used`
      : '';
  return `The pair ${pair} fits in no block that is in use, and none is free. The pool must be flushed${waste}.`;
}

function merging({ method }: RunContext, index: IndexKind, { merged }: EventOf<'merge'>): string {
  const { list, added } = merged;
  const [key, pairs] = [keyName(index, list.key), counted(added, 'pair')];
  if (method === 'runs')
    return `Of all that is left in the runs, ${key} comes first. Its whole list, ${pairs}, is written once.`;
  if (added === list.length)
    return `The store has no list for ${key} yet, so one is written with its ${pairs} from the pool.`;
  return `The list of ${key} is read, merged with ${pairs} from the pool, and written again with ${count(list.length)}.`;
}

function examining({ list, at }: EventOf<'examine'>): string {
  const node = `${capitalised(keyName('p', list.key))}${at ? ` of p${at.path}` : ''}`;
  if (list.length === 1)
    return `${node} lies in ${at ? 'no other path' : `p${list.pairs[0]?.path} alone`}, so it is no link and nothing is pushed.`;
  const paths = listed(
    list.pairs.slice(0, MOST_PATHS_NAMED).map(({ path }) => `p${path}`),
    list.length,
  );
  return `${node} lies in ${paths}, so it is a link. It is pushed under ${at ? `p${at.path}` : 'each of them'}.`;
}

function deleting({ pair, list }: EventOf<'delete'>): string {
  const start = `${pairName('p', pair)} is deleted from the list of ${keyName('p', pair.node)}.`;
  if (list.length === 0) return `${start} No other path has this node, so the list goes too.`;
  if (list.length > 1)
    return `${start} It still lies in ${counted(list.length, 'path')}, so it stays a link.`;
  const last = list.pairs[0];
  return `${start} It is left in ${last ? `p${last.path}` : 'one path'} alone, so it is no longer a link there.`;
}

function progressing(
  context: RunContext,
  { index }: Scene,
  { tally, waiting, fill }: EventOf<'progress'>,
): string {
  const runs = counted(tally.flushes, 'sorted run');
  if (fill.length === 0)
    return `Merging the ${runs}: ${counted(tally.writes, 'list')} written so far, each once.`;
  const place = !waiting
    ? 'the end'
    : index === 'p'
      ? `p${waiting.path}`
      : keyName('p', waiting.node);
  if (context.method === 'runs')
    return `By ${place}, ${counted(tally.pairs, 'pair')} have gone into ${runs}. No list has been touched yet.`;
  const blocks = fill.reduce((total, blocks) => total + blocks, 0);
  return `Flush ${count(tally.flushes)} comes at ${place}. Of its ${counted(blocks, 'block')}, ${percent(fill[0] ?? 0, blocks)} hold a single pair, and each list costs a write however few pairs it gains.`;
}

function cost({ method, pool }: RunContext, tally: Tally): string {
  const writes = counted(tally.writes, 'list write');
  if (method === 'runs')
    return `${counted(tally.flushes, 'sorted run')} and ${writes}, one for each list`;
  return `${flushCount(tally)} and ${writes}, with the blocks in use ${percent(tally.pairs, tally.blocks * pool.pairs)} full`;
}

function ending(context: RunContext, { index, tally }: EventOf<'end'>): string {
  const { mode, report } = context;
  if (mode !== 'add') {
    if (tally.pairs === 0)
      return 'No node lies in two paths, so there are no links and the L-Index is empty.';
    return `The ${INDEX_NAMES[index]} is stored, with ${counted(tally.pairs, 'pair')}. It took ${cost(context, tally)}.`;
  }
  if (index === 'p')
    return `The P-Index has its ${counted(tally.pairs, 'new pair')}, after ${flushCount(tally)}.`;
  const { flushes, writes } = sum(report.p, report.l);
  return `Added ${counted(report.paths, 'path')} in one transaction, with ${counted(flushes, 'flush', 'flushes')} and ${counted(writes, 'list write')}. The L-Index gained ${counted(tally.pairs, 'pair')}, and is just what a fresh build would give.`;
}

export function narrate(context: RunContext, before: Scene, event: Step | undefined): string {
  switch (event?.type) {
    case undefined:
      return opening(context);
    case 'begin':
      return 'Now the L-Index. Only a node of a new path can have become a link, so only those are looked up.';
    case 'path':
      return `Path p${event.path} is stored. Each of its ${counted(context.collection.lengthOf(event.path), 'node')} now gets a pair: this path, and the node’s position in it.`;
    case 'examine':
      return examining(event);
    case 'promote':
      return `Until now ${nodeName(event.pair.node)} lay in p${event.pair.path} alone. It has just become a link, so that old path’s list needs it too.`;
    case 'push':
      return pushing(context, before, event);
    case 'flush':
      return flushing(context, before, event);
    case 'merge':
      return merging(context, before.index, event);
    case 'run':
      return `What is in memory, ${counted(event.pairs, 'pair')}, is sorted by ${before.index === 'p' ? 'node' : 'path'} and written in one piece as run ${count(event.run + 1)}. No list is read or rewritten.`;
    case 'progress':
      return progressing(context, before, event);
    case 'end':
      return ending(context, event);
    case 'delete':
      return deleting(event);
    case 'unlink':
      return `The L-Index list of p${event.list.key} is rewritten without the ${counted(event.removed, 'node')} that it no longer shares.`;
    case 'drop':
      return `Path p${event.path} itself is deleted${event.links > 0 ? `, with its list of ${counted(event.links, 'link')}` : ''}. The other paths keep their numbers.`;
    case 'crossings':
      return `The H-Index has ${count(event.written)} of its ${counted(event.total, 'new entry', 'new entries')}.`;
    case 'removed': {
      const { pairs, writes } = sum(context.report.p, context.report.l);
      return `Removed p${context.removed} in one transaction: ${counted(pairs, 'pair')} deleted from ${counted(writes, 'list')}. No other list was touched.`;
    }
  }
}
