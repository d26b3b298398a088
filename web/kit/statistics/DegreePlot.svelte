<script lang="ts">
  import type { PlotOptions } from '@observablehq/plot';
  import { brief, count, counted } from '../../engine/wording';
  import Chart, { type PlotLibrary } from '../../views/Chart.svelte';
  import { range } from '../../views/geometry';
  import { rem } from '../../views/metrics.svelte';

  type Point = [degree: number, nodes: number];

  const { degrees }: { degrees: Point[] } = $props();

  /** A logarithmic axis has no place for 0. */
  const points = $derived(degrees.filter(([degree]) => degree > 0));
  const isolated = $derived(degrees.find(([degree]) => degree === 0)?.[1] ?? 0);
  const [usual, nodes] = $derived(
    points.reduce((most, point) => (point[1] > most[1] ? point : most), [0, 0]),
  );
  const highest = $derived(points.at(-1)?.[0] ?? 0);

  function axis(most: number, label: string): PlotOptions['x'] {
    const powers = Math.max(1, Math.ceil(Math.log10(most)));
    const ticks = range(0, powers + 1).map((power) => 10 ** power);
    const domain = [1, 10 ** powers];
    return { type: 'log', domain, ticks, tickFormat: brief, grid: true, inset: rem() / 2, label };
  }

  function options(Plot: PlotLibrary): PlotOptions {
    const look = { r: 0.2 * rem(), fill: 'var(--done-fill)', stroke: 'var(--done)' };
    return {
      x: axis(highest, 'Degree'),
      y: axis(nodes, 'Nodes with that degree'),
      marks: [Plot.dot(points, look)],
    };
  }
</script>

<figure>
  {#if points.length > 0}
    <Chart
      label="Nodes against degree, on logarithmic axes. The commonest degree is {count(
        usual,
      )}, with {counted(nodes, 'node')}, and the highest is {count(highest)}."
      {options}
    />
  {/if}
  <figcaption>
    Each line of the grid is ten times the last. Dots that fall along a straight slope mean many
    small nodes and a few hubs.
    {#if isolated > 0}Not shown: {counted(isolated, 'node')} of degree 0.{/if}
  </figcaption>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
    min-height: 16rem;
    margin: 0;
  }
  figcaption {
    color: var(--ink-soft);
    font-size: var(--text-tiny);
  }
</style>
