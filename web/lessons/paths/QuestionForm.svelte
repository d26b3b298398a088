<script lang="ts">
  import type { OpenGraph } from '../../engine/open-graph';
  import NodeField from '../../views/controls/NodeField.svelte';
  import Switch from '../../views/controls/Switch.svelte';
  import type { Asked } from './frame';
  import NumberField from '../../views/controls/NumberField.svelte';
  import { MOST_LIMIT, type Mode, type Settings } from './settings';

  interface Props {
    graph: OpenGraph;
    asked: Asked;
    mode: Mode;
    guard: boolean;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { graph, asked, mode, guard, onchange }: Props = $props();

  const { source, target, limit } = $derived(asked);
</script>

<div role="group" aria-label="Query" class:single={target === undefined}>
  {#if target === undefined}
    <span class="hint">Children of</span>
    <NodeField
      label="Children of"
      {graph}
      node={source}
      onchange={(source) => onchange({ source })}
    />
  {:else}
    <!-- Each pins the other, which would otherwise follow it. -->
    <span class="hint">From</span>
    <NodeField
      label="From"
      {graph}
      node={source}
      onchange={(source) => onchange({ source, target })}
    />
    <span class="hint">to</span>
    <NodeField
      label="To"
      {graph}
      node={target}
      onchange={(target) => onchange({ source, target })}
    />
  {/if}
  {#if mode === 'limit' || mode === 'race'}
    <span class="wide">
      <NumberField
        label="Most nodes in the answer"
        value={limit}
        least={1}
        most={MOST_LIMIT}
        placeholder={mode === 'race' ? 'any' : 'least'}
        onchange={(value) => onchange(mode === 'race' ? { raceLimit: value } : { limit: value })}
      />
    </span>
  {/if}
  {#if mode === 'search' || mode === 'limit'}
    <span class="wide">
      <Switch
        label="Ask the labels first"
        checked={guard}
        onchange={(guard) => onchange({ guard })}
      />
    </span>
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr auto 1fr;
    align-items: center;
    gap: 0.25rem 0.45rem;
  }
  .single {
    grid-template-columns: auto 1fr;
  }
  .wide {
    grid-column: 1 / -1;
  }
</style>
