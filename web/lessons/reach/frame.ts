import type { OpenGraph } from '../../engine/open-graph';
import type { ReachEvent, ReachFacts, ReachJoin, ReachMethod } from '../../engine/types';
import { shortened } from '../../engine/wording';
import type { Frame } from '../../player/run';
import type { Known, Pair } from './known';

const LONGEST_NAME = 24;
const MOST_MEMBERS = 3;

/** A question, with what the index and a plain search read to answer it. */
export interface Asked {
  ends: Pair;
  isReached: boolean;
  reads: number;
  searchReads: number;
}

export interface Situation {
  graph: OpenGraph;
  method: ReachMethod;
  join: ReachJoin;
  facts: ReachFacts;
  /** Missing while an index is built. */
  asked?: Asked;
  /** None before the first step. */
  event?: ReachEvent | { type: 'built' };
  known: Known;
}

export interface ReachFrame extends Frame, Situation {}

export function nameOf({ graph }: Pick<Situation, 'graph'>, node: number): string {
  return shortened(graph.name(node), LONGEST_NAME);
}

/** A supernode of several nodes goes by its members. */
export function labelOf(situation: Situation, node: number): string {
  const members = (situation.known.isContracted && situation.known.members.get(node)) || [];
  if (members.length < 2) return nameOf(situation, node);
  const names = members.slice(0, MOST_MEMBERS).map((member) => nameOf(situation, member));
  return `{${names.join(', ')}${members.length > MOST_MEMBERS ? ', …' : ''}}`;
}

export function intervalName([first, last]: Pair): string {
  return first === last ? String(first) : `${first}–${last}`;
}

/** The edges between the supernodes that are known so far, each once. */
export function edgesOf({ graph, known }: Situation): Pair[] {
  const edges = new Map<string, Pair>();
  graph.forEachEdge((a, b) => {
    const [from, to] = [known.headOf(a), known.headOf(b)];
    if (from !== to) edges.set(`${from} ${to}`, [from, to]);
  });
  return [...edges.values()];
}
