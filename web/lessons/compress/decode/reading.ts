// What one reading of bits adds to a list, and how that is said.

import type { Method } from '../../../engine/services/compress-options';
import type { CompressorReading, CompressorStep } from '../../../engine/types';
import { capitalised, count, counted } from '../../../engine/wording';
import { aShape } from '../methods';
import { spoken } from '../steps';

export interface Decoding {
  method: Method;
  node: number;
  /** Nodes in the graph. Higher symbols are names or virtual nodes. */
  size: number;
  nameOf: (symbol: number) => string;
}

/** The list so far, with the names and virtual nodes that are still to be replaced. */
export function listAfter(
  { node, size }: Decoding,
  list: number[],
  step: CompressorStep,
): number[] {
  const rising = (entries: number[]): number[] => entries.sort((a, b) => a - b);
  switch (step.type) {
    case 'expand':
      return list.toSpliced(list.indexOf(step.symbol), 1, ...step.pair);
    case 'row':
      return step.node === node ? [...step.row, ...step.children] : list;
    case 'shape':
    case 'piece':
      return rising([...list, ...step.entries]);
    case 'list': {
      const { role, owner, entries } = step;
      if (role === 'symbols') return entries;
      if (role === 'members')
        return rising([...list, ...[owner, ...entries].filter((it) => it !== node)]);
      if (role === 'corrections') {
        const [claimed, flipped] = [new Set(list), new Set(entries)];
        return rising([...list, ...entries].filter((it) => claimed.has(it) !== flipped.has(it)));
      }
      if (role !== 'successors' && role !== 'virtualNodes') return list;
      return rising([...list.filter((it) => it < size || it !== owner), ...entries]);
    }
    default:
      return list;
  }
}

/** A look-up that passes over nothing, or an empty list of virtual nodes, is not worth a step. */
export function isTelling({ step, bits }: CompressorReading, { node }: Decoding): boolean {
  if (step.type === 'reach') return bits > 0;
  if (step.type === 'leader') return step.node === node;
  return !(
    step.type === 'list' &&
    step.role === 'virtualNodes' &&
    step.entries.length === 0 &&
    step.owner !== node
  );
}

function ofList(
  { nameOf, node }: Decoding,
  step: Extract<CompressorStep, { type: 'list' }>,
): string {
  const [owner, names] = [nameOf(step.owner), spoken(step.entries.map(nameOf))];
  switch (step.role) {
    case 'symbols':
      return `The record of ${owner} holds ${counted(step.entries.length, 'symbol')}: ${names}.`;
    case 'successors':
      return `The real nodes in the record of ${owner}: ${names}.`;
    case 'virtualNodes':
      return `The virtual nodes in the record of ${owner}: ${names}.${step.entries.length > 0 ? ' Each must be followed.' : ''}`;
    case 'columns':
      return `The band that starts at row ${owner} lists the columns that it uses: ${names}.`;
    case 'superedges':
      return `The superedges of S${owner} lead to: ${spoken(step.entries.map((it) => `S${it}`))}.`;
    case 'members':
      return `S${owner} holds ${spoken([step.owner, ...step.entries])}.${[step.owner, ...step.entries].includes(node) ? ` A superedge claims no loop, so ${node} is left out.` : ''}`;
    case 'corrections':
      return `The corrections of ${owner}: ${names}.${step.entries.length > 0 ? ' One that is in the list goes, and any other is added.' : ''}`;
  }
}

export function narrate(decoding: Decoding, { step, bits }: CompressorReading): string {
  const { node, nameOf } = decoding;
  switch (step.type) {
    case 'reach':
      return `To save bits, only the start of every 16th node’s record is noted. To reach the record of ${nameOf(step.record)}, start at that of ${nameOf(step.first)} and pass over ${counted(step.record - step.first, 'record')}, or ${counted(bits, 'bit')}.`;
    case 'list':
      return ofList(decoding, step);
    case 'expand':
      return `The rule for ${nameOf(step.symbol)} says ${step.pair.map(nameOf).join(' ')}, so those two take its place.`;
    case 'chunk':
      return `The chunk that holds ${node} starts at node ${step.first}, where the next free number is ${step.nextFree}. Each record leans on the one above, so all must be read from there.`;
    case 'row': {
      const first =
        step.children.length > 0
          ? `meets ${counted(step.children.length, 'new node')}, which must be ${spoken(step.children)}`
          : 'meets no new node';
      const rest =
        step.row.length === 0
          ? 'It has no other entry'
          : step.isRepeat
            ? 'Its rest equals the one above'
            : `Its rest is ${spoken(step.row)}`;
      return `Node ${step.node} ${first}. ${rest}.`;
    }
    case 'shape':
      return `${capitalised(aShape(step.shape.kind))} starts in row ${step.shape.top}. ${step.entries.length > 0 ? `In row ${node} it has ${spoken(step.entries)}` : `It does not reach row ${node}`}.`;
    case 'noMoreShapes':
      return step.left > 0
        ? `The next shape starts below row ${node}, so the last ${counted(step.left, 'shape')} need not be read.`
        : 'That was the last shape of the band.';
    case 'leader':
      return step.leader === node
        ? `Node ${node} is the lowest of its supernode S${node}, so its own record has the superedges.`
        : `Node ${node} belongs to the supernode S${step.leader}, whose superedges are in the record of ${step.leader}.`;
    case 'piece':
      return step.entries.length > 1
        ? `A 0 says that the cells follow, from column ${step.start} on. They have ones at ${spoken(step.entries)}.`
        : `A 1 says that a marker follows. It is ${(step.entries[0] ?? 0) - step.start + 1}, which counts from 1 at column ${step.start}, so the edge leads to ${step.entries[0]}.`;
    case 'emptyPieces':
      return step.count === 1
        ? `An empty piece takes ${bits} bits to say so.`
        : `${count(step.count)} empty pieces take ${count(bits)} bits to say so.`;
  }
}
