<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Guide from '../../../kit/guide/Guide.svelte';
  import AskingAgain from './AskingAgain.svelte';
  import Blackout from './Blackout.svelte';
  import Contracting from './Contracting.svelte';
  import Crossover from './Crossover.svelte';
  import FindingBridges from './FindingBridges.svelte';
  import Halving from './Halving.svelte';
  import Permanent from './Permanent.svelte';
  import { planOf } from './plans';
  import Pruning from './Pruning.svelte';
  import SameRecursion from './SameRecursion.svelte';
  import ShrinkingBlocks from './ShrinkingBlocks.svelte';
  import Cactus from './Cactus.svelte';
  import Stations from './Stations.svelte';
  import TwoRoutes from './TwoRoutes.svelte';

  const grid = sample('dynamic-grid');
  const plan = computed(() => grid.current, planOf);
</script>

{#snippet sections()}
  <SameRecursion />
  <ShrinkingBlocks />
  <Cactus />
  <FindingBridges />
{/snippet}

<Guide
  further={{
    about: 'one recursion for four questions, and the search behind it',
    ids: ['questions', 'blocks', 'cactus', 'search'],
    sections,
  }}
  title="Will the lights stay on?"
  lead="A power grid is repaired line by line, and must survive one more failure at every moment. You will check a whole repair plan without searching the whole grid again for each question."
>
  {#if plan.current}
    <Blackout />
    <TwoRoutes />
    <AskingAgain {...plan.current} />
    <Permanent {...plan.current} />
    <Contracting {...plan.current} />
    <Pruning {...plan.current} />
    <Halving {...plan.current} />
    <Crossover />
    <Stations />
  {/if}
  {#snippet summary()}
    <p>
      <b>Why it works.</b> A short range of the plan touches only a few stations. All the rest of the
      grid stays as it is, and a tiny graph can stand in for it.
    </p>
    <p>
      <b>By hand.</b> For a range, draw the permanent lines and mark the active stations. Melt each cycle
      into one node; two lines between the same nodes are a cycle. Remove inactive dead ends and lone
      nodes, and splice out inactive nodes with two lines. Then do the same for each half, starting from
      that graph. At a single query, the answer is yes if both stations have melted into the same node.
    </p>
    <p>
      <b>Other questions.</b> Halving time never asks what “safe” means. It needs only a small graph that
      answers as the real one does. So the same recursion tells whether two stations are joined at all,
      after a station fails, or after two lines fail. Only the way of shrinking changes.
    </p>
    <p>
      <b>When it loses.</b> When the graph is tiny or the queries are few. And it cannot be used at all
      unless the whole plan is known in advance.
    </p>
    <p class="hint">
      The method is by Richard Peng, Bryce Sandlund and Daniel Sleator (2019). The searches for
      bridges and blocks go back to John Hopcroft and Robert Tarjan, and that for 3-edge components
      is by Yung Tsin. The flight routes are from the US Bureau of Transportation Statistics.
    </p>
  {/snippet}
</Guide>
