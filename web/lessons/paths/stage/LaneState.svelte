<!-- A search's frontier while it runs, and its answer after. -->
<script lang="ts">
  import { count } from '../../../engine/wording';
  import type { Lane } from '../frame';
  import { TRAITS } from '../searches';
  import AnswerView from './AnswerView.svelte';
  import FrontierView from './FrontierView.svelte';

  const { lane }: { lane: Lane } = $props();

  const { indexed } = $derived(lane.marks);
  const { family, frontier: kind } = $derived(TRAITS[lane.search]);
</script>

{#if lane.answer}
  <AnswerView {indexed} legs={lane.answer.legs} isFound={lane.answer.isFound} />
{:else if !lane.frontier}
  <p class="hint">{count(lane.waiting)} waiting: too many steps to draw one by one.</p>
{:else if family === 'bidirectional'}
  {#each [false, true] as backward (backward)}
    <div>
      <span class="hint">{backward ? 'Target' : 'Source'}</span>
      <FrontierView
        {indexed}
        {kind}
        label={backward ? 'Backward queue' : 'Forward queue'}
        items={lane.frontier.filter((item) => item.backward === backward)}
      />
    </div>
  {/each}
{:else}
  <FrontierView
    {indexed}
    {kind}
    label="Waiting in the {kind}"
    items={lane.frontier}
    takesLast={lane.takesLast}
  />
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 3.6rem minmax(0, 1fr);
    align-items: center;
  }
  div + div {
    margin-top: -2px;
  }
</style>
