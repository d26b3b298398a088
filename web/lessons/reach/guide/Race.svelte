<!-- The reads and the size of some methods, on a choice of graphs. -->
<script lang="ts">
  import type { ReachMethod } from '../../../engine/types';
  import { counted, rounded } from '../../../engine/wording';
  import type { Document } from '../../../kit/document';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { type Bar } from '../../../views/Bars.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { COMPARED_PAIRS, measure } from '../compare-run';
  import { METHOD_NAMES } from '../methods';

  interface Props {
    task: string;
    graphs: Record<string, () => Promise<Document>>;
    methods: ReachMethod[];
  }

  const { task, graphs, methods }: Props = $props();

  let title = $derived(Object.keys(graphs)[0] ?? '');
  const raced = computed(
    () => graphs[title],
    async (open) => {
      const document = await open();
      const entries = (await measure(document.graph, methods)).flatMap((it) =>
        'refusal' in it ? [] : it,
      );
      return { document, entries };
    },
  );
  const bar = (method: ReachMethod, value: number): Bar => ({
    label: METHOD_NAMES[method],
    value,
    text: rounded(value),
    isOurs: method === 'intervals' || method === 'labels',
  });
</script>

{#if raced.current}
  {@const { document, entries } = raced.current}
  {@const { nodes, edges } = document.graph.info}
  <Toy
    {task}
    outcome="{counted(nodes, 'node')} and {counted(
      edges,
      'arrow',
    )}, asked about {COMPARED_PAIRS} random pairs. “Every answer” is the table, with a bit for each pair."
    graph={document}
    settings={{ mode: 'compare' }}
  >
    {#snippet controls()}
      <Tabs
        label="Graph"
        value={title}
        options={Object.keys(graphs).map((it) => [it, it])}
        onchange={(it) => (title = it)}
      />
    {/snippet}
    <Bars
      title="Reads for a question"
      isToScale
      bars={entries.map((it) => bar(it.method, it.reads))}
    />
    <Bars
      title="Index, in bits per node"
      isToScale
      bars={[...entries.map((it) => bar(it.method, it.facts.bits / nodes)), bar('closure', nodes)]}
    />
  </Toy>
{/if}
