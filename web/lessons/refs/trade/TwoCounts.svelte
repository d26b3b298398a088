<!-- Real bits beside the word model. Each has its own baseline, and the two are never mixed. -->
<script lang="ts">
  import { WORD_MODEL_WARNING, wordRatios } from '../../../engine/word-model';
  import Bars from '../../../views/Bars.svelte';
  import { compared } from '../../../engine/wording';
  import type { TradeFrame } from './frame';

  const { frame }: { frame: TradeFrame } = $props();

  const { lists, point, baseline } = $derived(frame);
  const ratios = $derived(wordRatios(point.statistics));
  const counts = $derived([
    {
      title: 'Real bits',
      plain: ['Plain, 32-bit arrays', lists.built.arrayBits] as const,
      without: baseline.totalBits,
      with: point.totalBits,
    },
    {
      title: 'Word model',
      plain: ['Plain, 64-bit words', point.statistics.plainWordBits] as const,
      without: baseline.statistics.wordBits,
      with: point.statistics.wordBits,
    },
  ]);
</script>

<div class="counts">
  {#each counts as sizes (sizes.title)}
    {@const rows = [
      sizes.plain,
      ['No references', sizes.without],
      ['This limit', sizes.with],
    ] as const}
    <div role="group" aria-label={sizes.title}>
      <p>
        <strong>{sizes.title}</strong>
        <span class:loss={sizes.with > sizes.without}>
          references make it {compared(sizes.with, sizes.without)}
        </span>
      </p>
      <Bars
        bars={rows.map(([label, value], at) => ({
          label,
          value,
          text: lists.perEdge(value),
          isOurs: at === 2,
        }))}
      />
    </div>
  {/each}
</div>
<small>
  The word model’s ratio to plain is {ratios.wordRatio.toFixed(2)}, or {ratios.publishedRatio.toFixed(
    2,
  )}
  as the published tables count. {WORD_MODEL_WARNING}
</small>

<style>
  .counts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr));
    gap: 0.6rem 2.5rem;
  }
  p {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    margin-bottom: 0.2rem;
    border-bottom: 1px solid var(--line);
  }
  span {
    font-size: var(--text-small);
  }
  small {
    margin-top: 0.3rem;
    color: var(--ink-soft);
    font-size: var(--text-tiny);
  }
  .loss {
    color: var(--danger);
    font-weight: 600;
  }
</style>
