import type { Block } from '../../engine/types';
import { itemsOf } from '../../player/chain';
import { pseudocode, type CodeLine, type Run } from '../../player/run';
import { foldRun } from '../../player/timeline';
import type { MatrixMarks } from '../../views/matrix/model';
import type { Tone } from '../../views/tone';
import { narrateBuild } from './build-narration';
import { buildQuestion } from './build-questions';
import {
  buildChapter,
  buildFold,
  pathsToBlocks,
  type BuildScene,
  type BuildStep,
} from './build-scene';
import { areaOf, around, surroundings, type K2Frame } from './frame';
import type { Tree } from './tree.svelte';

/** How many of a level's blocks fit across the matrix when it follows the levels down. */
const BLOCKS_IN_VIEW = 32;

type Picture = Pick<K2Frame, 'toneAt' | 'path' | 'newBit' | 'newColour' | 'shown'> & {
  matrix: Omit<MatrixMarks, 'side'>;
};

function codeOf({ recipe: { method, variant }, hasColours, firstDepth }: Tree): CodeLine[] {
  const ones = variant === 'ones';
  if (method === 'sorting') {
    return pseudocode(
      'pad       | pad the matrix to side kʰ',
      '          | sort the cells in Z-order',
      '          | for each level:',
      `level     |   give each ${hasColours ? 'mixed block' : 'block with cells'} a 1`,
      `level     |   give ${hasColours ? 'the others a 0 and a bit in C' : 'its empty siblings a 0'}`,
      ones && 'level |   give a full block k² zeros',
      'directory | store rank₁(T) every X bits',
    );
  }
  return pseudocode(
    'pad       | pad the matrix to side kʰ',
    firstDepth === 0
      ? 'matrices | write a bit for each matrix; queue'
      : '          | queue ← [the whole matrix]',
    'level     | for each level, for block in queue:',
    ones && 'full |   if full: write k² zeros; next',
    'cut       |   cut block into k×k parts',
    '          |   for each part, row by row:',
    `zero      |     if empty: write 0${hasColours ? '; C gets 0' : ''}`,
    hasColours && 'black |     if full: write 0; C gets 1',
    'one       |     else: write 1; queue the part',
    'directory | store rank₁(T) every X bits',
  );
}

function lineOf(event: BuildStep | undefined, { levelsDone }: BuildScene): string | undefined {
  if (levelsDone < 0 && event && event.type !== 'pad') return 'matrices';
  if (event?.type === 'matrix') return 'level';
  if (event?.type === 'leaf') return event.isBlack ? 'black' : 'zero';
  return event?.type === 'bit' ? (event.cells > 0 ? 'one' : 'zero') : event?.type;
}

/** A small graph: every cut and every bit has its step. */
function byBlocks(
  tree: Tree,
  scene: BuildScene,
  event: BuildStep | undefined,
  pathTo: (matrix: number, block?: Block) => number[],
  chosen: number,
): Picture {
  const [bits, opened] = [itemsOf(scene.bits), itemsOf(scene.opened)];
  const hadTurn = new Set(opened.map(({ matrix, block }) => pathTo(matrix, block).at(-1)));
  const waiting = bits.filter(
    (bit) => bit.value && bit.block.side > 1 && !hadTurn.has(bit.position),
  );
  const tones = new Map<number | undefined, Tone>(
    waiting.map(({ position }) => [position, 'waiting']),
  );
  const block = event && 'block' in event ? event.block : undefined;
  tones.set(pathTo(scene.matrix, block).at(-1), 'current');
  const newest = event?.type === 'cut' || scene.written === 0 ? [] : [scene.written - 1];
  const last = scene.opened?.last;
  const path =
    event?.type === 'matrix' ? [] : [...pathTo(last?.matrix ?? 0, last?.block), ...newest];
  const shown = block || event?.type === 'matrix' ? scene.matrix : chosen;
  const inView = <Part extends { matrix: number }>(parts: Part[]): Part[] =>
    parts.filter(({ matrix }) => matrix === shown);

  const shade = (tone: Tone) => (bit: { block: Block }) => ({ area: areaOf(bit.block), tone });
  return {
    toneAt: (at) => tones.get(at),
    path: scene.hasDirectory ? tree.samplePath : path,
    shown,
    newBit: event?.type === 'bit' || event?.type === 'leaf' ? scene.bits?.last : undefined,
    newColour: event?.type === 'leaf' ? event : undefined,
    matrix: {
      cuts: inView(opened)
        .filter(({ isFull }) => !isFull)
        .map(({ block }) => ({ area: areaOf(block), parts: tree.recipe.k })),
      shades: [
        ...inView(bits)
          .filter(({ value, block }) => !value && block.side > 1)
          .map((bit) => shade(bit.isBlack ? 'done' : 'removed')(bit)),
        ...inView(opened)
          .filter(({ isFull }) => isFull)
          .map(shade('done')),
        ...inView(waiting).map(shade('waiting')),
      ],
      current: block && areaOf(block),
      focus: block && surroundings(tree, block),
    },
  };
}

