<!-- What the last change to a stored collection cost. -->
<script lang="ts">
  import Counters from '../../../player/Counters.svelte';
  import type { MeasuredChange } from '../../../engine/store/store-service';
  import { counted } from '../../../engine/wording';
  import { sum } from '../scene';
  import { byteSize } from '../wording';

  const { change }: { change: MeasuredChange & { title: string } } = $props();

  const { title, report, ms, peakBytes } = $derived(change);
  const { flushes, writes } = $derived(sum(sum(report.p, report.l), report.h));
</script>

<section aria-label="Last change" aria-live="polite">
  <h3>{title}: {counted(report.paths, 'path')}</h3>
  <Counters
    counters={[
      { label: 'flushes', value: flushes },
      { label: 'lists rewritten', value: writes },
      { label: 'ms', value: Math.round(ms) },
      { label: 'peak memory', value: byteSize(peakBytes) },
    ]}
  />
  {#if report.split > 0}
    <p class="hint">Split {counted(report.split, 'walk')} at a repeated node.</p>
  {/if}
</section>

<style>
  h3 {
    margin-bottom: 0.2rem;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
