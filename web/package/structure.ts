// A structure that is built once and asked many times. Everything exported from `index.ts` is promised.

import { startCompact } from '../engine/node';
import { usualRecipe } from '../engine/structures';
import { Built } from '../engine/wasm/compact';

/** A k²-tree, a compact k²-tree, or entropy-coded references. */
export type StructureKind = 'plain' | 'compact' | 'entropy';

/** Its nodes are numbered from 0 in the order that it was built in, and `ids` names them. */
export interface Structure {
  readonly kind: StructureKind;
  readonly directed: boolean;
  readonly nodes: number;
  readonly edges: number;
  /** All that a query reads, except the ids and the lookup tables that `entropy` makes from its codes. */
  readonly bits: number;
  readonly ids: string[];
  hasEdge(from: number, to: number): boolean;
  /** Rising. */
  successors(node: number): Uint32Array;
  /** Rising. Only a k²-tree has them. */
  predecessors(node: number): Uint32Array;
  /** Many lists in one call. List i runs from `offsets[i]` to `offsets[i + 1]` in `targets`. */
  successorLists(nodes: Uint32Array): { offsets: Uint32Array; targets: Uint32Array };
  /** For `loadStructure`, `readGraph`, the command or the page. */
  save(): Uint8Array;
  /** Gives its memory back at once. It cannot be asked after that. */
  free(): void;
}

/**
 * WebAssembly would wrap any other number into range.
 * @internal
 */
export function checked(node: number): number {
  if (typeof node === 'string')
    throw new Error(
      `expected a node's number, found the string ${JSON.stringify(node)}. A node's number is the index of its id in \`ids\``,
    );
  if (node !== node >>> 0) throw new Error(`expected a node's number, found ${node}`);
  return node;
}

function handleOf(built: Built): Structure {
  const { parts, directed, nodes, edges, bits } = built.facts();
  let [held, ids]: [Built | undefined, string[] | undefined] = [built, undefined];
  function alive(): Built {
    if (!held) throw new Error('this structure has been freed');
    return held;
  }
  return {
    kind: parts.kind,
    directed,
    nodes,
    edges,
    bits,
    get ids() {
      return (ids ??= alive().ids());
    },
    hasEdge: (from, to) => alive().hasEdge(checked(from), checked(to)),
    successors: (node) => alive().successors(checked(node)),
    predecessors: (node) => alive().predecessors(checked(node)),
    successorLists: (asked) => alive().successorLists(asked),
    save: () => alive().save(),
    free() {
      held?.free();
      held = undefined;
    },
  };
}

/** @internal */
export function buildStructure(
  arrays: object,
  order: ArrayLike<number>,
  kind: StructureKind,
  k?: number,
  ones?: boolean,
  twoBit?: boolean,
): Structure {
  if (!['plain', 'compact', 'entropy'].includes(kind))
    throw new Error(`expected plain, compact or entropy, found ${kind}`);
  startCompact();
  const graph = arrays as ConstructorParameters<typeof Built>[0];
  return handleOf(
    new Built(
      graph,
      Uint32Array.from(order, checked),
      usualRecipe(kind, k, ones, twoBit),
      () => {},
    ),
  );
}

/** Checks a saved structure and builds nothing. Throws if it is cut or damaged. */
export function loadStructure(bytes: Uint8Array): Structure {
  startCompact();
  return handleOf(Built.load(bytes));
}
