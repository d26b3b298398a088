<!-- All of a small drawing. Of a large one, the labels and the few nodes that matter now. -->
<script lang="ts">
  import { clamp } from '../geometry';
  import { motionMs } from '../motion.svelte';
  import type { Label } from './labels';
  import type { DrawnEdge, GraphPart } from './model';
  import type { Scene } from './scene';
  import { seriesColour } from './series';
  import { hullPath, polyline, type NodeShape } from './shapes';
  import SvgLines from './SvgLines.svelte';

  interface Props {
    scene: Scene;
    labels: Label[];
    nameOf: (key: number) => string;
    /** What the keyboard is on, and an edge that a click would take. */
    cursor: GraphPart;
  }

  const { scene, labels, nameOf, cursor }: Props = $props();

  const { drawing, geometry } = $derived(scene);
  const { inside, radius } = $derived(geometry);
  const isAtCursor = ({ from, to }: DrawnEdge): boolean =>
    from === cursor.edge?.from && to === cursor.edge.to;
  const prominence = ({ tone, isLinked, series }: DrawnEdge): number =>
    Number(!!tone || series !== undefined) + Number(!!isLinked);
  // Moving an element would cut its fading short, so edges that may fade keep their order.
  const edges = $derived(
    scene.edges?.toSorted(({ edge: one }, { edge: other }) =>
      one.isGone === undefined ? prominence(one) - prominence(other) : 0,
    ) ?? [],
  );
  const colourOf = (series?: number): string | undefined =>
    series === undefined ? undefined : seriesColour(series);
</script>

