<script lang="ts">
  import type { OpenGraph } from '../../../engine/open-graph';
  import Switch from '../../../views/controls/Switch.svelte';
  import PairFields from '../../../views/controls/PairFields.svelte';
  import type { Settings } from '../settings';

  interface Props {
    graph: OpenGraph;
    settings: Settings;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { graph, settings, onchange }: Props = $props();

  const { from, to, fail } = $derived(settings);
  const ends = $derived({ from: 0, to: graph.info.nodes - 1 });
</script>

<div>
  {#if graph.info.nodes > 0}
    <Switch
      label="Pick a pair"
      checked={from !== undefined && to !== undefined}
      onchange={(isOn) => onchange(isOn ? ends : { from: undefined, to: undefined })}
    />
  {/if}
  {#if fail}
    <button type="button" class="button small" onclick={() => onchange({ fail: '' })}>
      Mend all
    </button>
  {/if}
</div>
{#if from !== undefined && to !== undefined}<PairFields {graph} pair={[from, to]} {onchange} />{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 1.8rem;
  }
</style>
