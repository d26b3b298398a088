<!-- A graph's shape in figures, with the plot of its degrees. It fits any width. -->
<script lang="ts">
  import type { OpenGraph } from '../../engine/open-graph';
  import { count, counted, rounded } from '../../engine/wording';
  import DegreePlot from './DegreePlot.svelte';
  import Figures from './Figures.svelte';
  import { statisticsOf } from './measure';
  import Measuring from './Measuring.svelte';

  const { graph }: { graph: OpenGraph } = $props();

  const ways = $derived(graph.info.directed ? ', in and out together' : '');
</script>

<Measuring measure={() => statisticsOf(graph)}>
  {#snippet children(it)}
    <div>
      <Figures
        rows={[
          ['Mean degree', rounded(it.meanDegree), `How many edges a node has on average${ways}.`],
          [
            'Lowest and highest degree',
            `${count(it.minDegree)} and ${count(it.maxDegree)}`,
            'A highest far above the mean is a hub.',
          ],
          [
            'Density',
            `${rounded(100 * it.density)}%`,
            'The share of all possible edges that exist.',
          ],
          [
            'Components',
            count(it.components),
            'Separate pieces, with no edge from one to another.',
          ],
          [
            'Clustering',
            it.clustering.toFixed(3),
            'How often two neighbours of a node are joined too: 0 is never, 1 is always.',
          ],
          [
            'Modularity',
            it.modularity.toFixed(3),
            `How well edges keep within the ${counted(it.communities, 'group')} that the Louvain method found: near 1 is fully. Even random graphs score above 0.`,
          ],
        ]}
      />
      <DegreePlot degrees={it.degrees} />
    </div>
  {/snippet}
</Measuring>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr));
    gap: 0.6rem 1.6rem;
  }
</style>
