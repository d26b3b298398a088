// The labels are asked first. Only after their "yes" does the search itself run.

import type { ReachEvent } from '../../engine/types';
import { counted } from '../../engine/wording';
import { narrateComparison, narrateLists } from '../../kit/label-narration';
import { pseudocode, type Run } from '../../player/run';
import { foldRun } from '../../player/timeline';
import { range } from '../../views/geometry';
import type { Tone } from '../../views/tone';
import type { Guarded } from './collection';
import type { List, PathsFrame } from './frame';
import { searchCode } from './search-code';
import { COSTS, SEARCH_LEGEND } from './search-run';
import { pTable } from './tables';
import { nameIn } from './wording';

interface Scene {
  /** The source's Out list and the target's In list, and the places in them that were compared last. */
  lists?: [number[], number[]];
  at?: [number, number];
  compared: number;
}

function fold(scene: Scene, step: ReachEvent | number): Scene {
  if (typeof step === 'number') return scene;
  if (step.type === 'lists') return { ...scene, lists: [step.outs, step.ins] };
  return step.type === 'compare' ? { ...scene, at: step.at, compared: scene.compared + 1 } : scene;
}

function comparedIn({ lists, at }: Scene): (number | undefined)[] {
  return lists && at ? [lists[0][at[0]], lists[1][at[1]]] : [];
}

function narrate(guarded: Guarded, step: ReachEvent | undefined, scene: Scene): string {
  const { indexed, question, isReached } = guarded;
  const name = nameIn(indexed);
  const [source, target] = [name(question.source), name(question.target)];
  const asked = { from: source, to: target, nameOf: name };
  if (!step)
    return `Does a path lead from ${source} to ${target}? Ask the labels first. Made once for the whole graph, they list a few landmarks that each node reaches, and a few that reach it. A path exists exactly if the two ends share one.`;
  if (step.type === 'lists') return narrateLists(asked, step);
  if (step.type === 'compare') {
    const [outs, ins] = scene.lists ?? [[], []];
    const next = guarded.events[guarded.events.indexOf(step) + 1];
    return narrateComparison(asked, { outs, ins }, step.at, next);
  }
  if (!isReached)
    return `No: a list has run out with no landmark shared, so no path leads from ${source} to ${target}. The search never starts. That took ${counted(scene.compared, 'comparison')}, where a search must see all that it can reach.`;
  const why = scene.lists
    ? 'The labels say yes'
    : question.source === question.target
      ? 'A node reaches itself, so the labels say yes'
      : `${source} and ${target} lie on a common cycle, so the labels say yes`;
  return `${why}. They do not give the path${question.limit ? ' or its length' : ''}, so the search must still run. Only a “no” saves it: try a target that ${source} cannot reach.`;
}

function guardFrame(guarded: Guarded, step: ReachEvent | undefined, scene: Scene): PathsFrame {
  const { indexed, question, isReached } = guarded;
  const isOver = step?.type === 'answer';
  const compared = isOver && !isReached ? [] : comparedIn(scene);
  const tone: Tone = compared[0] === compared[1] ? 'result' : 'current';
  const idle: Tone = isOver && !isReached ? 'removed' : 'waiting';
  const landmarks = new Set(scene.lists?.flat());
  const listOf = (side: 0 | 1, node: number): List => ({
    key: { node },
    length: scene.lists?.[side].length ?? 0,
    focus: compared.length > 0 ? scene.at?.[side] : undefined,
    entry(index) {
      const node = scene.lists?.[side][index] ?? 0;
      return { text: indexed.name(node), node, tone: node === compared[side] ? tone : undefined };
    },
  });
  return {
    kind: 'guard',
    marks: {
      indexed,
      ends: question,
      nodeTone: (node) => (compared.includes(node) ? tone : landmarks.has(node) ? idle : undefined),
    },
    table: pTable(indexed, {}),
    join: {
      lists: [listOf(0, question.source), listOf(1, question.target)],
      letters: indexed.letters + 1,
    },
    asked: question,
    narration: narrate(guarded, step, scene),
    line: step && 'guard',
    counters: [
      ...COSTS.slice(0, 2).map(([, label]) => ({ label, value: 0 })),
      { label: 'comparisons', value: scene.compared },
    ],
  };
}

/** `search` is the run that follows a "yes". */
export function guardRun(guarded: Guarded, search?: Run<PathsFrame>): Run<PathsFrame> {
  const asking = guarded.events.filter(({ type }) => type !== 'ends');
  const steps: (ReachEvent | number)[] = [...asking, ...range(0, search ? search.lastStep + 1 : 0)];
  return foldRun<ReachEvent | number, Scene, PathsFrame>({
    steps,
    start: { compared: 0 },
    fold,
    chapter: ({ step }) =>
      typeof step === 'number'
        ? search?.chapters.findLast(({ start }) => start <= Math.max(1, step))?.title
        : 'Labels',
    code: [
      ...pseudocode('guard | if the labels say no: return no'),
      ...searchCode(guarded.question),
    ],
    legend: SEARCH_LEGEND,
    dropped: guarded.dropped + (search?.dropped ?? 0),
    question: ({ step }) => (typeof step === 'number' ? search?.questionAt?.(step) : undefined),
    frame: ({ step, scene }, isAsking) =>
      typeof step !== 'number'
        ? guardFrame(guarded, step, scene)
        : (search?.frameAt(step, isAsking) ?? guardFrame(guarded, undefined, scene)),
  });
}
