<!-- The cells of a small matrix, and the marks over any matrix. -->
<script lang="ts">
  import type { Area } from '../../engine/types';
  import { clamp, grouped, range } from '../geometry';
  import { rem } from '../metrics.svelte';
  import { holds, overlap, square } from './area';
  import type { MatrixContent, MatrixMarks } from './model';
  import type { Viewport } from './viewport';

  interface Props {
    content: MatrixContent;
    marks: MatrixMarks;
    viewport: Viewport;
    linked: Area | undefined;
  }

  const { content, marks, viewport, linked }: Props = $props();

  const MOST_RESULTS = 4000;

  const { cell, visible } = $derived(viewport);
  const whole = $derived(square(0, 0, marks.side));
  const pixelsOf = (area: Area): number => (area.bottom - area.top + 1) * cell;
  const shows = (area: Area): boolean => pixelsOf(area) >= 3 && !!overlap(area, visible);
  const hasDigits = $derived(cell >= 1.05 * rem());

  // One path for each kind, since a thousand elements make a jump slow.
  const shades = $derived(
    grouped(
      marks.shades.filter(({ area }) => shows(area)),
      ({ tone }) => tone,
    ),
  );
  const cuts = $derived(
    grouped(
      marks.cuts.filter(({ area, parts }) => shows(area) && pixelsOf(area) >= 4 * parts),
      ({ area, parts }) => (area.bottom - area.top + 1) / parts,
    ),
  );
  const ones = $derived(
    Array.isArray(content.ones)
      ? content.ones.filter(([row, column]) => holds(visible, row, column))
      : [],
  );
  const coloured = $derived.by(() => {
    const wanted = marks.shades.filter(({ coloursOne }) => coloursOne);
    const tones = new Map(wanted.map(({ area, tone }) => [`${area.top},${area.left}`, tone]));
    const toned = tones.size > 0 ? ones.filter((cell) => tones.has(String(cell))) : [];
    return grouped(toned, (cell) => tones.get(String(cell)));
  });
  const zeros = $derived.by(() => {
    if (!hasDigits || !Array.isArray(content.ones)) return [];
    const taken = new Set(ones.map(([row, column]) => row * marks.side + column));
    return range(visible.top, visible.bottom + 1)
      .flatMap((row) =>
        range(visible.left, visible.right + 1).map((column) => [row, column] as const),
      )
      .filter(([row, column]) => !taken.has(row * marks.side + column));
  });
  const results = $derived.by(() => {
    const cells = marks.results ?? new Uint32Array();
    const inView: [number, number][] = [];
    // An even sample, where there are more than could be told apart.
    const stride = 2 * Math.ceil(cells.length / (50 * MOST_RESULTS));
    for (let at = 0; at < cells.length; at += stride) {
      const [row = 0, column = 0] = [cells[at], cells[at + 1]];
      if (holds(visible, row, column)) inView.push([row, column]);
    }
    return inView.filter((_, at) => at % Math.ceil(inView.length / MOST_RESULTS) === 0);
  });

  function outline(area: Area): string {
    const { x, y, width, height } = viewport.box(area);
    return `M${x} ${y}h${width}v${height}h${-width}z`;
  }

  function squares(cells: [number, number][], least: number): string {
    const inset = hasDigits ? cell * 0.11 : cell > 5 ? 0.5 : 0;
    const side = Math.max(least, cell - 2 * inset);
    const corner = (at: number): number => at + (cell - side) / 2;
    return cells
      .map(
        ([row, column]) =>
          `M${corner(viewport.x(column))} ${corner(viewport.y(row))}h${side}v${side}h${-side}z`,
      )
      .join('');
  }
</script>

{#snippet digit(row: number, column: number, text: string, kind: string)}
  <text
    class="digit {kind}"
    x={viewport.x(column + 0.5)}
    y={viewport.y(row + 0.5)}
    font-size={Math.min(cell * 0.56, 1.6 * rem())}
  >
    {text}
  </text>
{/snippet}

<svg class="drawing" aria-hidden="true">
  {#each shades as [tone, areas] (tone)}
    <path
      class="shape shade"
      data-tone={tone}
      d={areas.map(({ area }) => outline(area)).join('')}
    />
  {/each}
  {#if marks.current && Array.isArray(content.ones)}
    <rect class="moving lit" {...viewport.box(marks.current)} />
  {/if}
  {#if cell >= 5}<path class="grid" d={viewport.grid(whole, 1)} />{/if}
  <path class="ones" d={squares(ones, 1)} />
  <path class="results" d={squares(results, 3)} />
  {#each coloured as [tone, cells] (tone)}
    <path class="coloured" data-tone={tone} d={squares(cells, 1)} />
  {/each}
  <!-- Keyed by place, so that a jump reuses the elements. -->
  {#each zeros as [row, column], at (at)}
    {@render digit(
      row,
      column,
      '0',
      Math.max(row, column) < content.size ? 'zero' : 'zero padding',
    )}
  {/each}
  {#each hasDigits ? ones : [] as [row, column], at (at)}
    {@render digit(row, column, '1', 'one')}
  {/each}
  {#each cuts as [step, areas] (step)}
    <path
      class="cut"
      d={areas.map(({ area }) => viewport.grid(area, step)).join('')}
      stroke-width={clamp((step * cell) / 55, 0.35, 2.5)}
    />
  {/each}
  {#if marks.target}<rect class="target" {...viewport.box(marks.target, 4)} />{/if}
  {#if marks.current}
    <rect class="moving current" data-anchor="block" {...viewport.box(marks.current, 7)} />
  {/if}
  {#if linked}<rect class="wire linked" {...viewport.box(linked, 5)} />{/if}
</svg>

<style>
  .grid {
    stroke: var(--line);
  }
  .shade {
    stroke: none;
  }
  .shade[data-tone='waiting'] {
    stroke: var(--waiting);
  }
  .shade[data-tone='removed'] {
    opacity: 0.8;
  }
  .ones {
    fill: var(--ink);
  }
  .coloured {
    fill: var(--stroke);
  }
  .results {
    fill: var(--result);
    stroke: var(--result);
    stroke-linejoin: round;
    stroke-width: 2px;
  }
  .one {
    fill: var(--surface);
  }
  .zero {
    fill: var(--ink-soft);
    font-weight: 400;
  }
  .padding {
    opacity: 0.4;
  }
  .cut {
    stroke: var(--done);
  }
  .target {
    fill: var(--accent);
    fill-opacity: 0.08;
    stroke: var(--accent);
    stroke-width: 2px;
  }
  .lit {
    fill: var(--current-fill);
  }
  .current {
    fill: none;
    stroke: var(--current);
    stroke-width: 3.5px;
  }
  /* Under a moving camera a second, slower movement would trail behind. */
  :global(.still) .moving {
    transition: 0.25s ease-out;
    transition-property: x, y, width, height;
  }
</style>
