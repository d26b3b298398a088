<!-- A panel's content that may scroll, which needs the keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">{@render children()}</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.3rem;
    height: 100%;
    min-height: 0;
    padding: 0.2rem 0.7rem 0.5rem;
    overflow: auto;
  }
</style>
