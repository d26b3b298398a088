<!-- What the index holds at one step: the closure's matrix, or rows of cells. -->
<script lang="ts">
  import CellRow from '../../views/CellRow.svelte';
  import { square } from '../../views/matrix/area';
  import MatrixView from '../../views/matrix/MatrixView.svelte';
  import type { Situation } from './frame';
  import { rowsOf } from './rows';

  /** With `isWhole`, all of a small index stands under the part that a question reads. */
  const { frame, isWhole }: { frame: Situation; isWhole?: boolean } = $props();

  const { graph, known, asked, event } = $derived(frame);
  const rows = $derived(rowsOf(frame, isWhole));
  const content = $derived({
    size: graph.info.nodes,
    nameAt: (node: number) => graph.name(node),
    ones: known.rounds.flat(),
  });
  const marks = $derived({
    side: graph.info.nodes,
    cuts: [],
    shades: [],
    results:
      event?.type === 'round' ? Uint32Array.from(known.rounds.at(-1)?.flat() ?? []) : undefined,
    current: asked && square(...asked.ends, 1),
  });
</script>

{#if frame.method === 'closure' && graph.scale === 'small' && (event || !asked)}
  <div class="matrix"><MatrixView {content} {marks} /></div>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll) -->
  <div class="rows" role="group" aria-label="The index" tabindex="0">
    {#each rows as row, at (at)}
      <div class:wide={!row.labelWidth}><CellRow {...row} /></div>
    {:else}
      <p class="hint wide">
        {graph.scale === 'small'
          ? asked
            ? 'Step on to look in the index.'
            : 'Nothing is stored yet.'
          : 'Too large to show whole. A question shows the part that it reads.'}
      </p>
    {/each}
  </div>
{/if}

<style>
  .rows {
    position: relative;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: start;
    gap: 0.25rem 0.5rem;
    min-height: 0;
    overflow-y: auto;
  }
  .wide {
    grid-column: span 2;
  }
  .matrix {
    position: relative;
    display: grid;
    flex: 1 1 0;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 17rem;
    min-height: 0;
  }
</style>
