// The graph at one step, with its cycles contracted once the index has done so.

import type { OpenGraph } from '../../engine/open-graph';
import { range } from '../../views/geometry';
import type { Drawing, DrawnEdge, DrawnNode } from '../../views/graph/model';
import type { Tone } from '../../views/tone';
import { edgesOf, type Situation } from './frame';

interface Marks {
  nodes: Map<number, Tone>;
  edges: (DrawnEdge & { tone: Tone })[];
}

/** The queue of the topological order: all parents have a position. */
export function queueOf({ known }: Situation, edges: [number, number][]): number[] {
  const joined = (node: number): number =>
    Math.max(
      -1,
      ...edges
        .filter(([, to]) => to === node)
        .map(([from]) => known.positions.get(from) ?? Infinity),
    );
  const waiting = [...known.members.keys()].filter(
    (node) => !known.positions.has(node) && joined(node) < Infinity,
  );
  return waiting.sort((a, b) => joined(a) - joined(b) || a - b);
}

function buildMarks(situation: Situation): Marks {
  const { event, known, method } = situation;
  const marks: Marks = { nodes: new Map(), edges: [] };
  const tint = (nodes: Iterable<number>, tone: Tone): void =>
    [...nodes].forEach((node) => marks.nodes.set(node, tone));
  if (!known.isContracted) {
    tint(known.heads.keys(), 'done');
    tint(known.open, 'waiting');
  } else if (method === 'topological') {
    tint(known.positions.keys(), 'done');
    tint(queueOf(situation, edgesOf(situation)), 'waiting');
  }
  tint(known.intervals.keys(), 'done');
  for (const [to, from] of known.treeParents)
    if (from !== undefined) marks.edges.push({ from, to, tone: 'done' });
  if (event?.type === 'landmark' || event?.type === 'label') {
    for (const { node, parent, backward, prunedBy } of known.met) {
      const [from, to] = backward ? [node, parent] : [parent, node];
      tint([node], prunedBy === undefined ? 'done' : 'removed');
      marks.edges.push({
        from,
        to,
        tone: event.type === 'label' && event.node === node ? 'current' : 'done',
      });
    }
    tint(known.landmarks.slice(-1), 'current');
  } else if (event && 'node' in event) tint([event.node], 'current');
  if (event?.type === 'enter' && event.parent !== undefined)
    marks.edges.push({ from: event.parent, to: event.node, tone: 'current' });
  if (event?.type === 'cycle')
    marks.edges.push({ from: event.from, to: event.to, tone: 'current' });
  if (event?.type === 'close') tint(event.members, 'current');
  if (event?.type === 'merge') tint([event.into, event.other], 'current');
  return marks;
}

function askMarks({ event, known, asked }: Situation): Marks {
  const marks: Marks = { nodes: new Map(), edges: [] };
  for (const step of [...known.beyond, ...known.visits]) {
    const isBackward = step.type === 'visit' && step.backward;
    const tone =
      step.type === 'beyond'
        ? 'removed'
        : step === event
          ? 'current'
          : isBackward
            ? 'done'
            : 'waiting';
    const [from, to] = isBackward ? [step.node, step.parent] : [step.parent, step.node];
    known.listsOf(step.node)[0].forEach((node) => marks.nodes.set(node, tone));
    marks.edges.push({ from, to, tone });
  }
  if (event?.type === 'compare') {
    const { outs = [], ins = [] } = known.last.lists ?? {};
    for (const node of [outs[event.at[0]], ins[event.at[1]]]) marks.nodes.set(node ?? 0, 'current');
  }
  if (event?.type === 'answer' && asked?.isReached)
    marks.nodes.set(known.headOf(asked.ends[1]), 'result');
  return marks;
}

function noteOf({ method, known }: Situation, node: number): string | undefined {
  const rank = known.landmarks.indexOf(node);
  if (method === 'labels') return rank < 0 ? undefined : `#${rank + 1}`;
  return (method === 'topological' ? known.positions : known.numbers).get(node)?.toString();
}

const backdrops = new WeakMap<OpenGraph, DrawnEdge[]>();

function backdropOf(graph: OpenGraph): DrawnEdge[] {
  const edges = backdrops.get(graph) ?? [];
  if (!backdrops.has(graph)) graph.forEachEdge((from, to) => edges.push({ from, to }));
  backdrops.set(graph, edges);
  return edges;
}

export function reachDrawing(situation: Situation): Drawing {
  const { graph, known, asked } = situation;
  const { directed } = graph.info;
  const marks = asked ? askMarks(situation) : buildMarks(situation);
  const [from, to] = asked?.ends.map((end) => known.headOf(end)) ?? [];
  const groups = [...known.groups.values()].map(([members]) => members);
  const nodes = range(0, graph.info.nodes).map((key): DrawnNode => {
    const [head, group] = [known.headOf(key), groups.findIndex((members) => members.includes(key))];
    return {
      key,
      anchor: `node ${key}`,
      tone: marks.nodes.get(key),
      role: key === from ? (key === to ? 'both' : 'from') : key === to ? 'to' : undefined,
      note: noteOf(situation, key),
      group: group < 0 ? undefined : group,
      members: known.isContracted ? known.members.get(key) : undefined,
      between: { from: head, to: head, share: 0 },
      isGone: head !== key,
    };
  });
  if (graph.scale !== 'small')
    return { nodes, directed, edges: marks.edges, backdrop: backdropOf(graph) };

  const isSame = (edge: DrawnEdge, a: number, b: number): boolean =>
    (edge.from === a && edge.to === b) || (!directed && edge.from === b && edge.to === a);
  const edges = edgesOf(situation).map(([a, b]) => ({
    from: a,
    to: b,
    tone: marks.edges.findLast((edge) => isSame(edge, a, b))?.tone,
  }));
  const grown = known.isContracted
    ? [...known.members.values()].filter(({ length }) => length > 1)
    : [];
  return {
    nodes,
    edges,
    directed,
    hulls: grown.map((members) => ({ nodes: members })),
    ghosts: grown.flatMap((members) => members.slice(1).map((key) => ({ key, isNamed: true }))),
  };
}
