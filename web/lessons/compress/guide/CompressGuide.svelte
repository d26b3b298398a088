<script lang="ts">
  import Guide from '../../../kit/guide/Guide.svelte';
  import Betting from './Betting.svelte';
  import Chunks from './Chunks.svelte';
  import Losing from './Losing.svelte';
  import Markers from './Markers.svelte';
  import Pairs from './Pairs.svelte';
  import Patterns from './Patterns.svelte';
  import Summary from './Summary.svelte';
  import VirtualNodes from './VirtualNodes.svelte';
  import Winning from './Winning.svelte';
</script>

<Guide
  title="Which compressor should I use?"
  lead="There are many ways to shrink a graph, and none is best. You will learn what six of them bet on, and to tell from a graph which bet will pay."
>
  <Betting />
  <Pairs />
  <VirtualNodes />
  <Chunks />
  <Patterns />
  <Summary />
  <Markers />
  <Winning />
  <Losing />
  {#snippet summary()}
    <p>
      <b>Why they work.</b> Each makes one regularity cheap: repeated pairs (Re-Pair), shared parts (virtual
      nodes), edges to new nodes (chunks), shapes (patterns), groups that act alike (a summary), or lone
      edges (markers).
    </p>
    <p>
      <b>By hand.</b> Name the most frequent pair while it stands in three lists. A virtual node turns
      s × d arrows into s + d. New nodes take the next free numbers. Take the largest shape at the first
      1 that is left. Gather what the superedges claim, and flip the corrections.
    </p>
    <p>
      <b>When they lose.</b> Whenever the graph, as it is numbered, lacks their regularity. So measure
      on your own graph, against the baseline, and look at the time to read a list as well.
    </p>
    <p class="hint">
      Re-Pair is by Larsson and Moffat, and on lists by Claude and Navarro; virtual nodes by Buehrer
      and Chellapilla; chunks by Apostolico and Drovandi; patterns by Asano, Miyawaki and Nishizeki;
      summaries by Navlakha, Rastogi and Shrivastava; and markers by Shah. All are simplified here:
      “How it works” in Explore says how.
    </p>
  {/snippet}
</Guide>
