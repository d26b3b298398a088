import type { CompressorStep } from '../../../engine/types';
import { counted } from '../../../engine/wording';
import { several } from '../../../player/questions';
import type { Question } from '../../../player/run';
import { range } from '../../../views/geometry';
import type { Grammar } from '../encode/repair';
import { aShape } from '../methods';
import { spoken } from '../steps';
import type { Decoding } from './reading';

interface Asked {
  prompt: string;
  hint: string;
  right: number[];
  /** What else may be picked. */
  others: number[];
  because?: string;
  /** Without it the matrix is covered, since it has the answer. */
  view?: string;
}

export interface Situation {
  grammar: Grammar;
  before: number[];
  after: number[];
  /** The whole list. */
  answer: number[];
  isDrawn: boolean;
}

function asked(
  { node, size, nameOf }: Decoding,
  step: CompressorStep,
  { grammar, before, after, answer, isDrawn }: Situation,
): Asked | undefined {
  const near = (some: number[]): number[] =>
    range(Math.max(0, Math.min(...some) - 2), Math.min(size, Math.max(...some) + 3));
  if (step.type === 'expand') {
    const [name, right] = [nameOf(step.symbol), grammar.expand([step.symbol])];
    return {
      prompt: `Which nodes does ${name} stand for, once every name in it is replaced?`,
      hint: 'Look its rule up, and then the rule of each name in that.',
      because: `${name} comes to ${spoken(right)}.`,
      right,
      others: [...answer, ...near(right)],
    };
  }
  if (step.type === 'row' && step.children.length > 0 && step.node > 0)
    return {
      prompt: `The search has given out the numbers up to ${(step.children[0] ?? 0) - 1}, and node ${step.node} meets ${counted(step.children.length, 'new node')}. What are their numbers?`,
      hint: 'Nodes are numbered in the order in which they are met.',
      right: step.children,
      others: near(step.children),
    };
  if (step.type === 'shape' && step.shape.kind !== 'single') {
    const { kind, top, height, columns } = step.shape;
    return {
      prompt: `Next is ${aShape(kind)} from row ${top}, ${height} high, over the columns ${columns.join(', ')}. Which entries does it give row ${node}?`,
      hint: 'An L has all its columns only in its first row. A diagonal moves one column on with each row.',
      right: step.entries,
      others: [...columns, ...near(columns)],
    };
  }
  if (step.type === 'piece' && step.entries.length === 1)
    return {
      prompt: `The next piece starts at column ${step.start}, and its marker is ${(step.entries[0] ?? 0) - step.start + 1}. Where does its edge lead?`,
      hint: 'The marker 0 means an empty piece, so places count from 1.',
      right: step.entries,
      others: near(step.entries),
    };
  if (step.type !== 'list') return undefined;
  if (step.role === 'corrections' && step.entries.length > 0)
    return {
      prompt: `The corrections of ${node} are ${step.entries.join(', ')}. Which nodes are in its list after them?`,
      hint: 'A correction flips: a node that is in the list so far goes, and any other comes.',
      right: after,
      others: [...before, ...step.entries, ...near(step.entries)],
    };
  if (step.role === 'successors' && step.owner === node && isDrawn)
    return {
      prompt: `Which nodes on the right does ${node} lead to?`,
      hint: 'Follow its arrows, and go on through every virtual node.',
      because: `Through its virtual nodes and by itself, ${node} leads to ${spoken(answer)}.`,
      right: answer,
      others: range(0, size),
      view: 'picture',
    };
  return undefined;
}

export function questionAbout(
  decoding: Decoding,
  step: CompressorStep,
  situation: Situation,
): Question | undefined {
  const wanted = asked(decoding, step, situation);
  if (!wanted) return undefined;
  const { right, others, view, ...words } = wanted;
  return several(
    {
      ...words,
      kind: step.type,
      section: decoding.method,
      view: view ?? 'rows',
      covers: view ? [] : ['picture'],
    },
    [...right, ...others].map((it) => ({
      label: String(it),
      isRight: right.includes(it),
      reason: right.includes(it) ? words.hint : `${it} is not among them. ${words.hint}`,
    })),
  );
}
