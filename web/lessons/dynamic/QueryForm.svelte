<script lang="ts">
  import { count } from '../../engine/wording';
  import { chosenQuery } from './compute';
  import NumberField from '../../views/controls/NumberField.svelte';
  import PairFields from '../../views/controls/PairFields.svelte';
  import type { Schedule } from './schedule';
  import type { Settings } from './settings';
  import { nameOf } from './wording';

  interface Props {
    schedule: Schedule;
    settings: Settings;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { schedule, settings, onchange }: Props = $props();

  const { graph, queries, columns } = $derived(schedule);
  const chosen = $derived(chosenQuery(schedule, settings));
  const at = $derived(queries[chosen]);
</script>

{#if columns.window}<PairFields {graph} pair={columns.window.pair} {onchange} />{/if}
{#if settings.mode === 'one' && at !== undefined}
  {@const names = schedule.operation(at).ends.map((node) => nameOf(schedule, node))}
  <div class="one">
    <NumberField
      label="Query number"
      value={chosen + 1}
      least={1}
      most={queries.length}
      onchange={(query) => onchange({ query })}
    />
    <span class="hint">of {count(queries.length)}</span>
    <p class="hint">{names.join(' and ')}{columns.window ? ` at time ${columns.times[at]}` : ''}</p>
  </div>
{/if}

<style>
  div {
    display: grid;
    align-items: center;
    gap: 0.1rem 0.45rem;
  }
  .one {
    grid-template-columns: auto minmax(0, 1fr);
  }
  p {
    grid-column: span 2;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
