<script lang="ts">
  import type { Snippet } from 'svelte';
  import { cubicInOut } from 'svelte/easing';
  import { Tween } from 'svelte/motion';
  import type { Area } from '../../engine/types';
  import { Camera } from '../camera.svelte';
  import { counted } from '../../engine/wording';
  import { pointerAt, range } from '../geometry';
  import { rem } from '../metrics.svelte';
  import { motionMs } from '../motion.svelte';
  import ZoomButtons from '../ZoomButtons.svelte';
  import { holds, isCell, square, type Cell } from './area';
  import DensityLayer from './DensityLayer.svelte';
  import MatrixAxis from './MatrixAxis.svelte';
  import MatrixOverlay from './MatrixOverlay.svelte';
  import type { MatrixContent, MatrixMarks, MatrixPick } from './model';
  import { Selection } from './selection.svelte';
  import { Viewport } from './viewport';

  interface Props {
    content: MatrixContent;
    marks: MatrixMarks;
    linked?: Area;
    /** Whether a finger draws a rectangle; if not, it scrolls the page. */
    touchSelects?: boolean;
    /** Paints the cells, where they hold more than a bit. */
    cells?: Snippet<[Viewport]>;
    onhover?: (pick: MatrixPick | undefined) => void;
    onpick?: (pick: MatrixPick) => void;
  }

  const {
    content,
    marks,
    linked,
    touchSelects,
    cells,
    onhover = () => {},
    onpick = () => {},
  }: Props = $props();

  const MOST_LETTERS = 9;
  const FEWEST_CELLS_IN_VIEW = 8;

  let width = $state(0);
  let height = $state(0);

  const letters = $derived.by(() => {
    const sample = [...range(0, Math.min(content.size, 64)), content.size - 1];
    return Math.min(MOST_LETTERS, Math.max(...sample.map((index) => content.nameAt(index).length)));
  });
  const axisDepth = $derived((Math.max(2, letters) * 0.48 + 0.55) * rem());
  const pixels = $derived(Math.floor(Math.max(1, Math.min(width, height) - axisDepth - 2)));

  const paddedSide = $derived(marks.side);
  const side = Tween.of(() => paddedSide, { duration: motionMs, easing: cubicInOut });
  const areCellsTiny = $derived(pixels / paddedSide < 0.6 * rem());
  const maxZoom = $derived(areCellsTiny ? paddedSide / FEWEST_CELLS_IN_VIEW : 1);
  const camera = new Camera(
    () => ({ width: pixels, height: pixels, maxZoom }),
    (event) => event.shiftKey,
  );
  const viewport = $derived(new Viewport(pixels, side.current, camera.transform));

  function lookAt(area: Area | undefined): void {
    if (!area) return camera.reset();
    const scale = pixels / paddedSide;
    const centre = {
      x: ((area.left + area.right + 1) / 2) * scale,
      y: ((area.top + area.bottom + 1) / 2) * scale,
    };
    camera.moveTo(
      centre,
      paddedSide / (Math.max(area.bottom - area.top, area.right - area.left) + 1),
    );
  }

  // As text, so that the camera moves only when the focus is another area.
  const focus = $derived(JSON.stringify(marks.focus ?? null));
  $effect.pre(() => lookAt((JSON.parse(focus) as Area | null) ?? undefined));

  const selection = new Selection();
  let isDragging = false;
  type Pointing = PointerEvent & { currentTarget: Element };
  const cellAt = (event: Pointing, size = content.size): Cell =>
    viewport.cellAt(pointerAt(event), size);

  function isPadding(event: Pointing): boolean {
    const { row, column } = cellAt(event, paddedSide);
    return Math.max(row, column) >= content.size;
  }

  function onpointerdown(event: Pointing): void {
    isDragging = event.isPrimary && event.button === 0 && !event.shiftKey && !isPadding(event);
    if (!isDragging) return selection.clear();
    event.currentTarget.setPointerCapture(event.pointerId);
    selection.begin(cellAt(event));
  }

  function onpointermove(event: Pointing): void {
    const cell = cellAt(event);
    if (isDragging) selection.extend(cell);
    const area = isDragging ? selection.area : square(cell.row, cell.column);
    onhover(area && (isDragging || !isPadding(event)) ? { kind: 'area', area } : undefined);
  }

  function onpointerup(): void {
    if (isDragging && selection.area) onpick({ kind: 'area', area: selection.area });
    stop();
  }

  function stop(): void {
    isDragging = false;
    selection.clear();
    onhover(undefined);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: Element }): void {
    if (!isSteered) return;
    if (selection.steer(event, content.size)) event.preventDefault();
    else if (event.key !== 'Enter') return;
    const { area } = selection;
    if (!area) return;
    if (event.key === 'Enter') return onpick({ kind: 'area', area });
    onhover({ kind: 'area', area });
    if (!holds(viewport.visible, area.bottom, area.right) || viewport.cell < 4) {
      lookAt(square(area.bottom - 12, area.right - 12, 24));
    }
  }

  /** Only when reached by Tab; after a click, the arrows still step the player. */
  let isSteered = false;
  function onfocus(event: FocusEvent & { currentTarget: Element }): void {
    isSteered = event.currentTarget.matches(':focus-visible');
    if (isSteered)
      selection.begin({ row: marks.target?.top ?? 0, column: marks.target?.left ?? 0 });
  }

  const pointed = $derived(selection.area ?? linked);
  const single = (first?: number, last?: number): number | undefined =>
    first === last ? first : undefined;
  const spoken = $derived(
    selection.area && isCell(selection.area)
      ? `Row ${content.nameAt(selection.area.top)}, column ${content.nameAt(selection.area.left)}`
      : '',
  );
