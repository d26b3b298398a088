<script lang="ts">
  import { isHollow, seriesColour } from '../../../views/graph/series';
  import { pointed } from './pointed.svelte';

  const { path, text }: { path: number; text?: string } = $props();
</script>

<span
  class:hollow={isHollow(path)}
  class:pointed={path === pointed.path}
  data-path={path}
  style:--colour={seriesColour(path)}
>
  {text ?? `p${path}`}
</span>

<style>
  span {
    flex: none;
    padding: 0 0.25rem;
    border: 2px solid var(--colour);
    border-radius: 0.3rem;
    background: var(--colour);
    color: var(--surface);
    font-size: var(--text-tiny);
    font-weight: 700;
    line-height: 1.25;
  }
  .hollow {
    background: var(--surface);
    color: var(--colour);
  }
  .pointed {
    outline: 2px solid var(--linked);
  }
</style>
