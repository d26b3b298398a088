import type { Question, SearchMove } from '../../engine/types';
import { pseudocode, type CodeLine } from '../../player/run';
import { joins, takesLast, TRAITS } from './searches';

export function searchCode(question: Question): CodeLine[] {
  const { search, limit } = question;
  const { family, frontier } = TRAITS[search];
  const isNew = limit && frontier === 'stack' ? 'v is new or less deep' : 'v is new';
  const offer = (indent: string): string[] => [
    `meet | ${indent}if v is t: return the path`,
    `add  | ${indent}if ${isNew}${limit ? ', and t still fits' : ''}: add it`,
  ];
  if (family === 'bidirectional') {
    return pseudocode(
      'start | a queue for s, and one for t',
      `      | while neither is empty${limit ? ', within the limit' : ''}:`,
      'take  |   for u in the shorter one’s level:',
      'enter |     for each child (or parent) v:',
      'meet  |       if the other half has v: return the path',
      'add   |       if v is new: add it',
      'none  | return no',
    );
  }
  const rest = `rest of p${limit ? ', cut to fit' : ''}`;
  const body =
    family === 'adjacency'
      ? ['      |   for v in the list of u:', ...offer('    ')]
      : family === 'children'
        ? ['enter |   for (p, i) in P-Index[u]:', '      |     v ← p[i + 1]', ...offer('    ')]
        : family === 'segments'
          ? ['enter |   for (p, i) in P-Index[u]:', `push  |     add the ${rest}`]
          : [
              'enter |   for (p, i) in P-Index[u]:',
              family === 'pfs-h' && 'cross |     join H-Index[p] with P-Index[t]',
              `      |     for ${family === 'links' ? 'link v' : 'v'} in the ${rest}:`,
              ...offer('      ').slice(joins(search) ? 1 : 0),
            ];
  const head = takesLast(question)
    ? 'last node of the top segment'
    : family === 'segments'
      ? `head of the ${frontier}’s next segment`
      : `next from the ${frontier}`;
  return pseudocode(
    `start | ${frontier} ← s`,
    `      | while the ${frontier} is not empty:`,
    `take  |   u ← ${head}`,
    joins(search) && 'compare |   join P-Index[u] with P-Index[t]',
    joins(search) &&
      `hit     |   if u precedes t in a path${limit ? ', near enough' : ''}: return it`,
    ...body,
    'none  | return no',
  );
}

export function searchLine(move: SearchMove): string {
  if (move.type === 'compare' && move.hit) return 'hit';
  return move.type === 'pass' ? 'add' : move.type === 'discard' ? 'take' : move.type;
}