</script>

{#snippet axis(kind: 'row' | 'column', first: keyof Area, last: keyof Area)}
  <MatrixAxis
    {kind}
    {content}
    {viewport}
    {letters}
    depth={axisDepth}
    asked={single(marks.target?.[first], marks.target?.[last])}
    linked={single(pointed?.[first], pointed?.[last])}
    onhover={(index) => onhover(index === undefined ? undefined : { kind, index })}
    onpick={(index) => onpick({ kind, index })}
  />
{/snippet}

<div class="drawing frame" bind:clientWidth={width} bind:clientHeight={height}>
  {#if width > 0}
    <span></span>
    {@render axis('column', 'left', 'right')}
    {@render axis('row', 'top', 'bottom')}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (an application handles its own keys) -->
    <div
      class="cells"
      class:still={!areCellsTiny}
      class:selects={touchSelects}
      role="application"
      aria-label="Matrix of {counted(
        content.size,
        'row',
      )}. Arrows move, Shift and arrows stretch, Enter chooses."
      tabindex="0"
      data-settling={side.current !== paddedSide || undefined}
      style:width="{pixels}px"
      style:height="{pixels}px"
      {onpointerdown}
      {onpointermove}
      {onpointerup}
      onpointercancel={stop}
      onpointerleave={() => onhover(undefined)}
      {onkeydown}
      {onfocus}
      onblur={stop}
      {@attach camera.attach}
    >
      <svg class="drawing" aria-hidden="true">
        <rect class="real" {...viewport.box(square(0, 0, content.size))} />
      </svg>
      {#if marks.tint}
        <DensityLayer source={marks.tint} {viewport} ink="waiting-tint" graded={false} />
      {/if}
      {#if cells}
        {@render cells(viewport)}
      {:else if !Array.isArray(content.ones)}
        {#key content}<DensityLayer source={content.ones} {viewport} ink="ink" graded />{/key}
      {/if}
      <MatrixOverlay {content} {marks} {viewport} linked={pointed} />
      <span class="visually-hidden" aria-live="polite">{spoken}</span>
    </div>
  {/if}
</div>
{#if areCellsTiny}<ZoomButtons {camera} subject="matrix" />{/if}

<style>
  .frame {
    display: grid;
    grid-template-columns: auto auto;
    place-content: center;
  }
  .cells {
    position: relative;
    box-shadow: 0 0 0 1px var(--done);
    background: var(--sunken);
    cursor: crosshair;
    touch-action: pan-y;
  }
  .selects {
    touch-action: none;
  }
  .real {
    fill: var(--surface);
  }
</style>
