// The package's connectivity. Its types are promised, so they are spelled out.

import { namedComponents, namedWitness, PROPERTIES } from '../engine/connectivity';
import { using } from '../engine/using';
import { Dynamic, Network, type GraphCopy } from '../engine/wasm/connectivity';

/** Two nodes are joined at all, or still after any one edge, any one other node or any two edges fail. */
export type Property = 'connected' | '2-edge' | '2-vertex' | '3-edge';

/** Why two nodes have a property, if `type` is `paths`, or else why they lack it. */
export interface Witness {
  type: 'paths' | 'apart' | 'bridge' | 'node' | 'pair';
  /** The disjoint paths that there are, up to as many as the property needs; the shortest first. */
  paths: string[][];
  /** The one edge that parts them. */
  bridge?: string[];
  /** The one node that parts them. */
  node?: string;
  /** The pair of edges that parts them. */
  edges?: string[][];
}

export interface Components {
  /** For `2-vertex` they are the blocks, which overlap in the cut nodes. */
  components: string[][];
  /** For `2-edge` and `3-edge`. */
  bridges?: string[][];
  /** For `2-vertex`. */
  cutNodes?: string[];
}

export interface Connectivity {
  answers: boolean[];
  notices: string[];
  /** Proves the answer with this index, by a search of its own. */
  witness(query: number): Witness;
}

function checked(property: Property = '2-edge'): Property {
  if (PROPERTIES.includes(property)) return property;
  throw new Error(
    `expected a property (${PROPERTIES.join(', ')}), found ${JSON.stringify(property)}`,
  );
}

/** @internal */
export function componentsOf(graph: GraphCopy, ids: string[], wanted?: Property): Components {
  const property = checked(wanted);
  const parts = using(new Network(graph, false), (network) => network.parts(property));
  return namedComponents(parts, property, (node) => ids[node] ?? '');
}

/** @internal */
export function witnessIn(
  graph: GraphCopy,
  ids: string[],
  [from, to]: [number, number],
  property?: Property,
): Witness {
  const proof = using(new Network(graph, false), (network) =>
    network.witness(from, to, checked(property)),
  );
  return namedWitness(proof, (node) => ids[node] ?? '');
}

/** @internal */
export function answerAll(file: GraphCopy, notices: string[], wanted?: Property): Connectivity {
  const property = checked(wanted);
  // It is freed once the result is collected.
  const dynamic = new Dynamic(file, { type: 'file' }, false);
  const solved = dynamic.solve('divide', property);
  let queries: Uint32Array | undefined;
  return {
    answers: Array.from(solved.answers, Boolean),
    notices: [...notices, ...solved.notices],
    witness(query) {
      const at = (queries ??= dynamic.counts().queries)[query];
      if (at === undefined)
        throw new Error(
          `there is no answer ${query}: the operations hold ${queries.length} queries`,
        );
      return namedWitness(dynamic.witness(at, property), (node) => dynamic.name(node));
    },
  };
}
