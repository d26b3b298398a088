import type { GraphSize, Span } from '../../engine/types';
import { count, counted, listed, shortened } from '../../engine/wording';
import { membersAt, type Step } from './calls';
import { lengthOf, type Pair, type Schedule } from './schedule';

const LONGEST_NAME = 22;
const MOST_NAMED = 4;
const MOST_MEMBERS = 4;

export function nameOf({ graph }: Pick<Schedule, 'graph'>, node: number): string {
  return shortened(graph.name(node), LONGEST_NAME);
}

/** One of a range's own nodes. One that others have melted into goes by its members. */
export function labelOf(schedule: Schedule, step: Step, node: number): string {
  const real = step.call?.labels[node] ?? 0;
  const members = membersAt(step)?.get(real) ?? [real];
  if (members.length === 1) return nameOf(schedule, real);
  // The representative is the name that the picture shows, so it comes first.
  const first = [real, ...members.slice(0, MOST_MEMBERS).filter((other) => other !== real)];
  const names = first
    .slice(0, members.length > MOST_MEMBERS ? 1 : undefined)
    .map((it) => nameOf(schedule, it));
  return `{${members.length > MOST_MEMBERS ? listed(names, members.length) : names.join(', ')}}`;
}

export function edgeName(schedule: Pick<Schedule, 'graph'>, ends: Pair): string {
  return ends.map((node) => nameOf(schedule, node)).join('–');
}

/** `A, B and 7 more`, with fewer names the longer they are. */
export function someOf<T>(items: T[], name: (item: T) => string): string {
  const names = items.slice(0, MOST_NAMED).map(name);
  return listed(names.join('').length > 44 ? names.slice(0, 2) : names, items.length);
}

export function spanName(span: Span): string {
  const last = count(span.end);
  return lengthOf(span) === 1 ? `operation ${last}` : `operations ${count(span.start + 1)}–${last}`;
}

export function sizeName({ nodes, edges }: GraphSize): string {
  return `${counted(nodes, 'node')} and ${counted(edges, 'edge')}`;
}

export function operationName(schedule: Schedule, at: number): string {
  const { action, ends } = schedule.operation(at);
  if (action !== 'query') return `${action} ${edgeName(schedule, ends)}`;
  return `query ${ends.map((node) => nameOf(schedule, node)).join(' and ')}`;
}

/** The same in brackets, or nothing for a graph that is too large to list. */
export function naming<T>(items: T[], name: (item: T) => string): string {
  return items.length > 0 ? ` (${someOf(items, name)})` : '';
}
