<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Guide from '../../../kit/guide/Guide.svelte';
  import AddingPaths from './AddingPaths.svelte';
  import BlockShapes from './BlockShapes.svelte';
  import { momentsOf } from './builds';
  import EachPair from './EachPair.svelte';
  import FewRepeats from './FewRepeats.svelte';
  import InsideOut from './InsideOut.svelte';
  import Pooling from './Pooling.svelte';
  import PowerCut from './PowerCut.svelte';
  import SortedRuns from './SortedRuns.svelte';

  const [visits, flights] = [sample('index-visits'), sample('us-flights')];
  const plain = computed(
    () => visits.current,
    (document) => momentsOf(document, { blocks: 1, pairs: 1 }),
  );
</script>

<Guide
  title="An index larger than memory"
  lead="Data arrives in one order, and must be filed in another. You will do that filing on a disk, with only a handful of slots of memory, and survive a power cut."
>
  {#if visits.current && flights.current && plain.current?.[0]}
    <InsideOut document={visits.current} context={plain.current[0].picture.context} />
    <EachPair document={visits.current} moments={plain.current} />
    <Pooling document={visits.current} />
    <BlockShapes document={flights.current} />
    <FewRepeats />
    <SortedRuns document={visits.current} />
    <AddingPaths />
    <PowerCut document={visits.current} />
  {/if}
  {#snippet summary()}
    <p>
      <b>Why it works.</b> Writing a list costs about the same whether it gains one pair or many. Pairs
      that wait in memory can share a write.
    </p>
    <p>
      <b>By hand.</b> Put each pair in its node’s block if that has room, and else in a free block. If
      none is free, flush: write one list for each node in the pool, empty the pool, and place the pair.
      Flush once more at the end.
    </p>
    <p>
      <b>When it loses.</b> When nodes seldom come twice between flushes. To build a whole index, use
      sorted runs; keep the pool for adding a little to a large store.
    </p>
    <p class="hint">
      The P-Index is from Boula (2007), the L-Index and the pool from Kontogianni (2009), and the
      H-Index from Bouros, Skiadopoulos, Dalamagas, Sacharidis and Sellis (2009). The store
      underneath is redb, by Christopher Berner. The flight routes are from the US Bureau of
      Transportation Statistics.
    </p>
  {/snippet}
</Guide>