{#snippet outline({ node, halfWidth, halfHeight }: NodeShape, kind: string, gap = 0)}
  {@const [x, y] = [halfWidth + gap, halfHeight + gap]}
  <rect class={kind} x={-x} y={-y} width={2 * x} height={2 * y} rx={node.amid ? 1 : y} />
{/snippet}

<svg
  class="drawing"
  class:fine={!inside || radius < 0.8 * geometry.rem}
  class:witnessed={edges.some(({ edge }) => edge.series !== undefined)}
  style:--motion="{motionMs()}ms"
>
  {#each drawing.hulls ?? [] as hull, at (at)}
    <path
      class="hull"
      data-tone={hull.tone}
      d={hullPath(hull, geometry)}
      stroke-width={1.7 * radius + 3}
    />
  {/each}
  {#if !geometry.isCrowded}
    <g class="groups" stroke-width={1.1 * radius + 3}>
      {#each edges as { key, edge, path } (key)}
        {#if edge.group !== undefined}<path d={path} style:stroke={colourOf(edge.group)} />{/if}
      {/each}
      {#each drawing.ghosts ?? [] as { key, group } (key)}
        {@const home = group !== undefined && geometry.home(key)}
        {#if home}<circle
            cx={home.x}
            cy={home.y}
            r={0.8 * radius}
            style:fill={colourOf(group)}
          />{/if}
      {/each}
      {#each scene.nodes as shape (shape.node.key)}
        {#if shape.node.group !== undefined && !shape.node.amid}
          <g transform="translate({shape.x} {shape.y})" style:stroke={colourOf(shape.node.group)}>
            {@render outline(shape, 'group')}
          </g>
        {/if}
      {/each}
    </g>
  {/if}
  {#each drawing.ghosts ?? [] as { key, isNamed } (key)}
    {@const home = !isNamed && geometry.home(key)}
    {#if home}<circle class="ghost" cx={home.x} cy={home.y} r={0.2 * radius + 0.5} />{/if}
  {/each}
  {#if drawing.lines && !scene.areLinesOnCanvas}<SvgLines {scene} />{/if}
  {#each edges as { key, edge, path, arrow } (key)}
    <g
      class={['edge', edge.isGone && 'gone', (edge.isLinked || isAtCursor(edge)) && 'linked']}
      role={edge.description && 'button'}
      aria-label={edge.description}
      data-tone={edge.tone}
      data-series={edge.series}
      data-anchor={edge.isGone ? undefined : edge.anchor}
      data-edge={edge.isGone ? undefined : `${nameOf(edge.from)} ${nameOf(edge.to)}`}
      style:--series={colourOf(edge.series)}
    >
      <path class="wire" d={path} />
      {#if arrow}<path class="arrow" d={arrow} />{/if}
    </g>
  {/each}
  {#each labels as { x, y, halfWidth, halfHeight, leader }, at (at)}
    {#if leader}
      {@const end = {
        x: clamp(leader.x, x - halfWidth, x + halfWidth),
        y: clamp(leader.y, y - halfHeight, y + halfHeight),
      }}
      <path class="leader" d={polyline([leader, end])} />
    {/if}
  {/each}
  {#each geometry.isCrowded ? scene.stressed : scene.nodes as shape (shape.node.key)}
    {@const { node, x, y, opacity, ring } = shape}
    <g
      class={['node', node.isLinked && 'linked', node.amid && 'amid']}
      role={node.description && 'button'}
      aria-label={node.description}
      data-tone={node.tone}
      data-anchor={node.isGone ? undefined : node.anchor}
      transform="translate({x.toFixed(1)} {y.toFixed(1)})"
      style:--series={colourOf(node.amid ? node.group : node.series)}
      {opacity}
    >
      <title>{node.amid?.map(nameOf).join(', ') ?? nameOf(node.key)}</title>
      {#if ring || node.tone === 'removed'}
        {@render outline(
          shape,
          !ring ? 'backing' : node.isInterchange ? 'backing interchange' : 'backing ring',
          ring,
        )}
      {/if}
      {@render outline(shape, 'shape')}
      {#if node.key === cursor.node}{@render outline(shape, 'cursor', ring + 4)}{/if}
      {#if inside && !node.amid}<text font-size={inside.fontSize}>
          {inside.text(node.key)}
        </text>{/if}
    </g>
  {/each}
  {#each labels as { text, kind, series, x, y }, at (at)}
    <text class="label halo {kind}" {x} {y} style:fill={colourOf(series)}>{text}</text>
  {/each}
</svg>

<style>
  text {
    font-variant-numeric: normal;
    font-weight: 600;
    text-anchor: middle;
  }
  .node:not([data-tone], .linked) {
    --stroke: var(--series, var(--done));
    --weight: 1.5px;
  }
  .fine .node:is(:not([data-tone]), [data-tone='done']):not(.linked) {
    --weight: 1.25px;
  }
  .fine .node:is([data-tone='current'], [data-tone='result']) {
    --weight: 2.25px;
  }
  .edge {
    transition: opacity var(--motion);
  }
  .edge:not([data-tone], .linked) {
    --stroke: var(--series, var(--removed));
    --weight: 1.5px;
  }
  .edge[data-tone='done'] {
    --weight: 2.25px;
  }
  .fine .edge:not([data-tone], [data-series], .linked) {
    --weight: 1.1px;
  }
  .fine .edge:is([data-tone='current'], [data-tone='done']) {
    --weight: 1.6px;
  }
  .edge[data-tone='removed'] {
    --dash: 2 5;
    --weight: 2px;
  }
  .edge[data-series]:not(.linked) {
    --weight: 3.5px;
  }
  .edge[data-series='1'] {
    --dash: 6 6;
  }
  .edge[data-series='2'] {
    --dash: 2 6;
  }
  .witnessed .edge[data-tone='result'] {
    --weight: 7px;
  }
  .gone {
    opacity: 0;
    pointer-events: none;
  }
  .arrow {
    fill: var(--stroke);
  }
  .shape,
  .wire,
  .arrow {
    transition:
      fill min(0.25s, var(--motion)),
      stroke min(0.25s, var(--motion));
  }
  .hull {
    fill: var(--stroke, var(--sunken));
    stroke: var(--stroke, var(--sunken));
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .hull[data-tone] {
    opacity: 0.35;
  }
  .groups {
    fill: none;
    opacity: 0.26;
    stroke-linecap: round;
  }
  .amid:not([data-tone]) {
    --fill: var(--stroke);
  }
  .ghost {
    fill: var(--line);
  }
  .backing {
    fill: var(--surface);
  }
  .ring {
    stroke: var(--ink);
    stroke-width: 1.5px;
  }
  .interchange {
    stroke: var(--ink);
    stroke-width: 1.75px;
  }
  .cursor {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2.5px;
  }
  .leader {
    stroke: var(--ink);
    stroke-width: 0.75px;
  }
  .label {
    font-size: var(--text-tiny);
  }
  .name,
  .note {
    font-weight: 500;
  }
  .role {
    fill: var(--accent);
  }
  svg .badge {
    stroke-width: 0.4em;
  }
</style>
