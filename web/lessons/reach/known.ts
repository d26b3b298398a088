// What the events so far have built or found. A supernode goes by its first member.

import type { ReachEvent } from '../../engine/types';

export type EventOf<Type extends ReachEvent['type']> = Extract<ReachEvent, { type: Type }>;
export type Pair = [number, number];

export class Known {
  /** In the search for cycles: entered, and in no supernode yet. */
  open: number[] = [];
  readonly members = new Map<number, number[]>();
  readonly heads = new Map<number, number>();
  isContracted = false;
  readonly positions = new Map<number, number>();
  /** The two lists of each group of chains that has grown. */
  readonly groups = new Map<number, [number[], number[]]>();
  readonly numbers = new Map<number, number>();
  readonly treeParents = new Map<number, number | undefined>();
  readonly intervals = new Map<number, Pair[]>();
  readonly landmarks: number[] = [];
  readonly outs = new Map<number, number[]>();
  readonly ins = new Map<number, number[]>();
  /** What the current landmark's searches have met. */
  met: EventOf<'label'>[] = [];
  /** The closure's pairs, a round at a time. */
  readonly rounds: Pair[][] = [];
  readonly visits: EventOf<'visit'>[] = [];
  readonly beyond: EventOf<'beyond'>[] = [];
  /** The latest event of each type. */
  readonly last: { [Type in ReachEvent['type']]?: EventOf<Type> } = {};

  constructor(events: ReachEvent[]) {
    events.forEach((event) => this.#note(event));
  }

  headOf(node: number): number {
    return (this.isContracted ? this.heads.get(node) : undefined) ?? node;
  }

  listsOf(group: number): [number[], number[]] {
    return this.groups.get(group) ?? [[group], [group]];
  }

  #note(event: ReachEvent): void {
    Object.assign(this.last, { [event.type]: event });
    switch (event.type) {
      case 'enter':
        return void this.open.push(event.node);
      case 'close': {
        const [head = 0] = event.members;
        this.members.set(head, event.members);
        event.members.forEach((member) => this.heads.set(member, head));
        return void (this.open = this.open.slice(0, -event.members.length));
      }
      case 'contract':
        return void (this.isContracted = true);
      case 'place':
        return void this.positions.set(event.node, event.position);
      case 'merge': {
        const [ours, theirs] = [this.listsOf(event.into), this.listsOf(event.other)];
        const second = event.areTwins ? [...theirs[1], ...ours[1]] : [...ours[1], ...theirs[1]];
        this.groups.delete(event.other);
        return void this.groups.set(event.into, [[...ours[0], ...theirs[0]], second]);
      }
      case 'number':
        this.treeParents.set(event.node, event.parent);
        return void this.numbers.set(event.node, event.number);
      case 'gather':
        return void this.intervals.set(event.node, event.intervals);
      case 'landmark':
        this.landmarks.push(event.node);
        [this.outs, this.ins].forEach((lists) => this.#label(lists, event.node));
        return void (this.met = []);
      case 'label':
        if (event.prunedBy === undefined)
          this.#label(event.backward ? this.outs : this.ins, event.node);
        return void this.met.push(event);
      case 'pairs':
        return void this.rounds.push(event.pairs);
      case 'visit':
        return void this.visits.push(event);
      case 'beyond':
        return void this.beyond.push(event);
    }
  }

  #label(lists: Map<number, number[]>, node: number): void {
    lists.set(node, [...(lists.get(node) ?? []), ...this.landmarks.slice(-1)]);
  }
}
