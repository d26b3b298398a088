<!-- The layers of a drawing, and what the pointer and the keys do on them. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import { on } from 'svelte/events';
  import { isolated } from '../../engine/wording';
  import { CLICK_SLACK } from '../camera.svelte';
  import { freshContext } from '../canvas';
  import IconButton from '../controls/IconButton.svelte';
  import { distance, pointerAt, type Point } from '../geometry';
  import ZoomButtons from '../ZoomButtons.svelte';
  import { drawingState } from './drawing-state.svelte';
  import FindNode from './FindNode.svelte';
  import { labelsOf } from './labels';
  import type { GraphPart, Layout } from './model';
  import { paintBackdrop, paintStep } from './paint';
  import { FINGER_REACH, keysNamed, nextEdge, nodeAt, nodeTowards, partAt } from './pointing';
  import type { GraphDrawingProps } from './props';
  import SvgLayer from './SvgLayer.svelte';

  const props: GraphDrawingProps & { layout: Layout; width: number; height: number } = $props();

  type Pointing = PointerEvent & { currentTarget: Element };

  /** In a small figure that shows every node at ease, buttons would only cover some. */
  const MOST_WITHOUT_BUTTONS = 30;
  const KEYS =
    'Arrows: next node. N: its edges. Enter: choose. Shift+arrows: move. Ctrl+arrows: pan. + − 0: zoom. /: find.';
  const DIRECTIONS: Record<string, Point> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  };

  const { drawing, layout, width, height, nameOf, editing, subject = 'graph' } = $derived(props);
  const { onhover, onpicknode, onpickedge } = $derived(props);
  const id = $props.id();

  let surface = $state<HTMLElement>();
  let isFinding = $state(false);
  /** Only when reached by keyboard; after a click, the arrows still step the player. */
  let isSteered = $state(false);
  let cursor = $state.raw<GraphPart>({});
  let hovered = $state.raw<GraphPart>({});
  let press: { start: Point; place?: Point; hasDragged?: boolean } | undefined;

  const shownCursor = $derived(isSteered || isFinding ? cursor : {});
  const view = drawingState(() => ({
    drawing,
    layout,
    width,
    height,
    nameOf,
    cursor: shownCursor.node,
  }));
  const { camera } = view;
  const scene = $derived(view.scene);
  const { geometry, tracks, areLinesOnCanvas } = $derived(scene);
  const { backdrop, directed, lines } = $derived(drawing);
  const degrees = $derived.by(() => {
    const counts: number[] = [];
    for (const end of layout.edges ?? []) {
      const key = layout.keys?.[end] ?? end;
      counts[key] = (counts[key] ?? 0) + 1;
    }
    return counts;
  });
  const isPickable = $derived(hovered.node === undefined ? hovered.edge && onpickedge : onpicknode);
  /** Where only edges can be picked, a near miss can mean nothing else. */
  const reach = $derived(onpickedge && !onpicknode ? FINGER_REACH : undefined);
  const spoken = $derived.by(() => {
    const { node, edge } = shownCursor;
    const at = drawing.nodes.find(({ key }) => key === node);
    if (edge) return `${isolated(nameOf(edge.from))} to ${isolated(nameOf(edge.to))}`;
    if (at?.amid) return at.amid.map(nameOf).join(', ');
    return at ? [nameOf(at.key), at.role, at.tone, at.note].filter(Boolean).join(', ') : '';
  });

  function hover(part: GraphPart): void {
    if (part.node === hovered.node && part.edge === hovered.edge && part.line === hovered.line)
      return;
    hovered = part;
    onhover?.(part);
  }

  function setCursor(part: GraphPart): void {
    cursor = part;
    editing?.oncursor(part);
    hover(part.edge ? { edge: part.edge } : part);
  }

  function pick({ node, edge }: GraphPart): void {
    if (edge) onpickedge?.(edge);
    else if (node !== undefined) onpicknode?.(node);
  }

  /** Brings a node into view, at this zoom or more. */
  function goTo(node: number | undefined, zoom = 1): void {
    setCursor({ node });
    const spot = geometry.spots.get(node ?? NaN);
    if (!spot) return;
    const isInView = Math.min(spot.x, spot.y, width - spot.x, height - spot.y) > 2 * geometry.rem;
    if (!isInView || zoom > 1) camera.moveTo(camera.unzoomed(spot), Math.max(zoom, geometry.zoom));
    requestAnimationFrame(() =>
      surface?.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  function onpointerdown(event: Pointing): void {
    isSteered = false;
    press = { start: pointerAt(event), hasDragged: !event.isPrimary };
    // A finger cannot miss every speck, and must still be able to scroll the page.
    const mayHold = event.pointerType !== 'touch' || !geometry.isCrowded || geometry.zoom > 1;
    const isHolding = mayHold && event.isPrimary && event.button === 0;
    view.held = isHolding ? nodeAt(scene, press.start, 3) : undefined;
  }

  function onpointermove(event: Pointing): void {
    const point = pointerAt(event);
    if (!press || view.held === undefined)
      return hover(event.buttons ? {} : partAt(scene, point, false, reach));
    press.hasDragged ||= distance(press.start, point) >= CLICK_SLACK;
    if (!press.hasDragged) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.place = view.move(view.held, point);
  }

  function release(): void {
    if (press?.place && view.held !== undefined) editing?.onmove(view.held, press.place, false);
    view.held = undefined;
  }

  function onclick(event: MouseEvent & { currentTarget: Element }): void {
    if (press?.hasDragged) return;
    const point = pointerAt(event);
    const part = partAt(scene, point, !!onpickedge, reach);
    const { x, y } = camera.unzoomed(point);
    setCursor(part);
    if (part.edge || part.node !== undefined) pick(part);
    else editing?.onpickground({ x: x / width, y: y / height });
  }

  function steer(direction: Point, event: KeyboardEvent): void {
    const { node = NaN } = cursor;
    const spot = geometry.spots.get(node);
    const step = (from: Point, length: number): Point => ({
      x: from.x + direction.x * length * geometry.rem,
      y: from.y + direction.y * length * geometry.rem,
    });
    if (event.ctrlKey || event.metaKey) camera.panBy(step({ x: 0, y: 0 }, -4));
    else if (!spot?.opacity) goTo(scene.nodes.find((shape) => !shape.node.isGone)?.node.key);
    else if (!event.shiftKey) goTo(nodeTowards(geometry.spots, spot, direction) ?? node);
    else {
      const place = view.move(node, step(spot, 1));
      editing?.onmove(node, place, event.repeat);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    const actions: Record<string, () => void> = {
      Enter: () => pick(cursor),
      n: () => setCursor({ node: cursor.node, edge: nextEdge(drawing.edges, cursor) }),
      '+': () => camera.zoomBy(2),
      '=': () => camera.zoomBy(2),
      '-': () => camera.zoomBy(1 / 2),
      '0': () => camera.reset(),
      '/': () => (isFinding = true),
    };
    const action = direction
      ? () => steer(direction, event)
      : !event.ctrlKey && !event.metaKey && actions[event.key];
    if (!action || event.altKey || !(isSteered || editing)) return;
    event.preventDefault();
    isSteered = true;
    action();
  }

  function closeFinder(byKey: boolean): void {
    if (byKey) surface?.focus();
    isFinding = false;
    isSteered ||= byKey;
  }
</script>

<div class="layers">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (an application handles its own keys) -->
  <div
    class={['drawing surface', geometry.zoom > 1 && 'zoomed', isPickable && 'pickable']}
    role="application"
    aria-label={props.label}
    aria-describedby={id}
    tabindex="0"
    bind:this={surface}
    {onpointerdown}
    {onpointermove}
    onpointerup={release}
    onpointercancel={release}
    onpointerleave={() => hover({})}
    {onclick}
    {onkeydown}
    onfocus={(event) => (isSteered = event.currentTarget.matches(':focus-visible'))}
    onblur={() => ((isSteered = false), hover({}))}
    {@attach camera.attach}
    {@attach (element) =>
      on(element, 'touchmove', (event) => view.held !== undefined && event.preventDefault(), {
        passive: false,
      })}
  >
    {#if backdrop || areLinesOnCanvas}
      <canvas
        class="drawing"
        class:faint={drawing.isLineLit}
        {@attach (canvas) =>
          paintBackdrop(
            freshContext(canvas, width, height),
            geometry,
            { edges: backdrop, directed },
            { lines: areLinesOnCanvas ? lines : [], tracks },
          )}
      ></canvas>
    {/if}
    {#if geometry.isCrowded || areLinesOnCanvas || !scene.edges}
      <canvas
        class="drawing"
        {@attach (canvas) => paintStep(freshContext(canvas, width, height), scene)}
      ></canvas>
    {/if}
    <SvgLayer
      {scene}
      {nameOf}
      labels={labelsOf(scene, view.names, (key) => degrees[key] ?? 0)}
      cursor={{ edge: onpickedge && hovered.edge, ...shownCursor }}
    />
    <span class="visually-hidden" aria-live="polite">{spoken}</span>
  </div>
  <p {id} class="hint zoom-buttons inside" hidden={!isSteered || cursor.node !== undefined}>
    {KEYS}
  </p>
  {#if isFinding}
    <FindNode
      find={(text) =>
        keysNamed(
          text,
          drawing.nodes.flatMap(({ key, isGone, amid }) => (isGone || amid ? [] : key)),
          nameOf,
        )}
      onfind={(node) =>
        goTo(node, geometry.inside ? 1 : Math.max(2, Math.sqrt(geometry.spots.size / 12)))}
      onclose={closeFinder}
    />
  {/if}
</div>
{#if !props.isAlone || editing || geometry.spots.size > MOST_WITHOUT_BUTTONS || geometry.zoom > 1}<ZoomButtons
    {camera}
    {subject}
    factor={geometry.isCrowded ? 3 : 2}
    isInside={props.isAlone}
  >
    <IconButton
      small
      label="Find in the {subject}"
      icon={Search}
      onclick={() => (isFinding = true)}
    />
  </ZoomButtons>{/if}

<style>
  .layers {
    position: relative;
    height: 100%;
  }
  .surface {
    border-radius: var(--radius);
    touch-action: pan-y;
  }
  .zoomed {
    cursor: grab;
    touch-action: none;
  }
  .pickable {
    cursor: pointer;
  }
  .faint {
    opacity: 0.6;
  }
  p {
    position: absolute;
    inset: auto 0 0;
    padding: 0.15rem 0.4rem;
    background: var(--sunken);
    font-size: var(--text-tiny);
    pointer-events: none;
  }
</style>
