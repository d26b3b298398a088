<!-- Click a package to ask whether another depends on it. -->
<script lang="ts">
  import type { ReachMethod } from '../../../engine/types';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import GraphPicture from '../GraphPicture.svelte';
  import IndexView from '../IndexView.svelte';
  import { nodeNamed, played } from './frames';

  interface Props {
    task: string;
    graph: string;
    method: ReachMethod;
    sources: [string, ...string[]];
    target: string;
  }

  const { task, graph, method, sources, target }: Props = $props();

  // svelte-ignore state_referenced_locally (a toy keeps its graph)
  const document = sample(graph);
  let source = $derived(sources[0]);
  let picked = $state<number>();
  const run = computed(
    () => document.current && { document: document.current, source, picked },
    ({ document, source, picked }) =>
      played(document, {
        method,
        from: nodeNamed(document, source),
        to: picked ?? nodeNamed(document, target),
      }),
  );
</script>

{#if run.current}
  {@const { last, settings } = run.current}
  <Toy
    {task}
    outcome={last.narration}
    graph={run.current.document}
    settings={{ ...settings, step: 'end' }}
  >
    {#snippet controls()}
      <Tabs
        label="Ask from"
        value={source}
        options={sources.map((it) => [it, `From ${it}`])}
        onchange={(it) => (source = it)}
      />
    {/snippet}
    <div class="picture" style:--height="12rem">
      <GraphPicture frame={last} isAlone onpicknode={(node) => (picked = node)} />
    </div>
    {#if method !== 'topological'}<IndexView frame={last} />{/if}
  </Toy>
{/if}
