<script lang="ts">
  import type { Area } from '../../../engine/types';
  import { count } from '../../../engine/wording';
  import { isCell } from '../../../views/matrix/area';
  import Panel from '../../../views/Panel.svelte';
  import PanelGrid from '../../../views/PanelGrid.svelte';
  import type { Settings } from '../settings';
  import { sizeOf } from '../wording';
  import type { RasterFrame } from './frame';
  import RasterMap from './RasterMap.svelte';

  interface Props {
    frame: RasterFrame;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { frame, onchange }: Props = $props();

  const { raster, query, marks, nodes } = $derived(frame);
  const isSearch = $derived(query !== undefined && query.type !== 'value');

  function pick(area: Area): void {
    const { top, left } = area;
    if (isCell(area)) onchange({ mode: 'value', top, left, bottom: undefined, right: undefined });
    else onchange({ mode: query?.type === 'cover' ? 'cover' : 'cells', ...area });
  }
</script>

{#snippet titles(names: string[])}
  <thead>
    <tr>
      {#each names as name (name)}<th scope="col">{name}</th>{/each}
    </tr>
  </thead>
{/snippet}

<PanelGrid template="'map levels' minmax(0, 1fr) 'map blocks' minmax(0, 1fr) / 58fr 42fr">
  <Panel title="Map" area="map" hint="Darker is higher. Click a cell, or drag a rectangle">
    <RasterMap {raster} {marks} touchSelects={isSearch} onpick={pick} />
  </Panel>
  <Panel title="Levels" area="levels" hint="How many numbers, and the bits of each">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll, which needs the keyboard too) -->
    <div class="drawing" tabindex="0" role="group" aria-label="Table of levels">
      <table>
        {@render titles(['Level', 'Block', 'Max', 'Min'])}
        <tbody>
          {#each raster.levels.slice(0, frame.levelsDone) as level (level.depth)}
            <tr data-tone={level.depth === frame.depth ? 'current' : undefined}>
              <td>{level.depth}</td>
              <td>{sizeOf(level.side)}</td>
              <td>{count(level.blocks)} × {level.maxWidth}</td>
              <td>{level.cut > 0 ? `${count(level.cut)} × ${level.minWidth}` : '–'}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </Panel>
  <Panel title="Blocks" area="blocks" hint="The latest to be {query ? 'read' : 'written'}">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (as above) -->
    <div class="drawing" tabindex="0" role="group" aria-label="Table of blocks">
      <table>
        {@render titles(['Block', 'Values', 'T', 'Max', 'Min'])}
        <tbody>
          {#each nodes.toReversed() as { node, span, tone }, at (at)}
            {@const isRoot = node.block.depth === 0}
            <tr data-tone={tone}>
              <td>{isRoot ? 'root' : sizeOf(node.block.side)}</td>
              <td>{span}</td>
              <td>{isRoot || node.block.side === 1 ? '–' : Number(node.min !== undefined)}</td>
              <td>{isRoot ? '–' : count(node.max)}</td>
              <td>{node.min === undefined ? '–' : count(node.min)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if !query && raster.built.trace.dropped > 0}
        <p class="hint">
          This grid is built a level at a time. Choose the grid “Worked example” to see each number
          written.
        </p>
      {/if}
    </div>
  </Panel>
</PanelGrid>

<style>
  div {
    overflow: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
  th {
    color: var(--ink-soft);
    font-weight: 550;
  }
  th,
  td {
    padding: 0.05rem 0.5rem;
    text-align: right;
  }
  tr[data-tone] {
    background: var(--fill);
    color: var(--text);
  }
  tr[data-tone='removed'] {
    background: none;
  }
  tr[data-tone='removed'] td:first-child {
    background: var(--hatching) 0 / 30% 100% no-repeat;
  }
  p {
    padding: 0.5rem;
  }
</style>
