<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Guide from '../../../kit/guide/Guide.svelte';
  import Alternatives from './Alternatives.svelte';
  import Changes from './Changes.svelte';
  import EdgeByEdge from './EdgeByEdge.svelte';
  import Interchanges from './Interchanges.svelte';
  import Journey from './Journey.svelte';
  import MergeJoin from './MergeJoin.svelte';
  import NoRoute from './NoRoute.svelte';
  import Race from './Race.svelte';
  import Riding from './Riding.svelte';
  import { networkOf } from './town';
  import WhichLines from './WhichLines.svelte';

  const document = sample('paths-town');
  const town = computed(() => document.current, networkOf);
</script>

{#snippet sections()}
  {#if town.current}<Alternatives {...town.current} />{/if}
{/snippet}

<Guide
  further={{ about: 'routes that are nearly the shortest', ids: ['near'], sections }}
  title="Path search: ride whole lines"
  lead="Can you get from here to there? If a graph is made of routes, you can often tell long before a search has walked the whole way."
>
  {#if town.current}
    <Journey />
    <EdgeByEdge {...town.current} />
    <WhichLines {...town.current} />
    <MergeJoin />
    <Riding {...town.current} />
    <Race />
    <Interchanges {...town.current} />
    <Changes />
    <NoRoute {...town.current} />
  {/if}
  {#snippet summary()}
    <p>
      <b>Why it works.</b> A line already knows that each of its stops leads to all the later ones. So
      the search need not reach the target: any earlier stop on any of the target’s lines will do.
    </p>
    <p>
      <b>By hand.</b> Take a stop. Compare its P-Index list with the target’s. If they share a line, and
      the stop comes first, you are done. If not, put the rest of each of its lines in the queue, and
      take the next stop from the front.
    </p>
    <p>
      <b>When it loses.</b> When there is no route, when the lines are short, and when you need the shortest
      route.
    </p>
    <p class="hint">
      The P-Index and riding whole lines are from Boula (2007), the L-Index from Kontogianni (2009),
      and the H-Index from Bouros, Skiadopoulos, Dalamagas, Sacharidis and Sellis (2009).
    </p>
  {/snippet}
</Guide>
