import type { RasterBuildEvent, RasterLevel, RasterNode } from '../../../engine/types';
import { count, counted } from '../../../engine/wording';
import { append, itemsOf, type Chain } from '../../../player/chain';
import { pseudocode, type Run } from '../../../player/run';
import { foldRun } from '../../../player/timeline';
import { areaOf } from '../frame';
import { sizeOf } from '../wording';
import { MOST_NODES, type RasterFrame } from './frame';
import type { Raster } from './raster';
import { blockName, perCell, scoreOf, spanNamer } from './wording';

type Step = RasterBuildEvent | { type: 'summary' };

interface Scene {
  levels: Chain<RasterLevel>;
  nodes: Chain<RasterNode>;
}

const CODE = pseudocode(
  'measured | find each block’s lowest and highest',
  'level    | for each level, for each cut block:',
  '         |   for each part, row by row:',
  '         |     Max ← parent’s highest − its own',
  'leaf     |     if it has one value: T ← 0',
  'cut      |     else: T ← 1; it will be cut',
  'cut      |       Min ← its lowest − parent’s',
);

function fold(scene: Scene, step: Step): Scene {
  if (step.type === 'write') return { ...scene, nodes: append(scene.nodes, step.node) };
  return step.type === 'level' ? { ...scene, levels: append(scene.levels, step.level) } : scene;
}

function narrateWrite(raster: Raster, node: RasterNode, span: string): string {
  const { block, lowest, highest, max, min } = node;
  const { rows, columns } = raster.built.facts;
  const subject = `The ${blockName(block)}`;
  if (block.row >= rows || block.column >= columns)
    return `${subject} is all padding. It counts as one value, its parent’s highest, so Max gets the cheapest number: 0.`;
  const toMax = `Max gets ${count(highest + max)} − ${count(highest)} = ${count(max)}`;
  if (min !== undefined)
    return `${subject} runs from ${span}, which are places ${count(lowest)} to ${count(highest)}, so T gets a 1 and it will be cut. Against its parent’s places, ${toMax}, and Min gets ${count(lowest)} − ${count(lowest - min)} = ${count(min)}.`;
  const ends = block.side > 1 ? ' in every cell, so T gets a 0 and it ends here' : '';
  return `${subject} has ${span}${ends}. That is place ${count(highest)}, and its parent’s highest is place ${count(highest + max)}, so ${toMax}.`;
}

function narrateLevel({ depth, side, blocks, cut, maxWidth, minWidth }: RasterLevel): string {
  const inMax = `Its largest number in Max needs ${counted(maxWidth, 'bit')}, so each gets that many`;
  return side === 1
    ? `Level ${depth} has ${count(blocks)} single cells, which need neither T nor Min. ${inMax}.`
    : `Level ${depth} has ${count(blocks)} blocks of ${sizeOf(side)}. One value ends ${count(blocks - cut)} of them, which leaves ${count(cut)} to cut. ${inMax}; those in Min get ${count(minWidth)}.`;
}

function summary(raster: Raster): string {
  const { size, distinct } = raster.built.facts;
  if (distinct === 1) return 'Done: every cell is the same, so nothing is stored but that value.';
  const verdict =
    size.total < size.plain
      ? 'It wins because neighbours are alike. Now choose “Find cells”.'
      : size.t + size.max + size.min < size.plain
        ? 'The plain grid wins only by those extras, which matter little on a large map.'
        : 'The plain grid wins here: too few blocks are of one value to pay for the levels above the cells.';
  return `Done: T has ${counted(size.t, 'bit')}, Max ${count(size.max)} and Min ${count(size.min)}, with ${count(size.directory + size.widths)} more for the directory and the widths. That is ${perCell(raster, size.total)} bits per cell, against ${perCell(raster, size.plain)}. ${verdict}`;
}

export function rasterBuildRun(raster: Raster): Run<RasterFrame> {
  const { facts, trace, values } = raster.built;
  const [spanOf, score] = [spanNamer(values), scoreOf(raster)];

  function narrate(step: Step | undefined): string {
    switch (step?.type) {
      case undefined:
        return `This grid has ${counted(facts.rows, 'row')} of ${counted(facts.columns, 'cell')}, and each holds a value instead of a bit. A k²-raster cuts it like a matrix, but stops at any block whose cells are all the same. Drop a table of numbers or an ESRI grid to see your own.`;
      case 'measured':
        return `Each value is replaced by its place among the ${count(facts.distinct)} distinct ones, from 0${facts.hasNoData ? ', which is no data' : ''}. Then, from the cells up, each block learns its lowest and highest. The whole grid has ${spanOf(step.root)}.`;
      case 'write':
        return narrateWrite(raster, step.node, spanOf(step.node));
      case 'level':
        return narrateLevel(step.level);
      case 'summary':
        return summary(raster);
    }
  }

  return foldRun<Step, Scene, RasterFrame>({
    steps: [...trace.events, { type: 'summary' }],
    start: { levels: undefined, nodes: undefined },
    fold,
    chapter({ step, before }) {
      if (step.type === 'measured') return 'Places';
      return step.type === 'summary' ? 'Summary' : `Level ${itemsOf(before.levels).length + 1}`;
    },
    code: CODE,
    legend: { current: 'current', waiting: 'to be cut' },
    dropped: 0,
    frame({ scene, step }) {
      const [levels, node] = [
        itemsOf(scene.levels),
        step?.type === 'write' ? step.node : undefined,
      ];
      const sum = (bits: (level: RasterLevel) => number): number =>
        levels.reduce((total, level) => total + bits(level), 0);
      return {
        raster,
        score,
        marks: {
          cutTo: node?.block.side ?? levels.at(-1)?.side,
          current: node && areaOf(node.block),
        },
        nodes: itemsOf(scene.nodes)
          .slice(-MOST_NODES)
          .map((other) => {
            const isWaiting = other.min !== undefined && other.block.depth > levels.length;
            const tone = other === node ? 'current' : isWaiting ? 'waiting' : undefined;
            return { node: other, span: spanOf(other), tone };
          }),
        levelsDone: levels.length,
        depth: step?.type === 'level' ? step.level.depth : undefined,
        narration: narrate(step),
        line: node ? (node.min === undefined ? 'leaf' : 'cut') : step?.type,
        counters: [
          {
            label: 'bits in T',
            value: Math.min(
              facts.size.t,
              Math.max(
                (node?.position ?? -1) + 1,
                sum(({ blocks }) => blocks),
              ),
            ),
          },
          { label: 'in Max', value: sum(({ blocks, maxWidth }) => blocks * maxWidth) },
          { label: 'in Min', value: sum(({ cut, minWidth }) => cut * minWidth) },
        ],
      };
    },
  });
}
