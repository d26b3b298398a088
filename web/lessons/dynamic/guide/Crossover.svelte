<script lang="ts">
  import { withConnectivity } from '../../../engine/connectivity-client';
  import { counted, rounded } from '../../../engine/wording';
  import { computed } from '../../../kit/guide/computed.svelte';
  import { getGuideHost } from '../../../kit/guide/host';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';

  const NOTHING_WATCHED = {
    property: '2-edge' as const,
    start: 0,
    end: 0,
    shortest: 0,
    mostListed: 0,
    mostSearched: 0,
  };

  const { open } = getGuideHost();
  let link = $state('us-flights');
  let operations = $state(64);
  const graph = computed(() => link, open);
  const raced = computed(
    () => graph.current && { document: graph.current, count: operations },
    async ({ document, count }) => {
      const recipe = { source: { type: 'random', count, seed: 1 }, simple: false } as const;
      const { work } = await withConnectivity(document.graph, 'Answering the queries', (api) =>
        api.dynamic.watch(recipe, NOTHING_WATCHED),
      );
      return { document, ...work };
    },
  );
</script>

<section id="loses">
  <h2>It wins on large graphs, and needs the future</h2>
  <p>
    Asking again costs the graph’s size for every query. Halving costs the graph’s size once, and
    then a little for each operation in each row. So on a real network, such as the flight routes
    between US airports, the gap is huge. With only a few lines there is little to shrink, and the
    halving is wasted. With only one query, there is nothing to save.
  </p>
  <p>
    Above all, it needs the future. What is permanent and what is active both depend on operations
    that are still to come. That suits a plan or a log, but not a live system.
  </p>
  {#if raced.current}
    {@const { document, divide, recompute } = raced.current}
    <Toy
      task="Find a case that halving loses. The plans are random, and a very long one piles up lines even on the ring."
      outcome="On {counted(document.graph.info.nodes, 'node')}, halving {divide < recompute
        ? `wins: asking again takes ${rounded(recompute / divide)} times the work`
        : 'loses'}."
      graph={document}
      settings={{ operations, step: 'end' }}
    >
      {#snippet controls()}
        <Tabs
          label="Graph"
          value={link}
          options={[
            ['cycle.5.1.1', 'A ring'],
            ['grid.36.1.1', 'A small mesh'],
            ['us-flights', 'US flights'],
          ]}
          onchange={(next) => (link = next)}
        />
        <Slider
          label="Operations"
          value={operations}
          values={[2, 8, 16, 64, 256, 1024, 4096]}
          isLive
          onchange={(next) => (operations = next)}
        />
      {/snippet}
      <Bars
        title="Work"
        isToScale
        bars={[countBar('Halving', divide, true), countBar('Asking again', recompute)]}
      />
    </Toy>
  {/if}
  <Question
    prompt="A control room must know, within a second of each failure, whether a city is still safe. Does this method help?"
    right={[
      'No, it needs the failures in advance',
      'Without the plan, it cannot tell which lines are permanent or which stations are active.',
    ]}
    wrong={[
      [
        'Yes, as long as the grid is large enough',
        'A large grid makes it win on a known plan. Which lines would be permanent here?',
      ],
      [
        'No, it cannot handle lines that go down',
        'It handles those well, as long as it knows when they will.',
      ],
    ]}
  />
</section>
