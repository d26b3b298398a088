<!-- Steps through the building of an index. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Stepper from '../../../views/controls/Stepper.svelte';
  import GraphPicture from '../GraphPicture.svelte';
  import IndexView from '../IndexView.svelte';
  import type { Settings } from '../settings';
  import { played } from './frames';

  interface Props {
    task: string;
    graph: string;
    settings: Partial<Settings>;
    /** One more control. */
    control?: Snippet;
  }

  const { task, graph, settings, control }: Props = $props();

  // svelte-ignore state_referenced_locally (a toy keeps its graph)
  const document = sample(graph);
  let step = $state(0);
  const run = computed(
    () => document.current && { document: document.current, settings },
    ({ document, settings }) => played(document, { ...settings, mode: 'build' }),
  );
  const frames = $derived(run.current?.frames ?? []);
  const at = $derived(Math.min(step + 1, frames.length - 1));
  const frame = $derived(frames[at]);
</script>

{#if run.current && frame}
  <Toy
    {task}
    outcome={frame.narration}
    isStepped
    graph={run.current.document}
    settings={{ ...run.current.settings, step: at }}
  >
    {#snippet controls()}
      <Stepper bind:step={() => at - 1, (next) => (step = next)} last={frames.length - 2} />
      {@render control?.()}
    {/snippet}
    <div class="picture" style:--height="12rem"><GraphPicture {frame} isAlone /></div>
    <IndexView {frame} />
  </Toy>
{/if}
