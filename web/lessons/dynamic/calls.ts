import type { DivideEvent, GraphSize, Span } from '../../engine/types';
import { lengthOf, type Pair } from './schedule';

/** The blocks are shown twice: in the graph, and then as a forest. */
type Event = DivideEvent | { type: 'forest' };

export type EventOf<Type extends Event['type']> = Extract<Event, { type: Type }>;
export type SearchEvent = EventOf<'discover' | 'back' | 'retreat' | 'return'>;

export function isSearch(event: Step['event']): event is SearchEvent {
  return ['discover', 'back', 'retreat', 'return'].includes(event.type);
}

/** The order in which a range builds its equivalent graph. */
const PHASES = [
  'enter',
  'permanent',
  'active',
  'bridges',
  'contract',
  'blocks',
  'forest',
  'prune',
  'redraw',
  'join',
  'leaves',
  'splice',
  'isolated',
  'reduced',
] as const;

const RANKS = new Map<string, number>(PHASES.map((phase, rank) => [phase, rank]));

export type Phase = (typeof PHASES)[number];

/** One range of the recursion, with all that it reports. Its nodes are numbered from 0. */
export interface Call {
  span: Span;
  depth: number;
  parent?: Call;
  /** The graph that it inherits. */
  size: GraphSize;
  /** The real node that names each of its own; empty if the graph is too large to list. */
  labels: number[];
  /** The inherited edges, and then the permanent ones. */
  edges: Pair[];
  events: { [Type in Phase]?: EventOf<Type> };
  /** The real nodes that have melted into a label, before and after contracting. */
  members: { before?: Members; after?: Members };
  /** The operations whose edges become permanent in it, if it is listed. */
  permanent: number[];
}

type Members = Map<number, number[]>;

export interface Step {
  event: Exclude<Event, { type: 'origins' }> | { type: 'summary' };
  /** The range that it happens in, or under. */
  call?: Call;
}

/** Whether a step comes at or after a phase of its range. */
export function hasReached({ event }: Step, phase: Phase): boolean {
  return (
    (RANKS.get(isSearch(event) ? 'active' : event.type) ?? Infinity) >= (RANKS.get(phase) ?? 0)
  );
}

export function isListed(call: Call): boolean {
  return call.labels.length > 0;
}

export function isBridgeOf({ events }: Call): (ends: Pair) => boolean {
  const bridges = new Set(events.bridges?.ends.map(String));
  return ([a, b]) => bridges.has(`${a},${b}`) || bridges.has(`${b},${a}`);
}

/** The node that stands for one of the range's own at this step. */
export function standInFor(step: Step, node: number): number {
  return hasReached(step, 'contract') ? (step.call?.events.contract?.into[node] ?? node) : node;
}

/** The real nodes that each node of the step's graph stands for, where that is known. */
export function membersAt(step: Step): Map<number, number[]> | undefined {
  return step.call?.members[hasReached(step, 'contract') ? 'after' : 'before'];
}

/** Groups events by range, and leaves out those in which nothing happens. */
export function stepsOf(events: DivideEvent[]): Step[] {
  const path: Call[] = [];
  const steps = events.flatMap((event): Step | Step[] => {
    if (event.type === 'skip') path.length = event.depth;
    if (event.type === 'unwatched') {
      const around = path.findLast(
        ({ span }) => span.start <= event.span.start && event.span.end <= span.end,
      );
      return { event, call: around };
    }
    if (event.type === 'enter') {
      path.length = event.depth;
      path.push(begin(event, path.at(-1)));
    }
    const call = path.at(-1);
    if (call) note(call, event);
    if (event.type === 'blocks')
      return [
        { event, call },
        { event: { type: 'forest' }, call },
      ];
    return event.type === 'origins' ? [] : { event, call };
  });
  return [...steps.filter(isEventful), { event: { type: 'summary' }, call: path[0] }];
}

function begin({ span, depth, size, nodes, edges }: EventOf<'enter'>, parent?: Call): Call {
  const alone = (): Members | undefined =>
    nodes.length > 0 ? new Map(nodes.map((node) => [node, [node]])) : undefined;
  const members = { before: parent ? parent.members.after : alone() };
  return { span, depth, parent, size, labels: nodes, edges, events: {}, members, permanent: [] };
}

function note(call: Call, event: DivideEvent): void {
  if (RANKS.has(event.type)) {
    Object.assign(call.events, { [event.type]: event });
  }
  if (event.type === 'permanent') {
    call.edges = [...call.edges, ...event.edges.filter(([a, b]) => a !== b)];
  }
  if (event.type === 'origins') {
    call.permanent = event.operations;
    call.members.after = event.members && new Map(event.members);
  }
}

function isEventful({ event, call }: Step): boolean {
  switch (event.type) {
    case 'permanent':
    case 'leaves':
    case 'splice':
    case 'isolated':
    case 'blocks':
    case 'prune':
    case 'redraw':
    case 'join':
      return event.count > 0;
    case 'forest':
      return !!call && isListed(call) && call.events.blocks?.count !== 0;
    case 'discover':
      return event.edge !== undefined || !!call?.edges.some((ends) => ends.includes(event.node));
    case 'bridges':
      return call?.events.permanent?.size.edges !== 0;
    case 'contract':
      return event.count !== call?.size.nodes;
    case 'reduced':
      return !!call && lengthOf(call.span) > 1;
    default:
      return true;
  }
}