/** A large graph: a step for each level, seen ever closer around one edge. */
function byLevels(tree: Tree, event: BuildStep | undefined, shown: number): Picture {
  const plain = {
    shown,
    toneAt: () => undefined,
    path: tree.samplePath,
    matrix: { cuts: [], shades: [] },
  };
  if (event?.type !== 'level') return plain;
  const { depth, side, start, end } = event.level;
  const { row, column } = tree.sampleCell;
  const path = tree.samplePath.slice(0, depth + 1 - tree.firstDepth);
  return {
    shown,
    path,
    toneAt(at) {
      if (at === path[depth - tree.firstDepth]) return 'current';
      return side > 1 && at >= start && at < end && tree.bitAt(at)?.bit ? 'waiting' : undefined;
    },
    matrix: {
      cuts: [
        { area: areaOf({ depth: 0, row: 0, column: 0, side: tree.side }), parts: tree.side / side },
      ],
      shades: [],
      tint: depth > 0 ? tree.densityTo(depth, shown) : undefined,
      current: areaOf({ depth, side, row: row - (row % side), column: column - (column % side) }),
      focus: around(row, column, side * BLOCKS_IN_VIEW),
    },
  };
}

export function buildRun(tree: Tree, matrix = 0): Run<K2Frame> {
  const pathTo = pathsToBlocks(tree.trace.events);
  const { t } = tree.sizes.tree;
  const isFine = tree.recipe.method === 'subdivision';
  const steps: BuildStep[] = [...tree.trace.events, { type: 'summary' }];
  return foldRun<BuildStep, BuildScene, K2Frame>({
    steps,
    ...buildFold(tree.groupLength, tree.firstDepth, tree.hasColours),
    chapter: ({ step, before }) => buildChapter(step, before),
    code: codeOf(tree),
    legend: {
      current: isFine ? 'current' : 'block in view',
      waiting: 'to be cut',
      done: 'has edges',
      ...(isFine && { removed: 'empty' }),
    },
    dropped: tree.trace.dropped,
    question: ({ at }) => buildQuestion(tree, steps, at - 1),
    frame({ scene, step: event }) {
      const picture = isFine
        ? byBlocks(tree, scene, event, pathTo, matrix)
        : byLevels(tree, event, matrix);
      return {
        ...picture,
        tree,
        matrix: { ...picture.matrix, side: scene.isPadded ? tree.side : tree.graph.info.nodes },
        written: scene.written,
        coloured: scene.coloured,
        hasDirectory: scene.hasDirectory,
        narration: narrateBuild(tree, event, scene),
        line: lineOf(event, scene),
        counters: [
          { label: 'bits in T', value: Math.min(scene.written, t) },
          ...(tree.hasColours ? [{ label: 'bits in C', value: scene.coloured }] : []),
          { label: 'bits in L', value: Math.max(0, scene.written - t) },
          { label: 'empty', value: scene.dropped },
          ...(tree.recipe.variant === 'plain' ? [] : [{ label: 'full', value: scene.full }]),
        ],
      };
    },
  });
}
