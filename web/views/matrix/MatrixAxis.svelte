<!-- The names along one side. Where they do not all fit, evenly spaced ones and the marked ones. -->
<script lang="ts">
  import { shortened } from '../../engine/wording';
  import { clamp, pointerAt, range } from '../geometry';
  import { rem } from '../metrics.svelte';
  import type { MatrixContent } from './model';
  import type { Viewport } from './viewport';

  interface Props {
    kind: 'row' | 'column';
    content: MatrixContent;
    viewport: Viewport;
    /** Its thickness in pixels. */
    depth: number;
    letters: number;
    /** The single row or column that is asked about, and that the pointer is on. */
    asked?: number;
    linked?: number;
    onhover: (index: number | undefined) => void;
    onpick: (index: number) => void;
  }

  const { kind, content, viewport, depth, letters, asked, linked, onhover, onpick }: Props =
    $props();

  const isRow = $derived(kind === 'row');
  const size = $derived(
    clamp(
      viewport.cell * (letters === 2 ? 0.55 : 0.85),
      0.66 * rem(),
      (letters > 2 ? 0.79 : 1) * rem(),
    ),
  );
  /** Short names need a wider gap, or 12 and 13 read as one number. */
  const widest = $derived(letters * size * (letters === 2 ? 0.8 : 0.72));
  const isTurned = $derived(!isRow && widest > viewport.cell && letters > 1);
  const middleOf = (index: number): number =>
    isRow ? viewport.y(index + 0.5) : viewport.x(index + 0.5);

  const shown = $derived.by(() => {
    const { top, bottom, left, right } = viewport.visible;
    const [first, last] = isRow ? [top, bottom] : [left, right];
    const fitsAll = viewport.cell >= size * 0.88;
    const step = fitsAll ? 1 : 2 ** Math.ceil(Math.log2((1.5 * size) / viewport.cell));
    const spaced = range(Math.ceil(first / step) * step, Math.min(last + 1, content.size), step);
    const kept: number[] = [];
    for (const index of [linked, asked, ...spaced]) {
      if (index === undefined || index >= content.size) continue;
      const at = middleOf(index);
      const isClear = kept.every((other) => Math.abs(middleOf(other) - at) >= size * 0.87);
      if (isClear && at >= 0 && at <= viewport.pixels) kept.push(index);
    }
    return kept;
  });

  function indexAt(event: MouseEvent & { currentTarget: Element }): number {
    return viewport.cellAt(pointerAt(event), content.size)[kind];
  }
</script>

<svg
  aria-hidden="true"
  data-axis={kind}
  width={isRow ? depth : viewport.pixels}
  height={isRow ? viewport.pixels : depth}
  onpointermove={(event) => onhover(indexAt(event))}
  onpointerleave={() => onhover(undefined)}
  onclick={(event) => onpick(indexAt(event))}
>
  {#each shown as index (index)}
    {@const at = middleOf(index)}
    <text
      class:asked={index === asked}
      class:pointed={index === linked}
      font-size={size}
      text-anchor={isRow ? 'end' : isTurned ? 'start' : 'middle'}
      transform={isRow
        ? `translate(${depth - 5} ${at})`
        : isTurned
          ? `translate(${at} ${depth - 5}) rotate(-90)`
          : `translate(${at} ${depth - 0.75 * size})`}
    >
      {shortened(content.nameAt(index), letters)}
    </text>
  {/each}
</svg>

<style>
  svg {
    overflow: visible;
    cursor: pointer;
  }
  text {
    --text: var(--ink-soft);
  }
  .asked {
    --text: var(--ink);
    font-weight: 800;
  }
  .pointed {
    --text: var(--linked);
    font-weight: 800;
  }
</style>
