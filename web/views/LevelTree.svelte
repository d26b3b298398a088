<script lang="ts">
  import type { BitMark } from './bit-mark';
  import Bit from './Bit.svelte';
  import { brief, count } from '../engine/wording';
  import { clamp } from './geometry';
  import { scrollToShow } from './keep-in-view';
  import { placeLevel, type TreeLevel } from './level-tree';
  import { rem } from './metrics.svelte';
  import { getPanelChoice } from './panel-choice.svelte';

  interface Props {
    label: string;
    levels: TreeLevel[];
    groupLength: number;
    /** Nodes from this number on do not exist yet. */
    grown: number;
    markAt: (node: number) => (BitMark & { parent: number | undefined }) | undefined;
    /** The index of the level to keep in view. */
    focus?: number;
    onhover: (node: number | undefined) => void;
  }

  const { label, levels, groupLength, grown, markAt, focus, onhover }: Props = $props();

  let pane = $state<HTMLElement>();
  let width = $state(0);
  let height = $state(0);

  const choice = getPanelChoice();
  /** A figure can be enlarged but not scrolled, so it is drawn tighter. */
  const isFigure = $derived(choice?.capture !== undefined);
  const gutter = $derived(1.5 * rem());
  const rootY = $derived(0.9 * rem());
  const pitch = $derived(
    clamp((height - 2.2 * rem()) / levels.length, (isFigure ? 1.4 : 2.2) * rem(), 7.5 * rem()),
  );
  const nodeHeight = $derived(Math.min(1.9 * rem(), pitch * 0.56));
  const yOf = (depth: number): number => rootY + (depth + 1) * pitch - nodeHeight / 2;
  const middle = $derived((width + gutter) / 2);

  const placed = $derived.by(() => {
    const room = {
      width: width - gutter,
      narrowest: 0.95 * rem(),
      narrowestIfWhole: isFigure ? 0.5 * rem() : undefined,
      widest: 2.1 * rem(),
      margin: 2.7 * rem(),
    };
    return levels.map((level) => placeLevel(level, level.groupLength ?? groupLength, room));
  });

  const rows = $derived(
    placed.map(({ xs, nodeWidth }, depth) =>
      [...xs].flatMap(([node, left]) => {
        const mark = node < grown ? markAt(node) : undefined;
        if (!mark) return [];
        const above = placed[depth - 1];
        const parentLeft = above?.xs.get(mark.parent ?? -1);
        const x = gutter + left;
        let wire: string | undefined;
        if (!above || parentLeft !== undefined) {
          const fromX = above ? gutter + (parentLeft ?? 0) + above.nodeWidth / 2 : middle;
          const fromY = above ? yOf(depth - 1) + nodeHeight : rootY;
          const [toX, toY] = [x + nodeWidth / 2, yOf(depth)];
          wire = `M${fromX} ${fromY}C${fromX} ${(fromY + toY) / 2} ${toX} ${(fromY + toY) / 2} ${toX} ${toY}`;
        }
        return [{ node, mark, x, nodeWidth, wire }];
      }),
    ),
  );

  $effect(() => {
    if (pane) scrollToShow(pane, yOf((focus ?? 0) - 2), yOf((focus ?? 0) + 1) + nodeHeight + 4);
  });
</script>

{#snippet more(nodes: number, x: number, y: number)}
  {#if nodes > 0}
    <text class="note" {x} y={y - 0.36 * rem()} text-anchor="middle">{brief(nodes)}</text>
    <text class="note" {x} y={y + 0.36 * rem()} text-anchor="middle">more</text>
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll, which needs the keyboard too) -->
<div
  class="drawing"
  role="img"
  aria-label={label}
  tabindex="0"
  bind:this={pane}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if width > 0}
    <svg {width} height={yOf(levels.length - 1) + nodeHeight + 3}>
      {#each levels as level, depth (depth)}
        {@const y = yOf(depth) + nodeHeight / 2}
        {@const { xs, before = 0, after = 0 } = placed[depth] ?? {}}
        <text class="note" x="0" {y}>{level.title}</text>
        {#if level.start >= grown || !xs?.size}
          <rect
            class="lane"
            x={gutter}
            y={yOf(depth)}
            width={width - gutter}
            height={nodeHeight}
            rx="4"
          />
          {#if level.start < grown}
            <text class="note" x={middle} {y} text-anchor="middle">{count(after)} bits</text>
          {/if}
        {:else}
          {@render more(Math.min(before, grown - level.start), gutter + 1.3 * rem(), y)}
          {@render more(after - Math.max(0, level.end - grown), width - 1.3 * rem(), y)}
        {/if}
      {/each}
      {#each rows.flat() as { mark, wire }, at (at)}
        {#if wire}
          <path
            class="wire"
            class:linked={mark.isLinked}
            data-tone={mark.tone === 'removed' ? undefined : mark.tone}
            d={wire}
          />
        {/if}
      {/each}
      <circle class="shape" cx={middle} cy={rootY} r={0.45 * rem()} />
      <text class="note" x={middle + 0.8 * rem()} y={rootY - 0.2 * rem()}>root</text>
      {#each rows as row, depth (depth)}
        {#each row as { node, mark, x, nodeWidth }, at (at)}
          <Bit
            {mark}
            {x}
            y={yOf(depth)}
            width={nodeWidth}
            height={nodeHeight}
            onhover={(isOver) => onhover(isOver ? node : undefined)}
          />
        {/each}
      {/each}
    </svg>
  {/if}
</div>

<style>
  div {
    overflow: hidden auto;
  }
  svg {
    display: block;
  }
  .lane {
    fill: var(--sunken);
  }
</style>
