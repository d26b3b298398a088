import { sizeOf, weakPointAt, weakPointCount, type Failure, type WeakPoint } from '../connectivity';
import { using } from '../using';
import { Network, type NetworkParts, type Proof, type Property } from '../wasm/connectivity';
import { workspace } from '../workspace';
import { fromCopyOf } from './connectivity';

/** Names the open graph as it stands, or after its last operation, less what has failed. */
export interface NetworkRecipe {
  simple: boolean;
  failure: Failure;
}

export interface TriedPoint extends WeakPoint {
  cutOff: Uint32Array;
}

export interface Surveyed {
  parts: NetworkParts;
  /** Two nodes for each edge, also for those that have failed. */
  ends: Uint32Array;
  /** By the recipe's own failure. */
  cutOff: Uint32Array;
  worst: TriedPoint[];
}

function whole(simple: boolean): Network {
  return workspace.structure(['network', simple], (graph) =>
    fromCopyOf(graph, (copy) => new Network(copy, simple)),
  );
}

function withNetwork<T>({ simple, failure }: NetworkRecipe, work: (network: Network) => T): T {
  return sizeOf(failure) > 0 ? using(whole(simple).without(failure), work) : work(whole(simple));
}

export const networkService = {
  /** With `isDrawn` it gives the edges too, and whom so many of the worst weak points cut off. */
  survey: (recipe: NetworkRecipe, property: Property, worst: number, isDrawn: boolean): Surveyed =>
    withNetwork(recipe, (network) => {
      const [{ simple, failure }, parts, none] = [
        recipe,
        network.parts(property),
        new Uint32Array(),
      ];
      const points = Array.from({ length: Math.min(worst, weakPointCount(parts)) }, (_, at) =>
        weakPointAt(parts, at),
      );
      return {
        parts,
        ends: isDrawn ? whole(simple).edges() : none,
        cutOff: sizeOf(failure) > 0 ? whole(simple).cutOffBy(failure) : none,
        worst: points.map((point) => ({
          ...point,
          cutOff: isDrawn ? network.cutOffBy(point) : none,
        })),
      };
    }),

  tryPoint: (recipe: NetworkRecipe, point: WeakPoint): TriedPoint =>
    withNetwork(recipe, (network) => ({ ...point, cutOff: network.cutOffBy(point) })),

  witness: (recipe: NetworkRecipe, property: Property, [from, to]: [number, number]): Proof =>
    withNetwork(recipe, (network) => network.witness(from, to, property)),
};
