<!-- The size of each index against the time for a question. -->
<script lang="ts">
  import type { PlotOptions } from '@observablehq/plot';
  import { rounded } from '../../engine/wording';
  import Chart, { type PlotLibrary } from '../../views/Chart.svelte';
  import { rem } from '../../views/metrics.svelte';
  import type { CompareFrame } from './compare-run';
  import { METHOD_NAMES } from './methods';

  const { frame }: { frame: CompareFrame } = $props();

  const points = $derived(
    frame.entries.flatMap((entry, at) =>
      'refusal' in entry
        ? []
        : {
            at,
            name: METHOD_NAMES[entry.method],
            x: entry.facts.bits / Math.max(1, frame.graph.info.nodes),
            y: 1e3 * entry.ms,
          },
    ),
  );
  const shown = $derived(points.filter(({ at }) => at < frame.shown));
  const label = $derived(
    `Size against time. ${shown.map(({ name, x, y }) => `${name}: ${rounded(x)} bits per node, ${rounded(y)} µs`).join('; ')}`,
  );

  function options(Plot: PlotLibrary, width: number, height: number): PlotOptions {
    const [times, widest] = [points.map(({ y }) => y), Math.max(1, ...points.map(({ x }) => x))];
    const [least, most] = [Math.min(...times) / 2, Math.max(...times) * 2];
    // A name that would run into another moves up by a line.
    const line = (most / least) ** ((1.15 * rem()) / Math.max(1, height - 4.5 * rem()));
    const named = shown
      .toSorted((a, b) => a.y - b.y)
      .reduce<typeof shown>((placed, point) => {
        const near = placed.filter(({ x }) => Math.abs(x - point.x) * width < 9 * rem() * widest);
        return [...placed, { ...point, y: Math.max(point.y, ...near.map(({ y }) => y * line)) }];
      }, []);
    const [at, current] = [
      { x: 'x', y: 'y' },
      frame.line ? shown.filter((it) => it.at === frame.shown - 1) : [],
    ];
    return {
      marginRight: 7.5 * rem(),
      x: { domain: [0, widest], inset: 0.6 * rem(), ticks: 4, label: 'Index, in bits per node' },
      y: {
        type: 'log',
        domain: [least, most],
        ticks: 4,
        tickFormat: '~g',
        grid: true,
        label: 'µs for a question',
      },
      marks: [
        Plot.dot(shown, {
          ...at,
          r: 0.35 * rem(),
          fill: 'var(--done-fill)',
          stroke: 'var(--done)',
        }),
        Plot.dot(current, {
          ...at,
          r: 0.45 * rem(),
          fill: 'var(--current-fill)',
          stroke: 'var(--current)',
          strokeWidth: 3,
        }),
        Plot.text(named, {
          ...at,
          text: 'name',
          dx: 0.7 * rem(),
          textAnchor: 'start',
          fill: 'var(--ink)',
          fontWeight: 600,
        }),
      ],
    };
  }
</script>

<Chart {label} {options} />
