<!-- The contest on one of a few graphs. -->
<script lang="ts">
  import type { Order } from '../../../engine/types';
  import { computed } from '../../../kit/guide/computed.svelte';
  import { getGuideHost } from '../../../kit/guide/host';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Select from '../../../views/controls/Select.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { runContest, verdictOf } from '../contest';
  import Picture from '../Picture.svelte';
  import Ranking from '../Ranking.svelte';

  interface Props {
    task: string;
    cases: [title: string, graph: string, order?: Order][];
    isTimed?: boolean;
  }

  const { task, cases, isTimed = false }: Props = $props();

  const MOST_TABS = 3;
  const { open } = getGuideHost();
  let chosen = $derived(cases[0]?.[0] ?? '');
  const choice = $derived({
    label: 'Graph',
    value: chosen,
    options: cases.map(([title]): [string, string] => [title, title]),
    onchange: (title: string) => void (chosen = title),
  });
  const result = computed(
    () => cases.find(([title]) => title === chosen),
    async ([, link, order = 'file']) => {
      const document = await open(link);
      return {
        document,
        contest: await runContest(document.graph, order, isTimed ? 'smoke' : undefined),
      };
    },
  );
</script>

{#if result.current}
  {@const { document, contest } = result.current}
  <Toy {task} outcome={verdictOf(contest)} graph={document} settings={{ order: contest.order }}>
    {#snippet controls()}
      {#if cases.length > MOST_TABS}<Select {...choice} />{:else}<Tabs {...choice} />{/if}
    {/snippet}
    <div class="both">
      <div class="square"><Picture ordered={contest.ordered} /></div>
      <div class="ranking"><Ranking {contest} /></div>
    </div>
  </Toy>
{/if}

<style>
  .both {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.8rem;
  }
  .square {
    position: relative;
    align-self: start;
    width: min(15rem, 100%);
    margin-top: 1.5rem;
    aspect-ratio: 1;
  }
  .ranking {
    flex: 1 1 26rem;
    min-width: 0;
  }
</style>
