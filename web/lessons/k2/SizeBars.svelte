<script lang="ts">
  import Bars from '../../views/Bars.svelte';
  import { partsOf } from '../../engine/parts';
  import { arraysNote } from '../../kit/document';
  import { isPresenting, viewing } from '../../kit/presenting.svelte';
  import Try from '../../kit/Try.svelte';
  import type { Tree } from './tree.svelte';
  import { variantBars } from './variant-bars';
  import { isVariantIdle, NO_FULL_BLOCK, perEdge, smallGraphNote, variantRule } from './wording';

  interface Props {
    tree: Tree;
    /** A query's form and pseudocode leave no room for the note on small graphs. */
    isQuery: boolean;
  }

  const { tree, isQuery }: Props = $props();

  const { tree: size, total, edges, matrix, arrays } = $derived(tree.sizes);
  const { variant } = $derived(tree.recipe);
  /** Under a presented stage, every line of the score is taken from the matrix. */
  const isLow = $derived(isPresenting() && !viewing.hasCode);
  const smallNote = $derived(isLow || isQuery ? undefined : smallGraphNote(tree));
  const [levels, directory] = $derived(
    edges > 0 ? partsOf(total / edges, (total - size.directory) / edges) : ['–', '–'],
  );
  const bars = $derived(
    Object.entries({
      'k²-tree': total,
      Matrix: matrix,
      '32-bit arrays': arrays,
    }).map(([label, value], at) => ({
      label,
      value,
      text: perEdge(tree, value),
      isOurs: at === 0,
    })),
  );
</script>

<div class="charts" class:beside={isLow && variant !== 'plain'}>
  <div>
    <Bars
      title="Bits per edge"
      note="T+{tree.hasColours ? 'C+' : ''}L {levels}, directory {directory}"
      {bars}
      footnote={tree.firstDepth === 0
        ? 'One tree for all saves no bits over a tree for each.'
        : variant === 'plain'
          ? arraysNote(tree.graph)
          : undefined}
    />
    {#if smallNote}<p>{smallNote}</p>{/if}
  </div>
  {#if variant !== 'plain'}
    <div>
      <Bars
        title="Bits of each variant"
        note={isLow ? 'no directory' : 'without the directory'}
        isToScale
        bars={variantBars(tree)}
      />
      {#if !isLow}
        <p>
          {#if isVariantIdle(tree)}
            {NO_FULL_BLOCK} Try <Try graph="k2-clique" settings={{ variant }} step="end">
              A clique in a corner
            </Try>.
          {:else}{variantRule(tree)}{/if}
        </p>
      {/if}
    </div>
  {/if}
</div>

<style>
  .charts {
    display: grid;
    gap: 0.3rem 1.2rem;
  }
  p {
    color: var(--ink-soft);
    font-size: var(--text-tiny);
  }
  .beside :global(strong) {
    margin-right: 0.6rem;
  }
  @media (min-width: 901px) {
    .beside {
      grid-template-columns: repeat(2, minmax(max-content, 1fr));
    }
  }
</style>
