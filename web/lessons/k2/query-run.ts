import type { TreeQuery } from '../../engine/services/k2';
import type { Area, K2Search, QueryEvent } from '../../engine/types';
import { itemsOf } from '../../player/chain';
import type { Run } from '../../player/run';
import { foldRun } from '../../player/timeline';
import { square } from '../../views/matrix/area';
import type { Tone } from '../../views/tone';
import { areaOf, around, surroundings, type K2Frame } from './frame';
import { queryCode, queryLine } from './query-code';
import { narrateQuery } from './query-narration';
import { queryQuestion } from './query-questions';
import { fold, queryChapter, START, type QueryScene } from './query-scene';
import type { Tree } from './tree.svelte';
import { matrixName } from './wording';

/** The matrix shows the latest blocks only; earlier ones are far outside its view by then. */
const MOST_BLOCKS = 600;

function tonesOf(tree: Tree, scene: QueryScene, event: QueryEvent | undefined): K2Frame['toneAt'] {
  const tones = new Map<number, Tone>();
  for (const { position, bit, block } of itemsOf(scene.reads)) {
    tones.set(position, bit ? (block.side === 1 ? 'result' : 'done') : 'removed');
  }
  for (const position of itemsOf(scene.black)) tones.set(position, 'result');
  if (event && 'position' in event && tones.get(event.position) !== 'result') {
    tones.set(event.position, event.type === 'inside' ? 'result' : 'current');
  }
  if (!event || !('children' in event)) return (at) => tones.get(at);
  const isChild = (at: number): boolean =>
    at >= event.children && at < event.children + tree.groupLength;
  return (at) => (isChild(at) ? (event.type === 'full' ? 'result' : 'waiting') : tones.get(at));
}

/** The asked area with a margin, for the first and last steps. */
function overview({ top, bottom, left, right }: Area): Area {
  const span = Math.max(16, 2 * (Math.max(bottom - top, right - left) + 1));
  return around((top + bottom + 1) / 2, (left + right + 1) / 2, span);
}

export function queryRun(tree: Tree, query: TreeQuery, search: K2Search, chosen = 0): Run<K2Frame> {
  const { type } = query;
  const { k } = tree.recipe;
  const isCell = type === 'link' || type === 'which';
  const isYesOrNo = isCell || type === 'any';
  return foldRun<QueryEvent, QueryScene, K2Frame>({
    steps: search.trace.events,
    start: { ...START, matrix: chosen },
    fold: (scene, event) => fold(scene, event, tree.firstDepth),
    chapter: ({ step, scene }) =>
      type === 'which' && step.type !== 'done'
        ? matrixName(tree, scene.matrix).slice(1, -1)
        : queryChapter(step, isCell, k),
    code: queryCode(type, tree),
    legend: {
      current: 'current',
      waiting: 'next',
      done: 'entered',
      removed: 'empty',
      result: 'found',
    },
    dropped: search.trace.dropped,
    question: ({ at }) =>
      type === 'which' ? undefined : queryQuestion(tree, type, search, at - 1),
    frame({ scene, before, step: event }): K2Frame {
      const block = event && 'block' in event ? event.block : undefined;
      const { cost, reads } = scene;
      const isAnswered = event?.type === 'done';
      const shown = isAnswered ? chosen : scene.matrix;
      const hasFound =
        type !== 'which'
          ? cost.found > 0
          : isAnswered
            ? search.matrices.includes(shown)
            : cost.found > before.cost.found;
      const lastCell = reads && isCell ? search.area : reads && areaOf(reads.last.block);
      const found = isYesOrNo
        ? lastCell && hasFound && (isCell || reads?.last.block.side === 1)
          ? Uint32Array.of(lastCell.top, lastCell.left)
          : undefined
        : search.cells.subarray(0, 2 * cost.found);
      const cut = [
        square(0, 0, tree.side),
        ...itemsOf(scene.opened)
          .slice(-MOST_BLOCKS)
          .filter(({ matrix }) => matrix === shown)
          .map(({ block }) => areaOf(block)),
      ];
      // A 0 that was just read may yet be black.
      const open =
        tree.hasColours && event?.type === 'read' && event.block.side > 1 ? [event.position] : [];
      const notEmpty = new Set([...itemsOf(scene.black), ...open]);
      const empty = itemsOf(reads)
        .slice(-MOST_BLOCKS)
        .filter(({ bit, matrix, position }) => !bit && matrix === shown && !notEmpty.has(position));
      const path = event?.type === 'done' ? (scene.foundPath ?? scene.path) : scene.path;
      return {
        tree,
        query,
        shown,
        written: tree.length,
        coloured: tree.sizes.c,
        hasDirectory: true,
        toneAt: tonesOf(tree, scene, event),
        path: event && 'children' in event ? [...path, event.children] : event ? path : [0],
        descent: event?.type === 'descend' || event?.type === 'colour' ? event : undefined,
        isAnswered,
        matrix: {
          side: tree.side,
          cuts: cut.map((area) => ({ area, parts: k })),
          shades: empty.map(({ block }) => ({ area: areaOf(block), tone: 'removed' })),
          results: found,
          target: search.area,
          current: block && areaOf(block),
          focus: block ? surroundings(tree, block) : event && overview(search.area),
        },
        narration: narrateQuery({ tree, type, search, matrix: scene.matrix }, event),
        line: queryLine(event),
        counters: [
          { label: 'bits read', value: cost.reads },
          { label: 'ranks', value: cost.ranks },
          { label: 'bits counted', value: cost.scanned },
          ...(isYesOrNo ? [] : [{ label: 'found', value: cost.found }]),
        ],
      };
    },
  });
}
