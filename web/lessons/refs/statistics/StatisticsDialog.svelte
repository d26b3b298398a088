<script lang="ts">
  import type { Saving } from '../../../engine/saving';
  import { usualSettings } from '../../../engine/services/refs-options';
  import type { RefsSettings } from '../../../engine/types';
  import { capitalised } from '../../../engine/wording';
  import Activity from '../../../kit/Activity.svelte';
  import { describeSize } from '../../../kit/document';
  import GraphStatistics from '../../../kit/statistics/GraphStatistics.svelte';
  import { statisticsOf } from '../../../kit/statistics/measure';
  import Measuring from '../../../kit/statistics/Measuring.svelte';
  import Dialog from '../../../views/controls/Dialog.svelte';
  import type { Compression } from '../compression';
  import { addToComparison } from './compared-graphs.svelte';
  import ComparedGraphs from './ComparedGraphs.svelte';
  import SavingFigures from './SavingFigures.svelte';

  interface Props {
    title: string;
    lists: Compression;
    onclose: () => void;
  }

  const { title, lists, onclose }: Props = $props();

  const NAMES: [keyof RefsSettings, string][] = [
    ['maxChain', 'max depth'],
    ['order', 'order'],
    ['window', 'window'],
    ['minInterval', 'shortest interval'],
    ['dispersion', 'dispersion'],
  ];

  const { graph, recipe } = $derived(lists);
  const method = $derived(
    [
      capitalised(recipe.method),
      ...NAMES.filter(([key]) => recipe[key] !== usualSettings(recipe.method)[key]).map(
        ([key, name]) => `${name} ${recipe[key] ?? 'any'}`,
      ),
    ].join(', '),
  );

  async function measure(): Promise<Saving> {
    const row = { title, method };
    const [saving, figures] = await Promise.all([
      lists.ask('Measuring the saving', (service) => service.saving(recipe)),
      statisticsOf(graph),
    ]);
    const { totalBits, baselineBits } = saving;
    addToComparison({ ...row, figures, saving: { totalBits, baselineBits } });
    return saving;
  }
</script>

<Dialog title="Statistics" width={72} {onclose}>
  <!-- The page's own Cancel button is out of reach behind a dialog. -->
  <Activity />
  <Measuring {measure}>
    {#snippet children(saving)}
      <div>
        <section aria-label="The saving">
          <h3>The saving <span class="hint">{method}</span></h3>
          <SavingFigures {lists} {saving} />
        </section>
        <section aria-label="The graph">
          <h3>The graph <span class="hint">{describeSize(graph)}</span></h3>
          <GraphStatistics {graph} />
        </section>
        <section class="wide" aria-label="What predicts a saving?">
          <h3>What predicts a saving?</h3>
          <ComparedGraphs />
        </section>
      </div>
    {/snippet}
  </Measuring>
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8rem 1.6rem;
  }
  section {
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
  }
  h3 {
    font-size: 1rem;
  }
  span {
    margin-left: 0.4rem;
    font-weight: 400;
  }
  .wide {
    grid-column: 1 / -1;
  }
  @media (min-width: 901px) {
    div {
      grid-template-columns: minmax(0, 1fr) minmax(0, 2.1fr);
    }
  }
</style>
