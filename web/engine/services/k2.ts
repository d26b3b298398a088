import { moved } from '../moved';
import {
  K2,
  type Area,
  type K2Building,
  type K2Density,
  type K2Method,
  type K2Search,
  type K2Settings,
  type K2Sizes,
  type Query,
  type TreeBit,
  type VariantSizes,
} from '../wasm/graphfold';
import { workspace } from '../workspace';

/** Names one tree of the open graph. */
export interface TreeRecipe extends K2Settings {
  method: K2Method;
}

/** A query to one matrix, or the question which of them have an edge. */
export type TreeQuery = Query | { type: 'which'; from: number; to: number };

function tree(recipe: TreeRecipe): K2 {
  return workspace.structure(['k2', recipe], (graph) => {
    workspace.order(recipe.order);
    return new K2(graph, recipe, recipe.method);
  });
}

export const k2Service = {
  build: (recipe: TreeRecipe): K2Building & { sizes: K2Sizes; variants: VariantSizes } =>
    moved({
      ...tree(recipe).building(),
      sizes: tree(recipe).sizes(),
      variants: tree(recipe).variantSizes(),
    }),

  search: (recipe: TreeRecipe, matrix: number, query: TreeQuery): K2Search =>
    moved(
      query.type === 'which'
        ? tree(recipe).which(query.from, query.to)
        : tree(recipe).search(matrix, query),
    ),

  describe: (recipe: TreeRecipe, start: number, end: number): TreeBit[] =>
    tree(recipe).describe(start, end),

  describeColours: (recipe: TreeRecipe, start: number, end: number): TreeBit[] =>
    tree(recipe).describeColours(start, end),

  density: (
    recipe: TreeRecipe,
    matrix: number,
    window: Area,
    resolution: number,
    depth: number,
  ): K2Density | undefined => moved(tree(recipe).density(matrix, window, resolution, depth)),
};
