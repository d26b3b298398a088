import { isBits, isOrdered, type Exercise } from './marking';
import { sorted } from './picks';
import type { Answer, Task } from './task';

/** An answer as it is put on paper. */
export function written(task: Task, answer: Answer): string {
  const { groupLength = answer.length } = task;
  if (isBits(task))
    return answer.map((bit, at) => (at > 0 && at % groupLength === 0 ? ` ${bit}` : bit)).join('');
  return (isOrdered(task) ? answer : sorted(answer)).join(' ');
}

/** How to answer in the page. */
export function instructionFor({ task: { form, things }, isStepwise }: Exercise): string {
  const how = {
    one: `Click one of the ${things}.`,
    set: `Click the ${things}.`,
    sequence: `Click the ${things}, in order.`,
    keys: `Enter the ${things} with the buttons.`,
    number: 'Type a whole number.',
    options: 'Choose an answer.',
  }[form];
  if (isStepwise)
    return `${how} A wrong one is refused at once. Press Check when you have them all.`;
  return form === 'set' || form === 'sequence' ? `${how} Click again to take one back.` : how;
}

/** How to answer on paper, or in Moodle. */
export function writtenInstructionFor(task: Task): string {
  const { form, things, notation } = task;
  const inOrder = `Write the ${things} in order${isBits(task) ? '' : ', with spaces between'}.`;
  const how = {
    one: `Name one of the ${things}.`,
    set: `List the ${things}, sorted, with spaces between.`,
    sequence: inOrder,
    keys: inOrder,
    number: 'Give a whole number.',
    options: 'Choose an answer.',
  }[form];
  return notation ? `${how} ${notation}` : how;
}
