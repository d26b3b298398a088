<!-- The contest as bars of bits per edge, which a line at the baseline cuts into wins and losses. -->
<script lang="ts">
  import { flip } from 'svelte/animate';
  import { duration } from '../../engine/bench/wording';
  import { COMPRESSORS, type Method } from '../../engine/services/compress-options';
  import type { Contender } from '../../engine/types';
  import { capitalised } from '../../engine/wording';
  import { addressOf } from '../../kit/router.svelte';
  import { motionMs } from '../../views/motion.svelte';
  import type { Contest } from './contest';
  import { METHODS } from './methods';
  import { against, perEdge } from './verdict';

  interface Props {
    contest: Contest;
    current?: Contender;
    onpick?: (method: Method) => void;
  }

  const { contest, current, onpick }: Props = $props();

  /** One huge bar would flatten the others, so it is cut off at this many baselines. */
  const LONGEST = 1.6;

  /** Times move by a third between runs, so two digits are plenty. */
  const roughly = (ms: number): string => duration(Number(ms.toPrecision(2)));

  const { ranking, baseline, order } = $derived(contest);
  const { graph, lists, size } = $derived(contest.ordered);
  const isTimed = $derived(ranking.some(({ listMs }) => listMs !== undefined));
  const renumbered = $derived(ranking.find(({ orderBits }) => orderBits > 0));
</script>

<div class="ranking" class:timed={isTimed} role="table" aria-label="Ranking">
  <div class="head" role="row">
    <span role="columnheader">Method</span>
    <span role="columnheader">Bits per edge</span>
    <span role="columnheader">To baseline</span>
    {#if isTimed}<span role="columnheader" title="The time to read one list, roughly">
        Time per list
      </span>{/if}
  </div>
  {#each ranking as { contender, bits, listMs, refusal, orderBits } (contender)}
    {@const name = METHODS[contender].name + (orderBits > 0 ? '*' : '')}
    {@const method = COMPRESSORS.find((it) => it === contender)}
    <div role="row" class:current={contender === current} animate:flip={{ duration: motionMs() }}>
      <span role="rowheader">
        {#if onpick && method && bits !== undefined}
          <button type="button" title="Watch it being built" onclick={() => onpick(method)}>
            {name}
          </button>
        {:else}{name}{/if}
      </span>
      {#if bits === undefined}
        <span role="cell" class="refusal">Refused. {capitalised(refusal ?? '')}.</span>
      {:else}
        {@const share = bits / (LONGEST * baseline || 1)}
        <span role="cell" class="size">
          <b>{perEdge(graph, bits)}</b>
          <span class="track" style:--baseline="{100 / LONGEST}%">
            <span
              class="bar"
              class:cut={share > 1}
              data-tone={bits < baseline ? 'result' : bits > baseline ? 'removed' : undefined}
              style:width="{100 * Math.min(1, share)}%"
            ></span>
          </span>
        </span>
        <span role="cell">
          {contender === 'baseline'
            ? 'gaps alone'
            : against(bits, baseline).replace(' times as large', '× as large')}
        </span>
        {#if isTimed}
          <span role="cell">{listMs === undefined ? 'not built' : roughly(listMs)}</span>
        {/if}
      {/if}
    </div>
  {/each}
</div>
<p class="hint">
  {#if renumbered && order !== 'file'}* Numbers the nodes anew once more.{:else if renumbered}
    * Numbers the nodes anew. Bits per edge to keep the old numbers: {perEdge(
      graph,
      renumbered.orderBits,
    )} more.
  {/if}
  {#if order !== 'file'}This order gives every method new numbers, and no bar counts that.{/if}
  {#if lists}The plain matrix takes {perEdge(graph, size ** 2)}.{:else if onpick}To store this
    graph, run <a href={addressOf('bench')}>My graph</a>: it adds finer layouts, and saves its
    choice.{/if}
</p>

<style>
  .ranking {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(5rem, 1fr) auto;
    column-gap: 0.7rem;
    max-height: 26rem;
    font-variant-numeric: tabular-nums;
  }
  .timed {
    grid-template-columns: auto minmax(5rem, 1fr) auto auto;
  }
  [role='row'] {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    min-height: 1.7rem;
    padding-inline: 0.3rem;
    border-radius: var(--radius);
  }
  [role='row'] > :nth-child(n + 3) {
    padding-left: 0.3rem;
    text-align: right;
  }
  [role='cell'],
  .head {
    font-size: var(--text-small);
  }
  .head,
  .refusal {
    color: var(--ink-soft);
  }
  .current {
    background: var(--current-fill);
    box-shadow: inset 0 0 0 2px var(--current);
  }
  [role='rowheader'] {
    font-weight: 600;
    white-space: nowrap;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font: inherit;
    text-decoration: underline;
  }
  .refusal {
    grid-column: 2 / -1;
    line-height: 1.2;
  }
  .size {
    display: flex;
    align-items: center;
    align-self: stretch;
    gap: 0.4rem;
  }
  .size b {
    min-width: 4ch;
    text-align: right;
  }
  .track {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    align-self: stretch;
  }
  .track::after {
    position: absolute;
    inset: 0 auto 0 var(--baseline);
    border-left: 2px dashed var(--ink-soft);
    content: '';
  }
  .bar {
    min-width: 2px;
    height: 1rem;
    border-radius: 0.15rem;
    background: var(--stroke, var(--line-strong));
    transition: width 0.4s;
  }
  .bar[data-tone='removed'] {
    border: 1px solid var(--stroke);
    background: var(--hatching);
  }
  .cut {
    mask: linear-gradient(110deg, #000 80%, #0000 0 83%, #000 0 86%, #0000 0 89%, #000 0);
  }
  .hint {
    padding-inline: 0.3rem;
  }
  @media (max-width: 600px) {
    .ranking {
      column-gap: 0.35rem;
      font-size: var(--text-small);
    }
    [role='cell'],
    .head {
      font-size: var(--text-tiny);
    }
  }
</style>
