<!-- Waits for a measurement, and offers it again if it was cancelled or failed. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { Cancelled } from '../../engine/backend.svelte';
  import { reasonOf } from '../messages.svelte';

  const { measure, children }: { measure: () => Promise<T>; children: Snippet<[T]> } = $props();

  let result = $derived(measure());
</script>

{#await result}
  <p class="hint" data-settling>Measuring…</p>
{:then value}
  {@render children(value)}
{:catch error}
  <p class="hint">
    {error instanceof Cancelled ? 'The measuring was stopped.' : reasonOf(error)}
    <button type="button" class="button small" onclick={() => (result = measure())}>
      Measure again
    </button>
  </p>
{/await}
