import { engine, type Api } from '../../engine/client';
import type { OpenGraph } from '../../engine/open-graph';
import type {
  BuildEvent,
  K2Search,
  K2Sizes,
  Level,
  Trace,
  TreeBit,
  VariantSizes,
} from '../../engine/types';
import { showFailure } from '../../kit/messages.svelte';
import type { Cell } from '../../views/matrix/area';
import type { DensitySource, MatrixContent } from '../../views/matrix/model';
import type { TreeQuery, TreeRecipe } from '../../engine/services/k2';
import { BitPages } from './bit-pages';
import { matricesOf, type NamedMatrix } from './matrices';

type Built = Awaited<ReturnType<Api['k2']['build']>>;

/** The page's window on a tree that lives in the worker. */
export class Tree {
  readonly graph: OpenGraph;
  readonly recipe: TreeRecipe;
  readonly trace: Trace<BuildEvent>;
  readonly sizes: K2Sizes;
  readonly variants: VariantSizes;
  /** Empty unless it holds several. */
  readonly matrices: NamedMatrix[];
  readonly levels: Level[];
  readonly side: number;
  /** An edge from the middle of the graph, to look at while the user has chosen none. */
  readonly sampleCell: Cell;
  /** The positions from the root down to that edge. */
  samplePath: number[] = [];
  readonly #built: Built;
  readonly #contents: MatrixContent[] = [];
  readonly #bits = new BitPages((start, end) =>
    this.#draw((api) => api.k2.describe(this.recipe, start, end)),
  );
  readonly #colours = new BitPages((start, end) =>
    this.#draw((api) => api.k2.describeColours(this.recipe, start, end)),
  );

  static async build(graph: OpenGraph, recipe: TreeRecipe): Promise<Tree> {
    const built = await engine.run(graph, 'Building the k²-tree', (api) => api.k2.build(recipe));
    const tree = new Tree(graph, recipe, built);
    const { row, column } = tree.sampleCell;
    const descent = await tree.search({
      type: 'link',
      from: tree.nodeAt(row),
      to: tree.nodeAt(column),
    });
    tree.samplePath = descent.trace.events.flatMap((event) =>
      event.type === 'read' ? event.position : [],
    );
    await Promise.all([tree.#bits.preload(tree.length), tree.#colours.preload(tree.sizes.c)]);
    return tree;
  }

  private constructor(graph: OpenGraph, recipe: TreeRecipe, built: Built) {
    this.graph = graph;
    this.recipe = recipe;
    this.#built = built;
    this.trace = built.trace;
    this.sizes = built.sizes;
    this.variants = built.variants;
    this.matrices = matricesOf(graph);
    this.levels = built.trace.events.flatMap((event) =>
      event.type === 'level' ? event.level : [],
    );
    this.side = (this.levelAt(1)?.side ?? 1) * recipe.k;

    const { offsets, targets } = graph.arrays;
    const middle = targets.length >> 1;
    const from = Math.max(0, offsets.findIndex((offset) => offset > middle) - 1);
    const edges = this.matrices[0]?.edges;
    const at = ((edges?.length ?? 0) >> 2) * 2;
    this.sampleCell = {
      row: this.rowOf(edges?.[at] ?? from),
      column: this.rowOf(edges?.[at + 1] ?? targets[middle] ?? 0),
    };
  }

  /** k²: the bits in a group of siblings. */
  get groupLength(): number {
    return this.recipe.k ** 2;
  }

  /** Of T and L together. */
  get length(): number {
    return this.sizes.tree.t + this.sizes.tree.l;
  }

  /** The depth of the first level: 0 if each matrix has a bit of its own. */
  get firstDepth(): number {
    return this.matrices.length > 1 ? 0 : 1;
  }

  get hasColours(): boolean {
    return this.recipe.variant === 'two-bit';
  }

  /** The first matrix, which is mostly the only one. */
  get matrix(): MatrixContent {
    return this.contentOf(0);
  }

  contentOf(matrix: number): MatrixContent {
    const { info, scale } = this.graph;
    return (this.#contents[matrix] ??= {
      size: info.nodes,
      nameAt: (row) => this.nameAt(row),
      ones: scale === 'small' ? this.#cellsOf(matrix) : this.densityTo(this.levels.length, matrix),
    });
  }

  levelAt(depth: number): Level | undefined {
    return this.levels[depth - this.firstDepth];
  }

  nodeAt(row: number): number {
    return this.#built.nodes[row] ?? 0;
  }

  rowOf(node: number): number {
    return this.#built.rows[node] ?? 0;
  }

  nameAt(row: number): string {
    return this.graph.name(this.nodeAt(row));
  }

  /** `undefined` until its page has come; whoever asked is then run again. */
  bitAt(position: number): TreeBit | undefined {
    return this.#bits.at(position);
  }

  /** The 0 of T whose colour is at this place in C, once it has come. */
  leafAt(index: number): TreeBit | undefined {
    return this.#colours.at(index);
  }

  search(query: TreeQuery, matrix = 0): Promise<K2Search> {
    return engine.run(this.graph, 'Answering the query', (api) =>
      api.k2.search(this.recipe, matrix, query),
    );
  }

  /** Pictures a matrix as far as the levels down to `depth` tell. */
  densityTo(depth: number, matrix = 0): DensitySource {
    return (window, resolution) =>
      this.#draw((api) => api.k2.density(this.recipe, matrix, window, resolution, depth));
  }

  async #draw<T>(work: (api: Api) => Promise<T>): Promise<T | undefined> {
    try {
      return await engine.run(this.graph, 'Drawing the tree', work);
    } catch (error) {
      showFailure('Could not draw the tree', error);
      return undefined;
    }
  }

  #cellsOf(matrix: number): [number, number][] {
    const own = this.matrices[matrix];
    return [...this.#built.nodes].flatMap((node, row) =>
      [...this.graph.successors(node)]
        .filter((to) => own?.has(node, to) ?? true)
        .map((to): [number, number] => [row, this.rowOf(to)]),
    );
  }
}
