<!-- The arithmetic of one descent: the directory's entry plus the bits counted after it. -->
<script lang="ts">
  import { count } from '../../engine/wording';
  import { range } from '../../views/geometry';
  import type { ColourRead, Descent } from './frame';
  import type { Tree } from './tree.svelte';

  const { tree, descent }: { tree: Tree; descent: Descent | ColourRead } = $props();

  /** More bits than this are drawn as a bar code. */
  const MOST_DIGITS = 16;

  const { rank, position } = $derived(descent);
  const total = $derived(rank.stored + rank.counted);
  const bits = $derived(range(rank.from, position + 1).map((at) => tree.bitAt(at)?.bit));
</script>

<p aria-label="Rank arithmetic" role="group">
  <span>rank₁(T, {count(position)}) =</span>
  <span class="term stored">directory[{count(rank.entry)}]</span>
  <span>+</span>
  <span class="term counted">
    ones in
    {#if bits.length <= MOST_DIGITS}
      {bits.map((bit) => (bit ? '1' : '0')).join('')}
    {:else}
      <svg
        viewBox="0 0 {bits.length} 1"
        preserveAspectRatio="none"
        role="img"
        aria-label="bits {rank.from} to {position}"
        style:width="{Math.min(9, bits.length / 5)}rem"
      >
        <path d={bits.map((bit, at) => (bit ? `M${at} 0h1v1h-1z` : '')).join('')} />
      </svg>
    {/if}
  </span>
  <span>
    = <b class="term stored">{count(rank.stored)}</b> +
    <b class="term counted">{count(rank.counted)}</b>
    = <b>{count(total)}</b>
  </span>
  <span class="children">
    {#if descent.type === 'colour'}
      colour in C at {count(position)} − {count(total)} = <b>{count(descent.index)}</b>
    {:else}
      children at {tree.firstDepth === 0
        ? `${count(tree.matrices.length)} + ${count(total - 1)}`
        : count(total)} × {tree.groupLength} = <b>{count(descent.children)}</b>
    {/if}
  </span>
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1rem 0.4rem;
    font: var(--text-small) var(--font-mono);
  }
  .term {
    padding: 0.05rem 0.3rem;
    border-radius: 0.3rem;
  }
  .stored {
    background: var(--waiting-fill);
  }
  .counted {
    background: var(--current-fill);
  }
  .children {
    margin-left: auto;
  }
  svg {
    height: 0.9rem;
    background: var(--surface);
    fill: var(--ink);
    vertical-align: -0.1rem;
  }
</style>
