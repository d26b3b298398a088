<script lang="ts">
  import Bars, { countBar } from '../../views/Bars.svelte';
  import { partsOf } from '../../engine/parts';
  import { arraysNote } from '../../kit/document';
  import type { Tree } from './tree.svelte';
  import { perEdge, variantRule } from './wording';

  const { tree }: { tree: Tree } = $props();

  const { tree: size, total, edges, matrix, arrays } = $derived(tree.sizes);
  const { variant } = $derived(tree.recipe);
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
{#if variant !== 'plain'}
  <div>
    <Bars
      title="Bits of each variant"
      note="without the directory"
      isToScale
      bars={[
        countBar('Plain', tree.variants.plain),
        countBar('Ones', tree.variants.ones, variant === 'ones'),
        countBar('Two bits', tree.variants.twoBit, variant === 'two-bit'),
      ]}
      footnote={variantRule(tree)}
    />
  </div>
{/if}

<style>
  div {
    margin-top: 0.3rem;
  }
</style>
