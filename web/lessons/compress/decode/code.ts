import type { Method } from '../../../engine/services/compress-options';
import type { CompressorStep } from '../../../engine/types';
import { pseudocode, type CodeLine } from '../../../player/run';

const REACH = 'reach | go to the node’s record';

export const CODE: Record<Method, CodeLine[]> = {
  repair: pseudocode(
    REACH,
    'symbols | read its symbols',
    '        | while a name is left:',
    'expand  |   put its pair in its place',
  ),
  virtual: pseudocode(
    REACH,
    'successors   | keep its real entries',
    'virtualNodes | for each virtual entry:',
    'virtualNodes |   do the same for that node',
    'done         | sort what was kept',
  ),
  chunks: pseudocode(
    'chunk | go to the start of the chunk',
    '      | for each node, up to the wanted one:',
    'row   |   give its new nodes the next numbers',
    'row   |   guess the rest from the row above',
  ),
  patterns: pseudocode(
    'columns      | read the columns of the band',
    'shape        | for each shape:',
    'noMoreShapes |   stop if it starts below the row',
    'shape        |   keep its cells in the row',
  ),
  summary: pseudocode(
    REACH,
    'leader      | read its supernode',
    'superedges  | for each superedge from there:',
    'members     |   keep the nodes at its end',
    'corrections | flip each correction',
  ),
  markers: pseudocode(
    REACH,
    '            | for each piece of the row:',
    'emptyPieces |   pass over it if it is empty',
    'piece       |   read its marker, or its cells',
  ),
};

export function lineOf(step: CompressorStep): string {
  return step.type === 'list' ? step.role : step.type;
}
