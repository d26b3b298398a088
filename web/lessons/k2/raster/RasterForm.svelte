<!-- What is asked of a raster: a cell, or a range of values on the map's own colours. -->
<script lang="ts">
  import NumberField from '../../../views/controls/NumberField.svelte';
  import { cellCount } from '../../../views/matrix/area';
  import type { Settings } from '../settings';
  import type { RasterFrame } from './frame';
  import { GRADIENT } from './ramp';
  import { valueName } from './wording';

  interface Props {
    frame: RasterFrame;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { frame, onchange }: Props = $props();

  /** A larger grid is searched only when the handle is let go. */
  const MOST_LIVE_CELLS = 1 << 20;

  const { raster, query } = $derived(frame);
  const { stops } = $derived(raster.built);
  const isLive = $derived(cellCount(raster.area) <= MOST_LIVE_CELLS);
  let range = $derived({ low: query?.low ?? 0, high: query?.high ?? 0 });

  const stopOf = (value: number): number =>
    Math.max(
      0,
      stops.findLastIndex((it) => it <= value),
    );

  const stopIn = (event: { currentTarget: HTMLInputElement }): number =>
    stops[event.currentTarget.valueAsNumber] ?? 0;

  /** One end pushes the other along. */
  function move(end: 'low' | 'high', value: number, isReported: boolean): void {
    range =
      end === 'low'
        ? { low: value, high: Math.max(value, range.high) }
        : { low: Math.min(value, range.low), high: value };
    if (isReported) onchange(range);
  }
</script>

{#snippet handle(end: 'low' | 'high', label: string)}
  <input
    type="range"
    aria-label={label}
    aria-valuetext={valueName(range[end])}
    class:above={end === 'low' && 2 * stopOf(range.low) >= stops.length}
    min="0"
    max={Math.max(0, stops.length - 1)}
    value={stopOf(range[end])}
    oninput={(event) => move(end, stopIn(event), isLive)}
    onchange={(event) => isLive || move(end, stopIn(event), true)}
  />
{/snippet}

{#if query}
  {@const { top, left } = query.area}
  <div role="group" aria-label="Query">
    {#if query.type === 'value'}
      <NumberField
        label="Row"
        value={top}
        least={0}
        most={raster.area.bottom}
        onchange={(top) => onchange({ top, left })}
      />
      <NumberField
        label="Column"
        value={left}
        least={0}
        most={raster.area.right}
        onchange={(left) => onchange({ top, left })}
      />
    {:else}
      <NumberField
        label="From"
        isReal
        value={range.low}
        least={-Number.MAX_VALUE}
        onchange={(low) => move('low', low, true)}
      />
      <NumberField
        label="to"
        isReal
        value={range.high}
        least={-Number.MAX_VALUE}
        onchange={(high) => move('high', high, true)}
      />
      {#if cellCount(query.area) < cellCount(raster.area)}
        <button type="button" class="button small" onclick={() => onchange(raster.area)}>
          Whole map
        </button>
      {/if}
      <span class="range">
        <span class="ramp" style:background={GRADIENT}></span>
        {@render handle('low', 'Lowest value')}
        {@render handle('high', 'Highest value')}
      </span>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.6rem;
  }
  .range {
    display: grid;
    flex: 1 0 100%;
    align-items: center;
  }
  .range > * {
    grid-area: 1 / 1;
  }
  .ramp {
    height: 0.8rem;
    margin-inline: 0.7rem;
    border-radius: 0.2rem;
    box-shadow: 0 0 0 1px var(--line-strong);
  }
  /* Two sliders lie on one track, and only their handles take the pointer. */
  input {
    width: 100%;
    height: 1.8rem;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    appearance: none;
    pointer-events: none;
  }
  .above {
    z-index: 1;
  }
  input::-webkit-slider-thumb {
    width: 1.4rem;
    height: 1.4rem;
    border: 3px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
    cursor: ew-resize;
    pointer-events: auto;
  }
  input::-moz-range-thumb {
    box-sizing: border-box;
    width: 1.4rem;
    height: 1.4rem;
    border: 3px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    cursor: ew-resize;
    pointer-events: auto;
  }
</style>
