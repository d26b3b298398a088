import type { TreeQuery } from '../../engine/services/k2';
import type { QueryEvent } from '../../engine/types';
import { pseudocode, type CodeLine } from '../../player/run';
import type { Tree } from './tree.svelte';

const LISTING = {
  successors: ['successors(p)', 'child in row p', 'its column'],
  predecessors: ['predecessors(q)', 'child in column q', 'its row'],
  range: ['range(area)', 'child meeting area', 'the edge'],
};

export function queryCode(type: TreeQuery['type'], tree: Tree): CodeLine[] {
  const [ones, isAlone] = [tree.recipe.variant === 'ones', tree.firstDepth === 1];
  const rank = `descend |   group ← ${isAlone ? 'rank₁(T, x)' : 'm + (rank₁(T, x) − 1)'} · k²`;
  const colour = 'C[x − rank₁(T, x)]';
  if (type === 'link' || type === 'which') {
    return pseudocode(
      type === 'which' && 'matrix | which(p, q): ask each of m matrices',
      `start | link(p, q): ${isAlone ? 'group ← 0' : 'start at the matrix’s bit'}`,
      '      | for each level:',
      'one   |   x ← group + child holding (p, q)',
      tree.hasColours
        ? 'zero |   if bit x is 0, and x is in T:'
        : 'zero |   if bit x is 0: return no',
      tree.hasColours && `colour |     return ${colour}`,
      `edge  |   if x is in L: return ${tree.hasColours ? 'bit x' : 'yes'}`,
      rank,
      ones && 'full |   if group is all 0: return yes',
    );
  }
  const [call, children, result] =
    type === 'any' ? ['any(area)', 'child meeting area'] : LISTING[type];
  return pseudocode(
    `start | ${call}: visit(${isAlone ? 0 : 'the matrix’s bit'})`,
    '      | visit(group):',
    `one   | for x in each ${children}:`,
    `zero  |   if bit x is 0: skip it${tree.hasColours ? ', but first' : ''}`,
    tree.hasColours && `colour |     if ${colour}: ${result ? 'report all' : 'yes'}`,
    result ? `edge |   if x is in L: report ${result}` : 'edge |   if x is inside area: return yes',
    rank,
    ones && `full |   if group is all 0: ${result ? 'report all' : 'return yes'}`,
    `searched |   ${ones ? 'else ' : ''}visit(group)`,
  );
}

export function queryLine(event: QueryEvent | undefined): string {
  if (event?.type === 'read') return event.bit ? (event.block.side === 1 ? 'edge' : 'one') : 'zero';
  return event?.type === 'inside' ? 'edge' : (event?.type ?? 'start');
}
