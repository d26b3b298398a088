<script lang="ts">
  import BitString from '../../views/BitString.svelte';
  import { count } from '../../engine/wording';
  import { clamp } from '../../views/geometry';
  import { rem } from '../../views/metrics.svelte';
  import Panel from '../../views/Panel.svelte';
  import { getPanelChoice } from '../../views/panel-choice.svelte';
  import { bitMark, colourMark } from './bit-marks';
  import type { K2Frame } from './frame';
  import { pointedBit, type Pointed } from './pointing';
  import RankSum from './RankSum.svelte';

  interface Props {
    frame: K2Frame;
    pointed: Pointed | undefined;
    onpoint: (pointed: Pointed | undefined) => void;
  }

  const { frame, pointed, onpoint }: Props = $props();

  const choice = getPanelChoice();
  let width = $state(0);

  const tree = $derived(frame.tree);
  const { t, l } = $derived(tree.sizes.tree);
  const { c } = $derived(tree.sizes);
  const isStacked = $derived(width < 40 * rem());
  const slotsOf = (length: number): number => length * (1 + 0.25 / tree.groupLength);
  /** The width of a bit, in rem, at which they would all just fit. */
  const fitting = $derived(
    (width / rem() - (isStacked ? 1.3 : tree.hasColours ? 8 : 4.5)) /
      (slotsOf(isStacked ? Math.max(t, c, l) : t + c + l) + 1),
  );
  // A figure can be enlarged but not scrolled, so it is drawn tighter.
  const isWhole = $derived(fitting >= (choice?.capture ? 0.55 : 0.8));
  const bitWidth = $derived(isWhole ? Math.min(fitting, 2.1) : 1.05);
  const shareOfT = $derived(clamp((t + 1.5) / (t + l + 3), t > 16 ? 0.4 : 0.12, 0.62));
  const columns = $derived(
    (tree.hasColours ? [t, c, l] : [t, l])
      .map((length, at) => {
        const least = isWhole ? 1.3 + (slotsOf(length) + 0.3) * bitWidth : 0;
        const share = tree.hasColours
          ? clamp((length + 3) / (t + c + l + 9), 0.2, 0.5)
          : at === 0
            ? shareOfT
            : 1 - shareOfT;
        return `minmax(${least}rem, ${share * 10}fr)`;
      })
      .join(' '),
  );
  const hint = $derived(
    isStacked
      ? `L is the last level, T the rest.${tree.hasColours ? ' C marks full blocks.' : ''}`
      : `The tree’s levels, left to right. L is the last level and T the others.${tree.hasColours ? ' C says which 0s of T are full blocks.' : ''}`,
  );
  const colourInFocus = $derived(
    frame.descent?.type === 'colour' ? frame.descent.index : frame.newColour?.index,
  );
  const children = $derived(
    tree.firstDepth === 0 ? `${tree.matrices.length} + (rank₁(T, x) − 1)` : 'rank₁(T, x)',
  );

  /** The deepest position on the path within a string; before a descent, the bit descended from. */
  function focusIn(start: number, end: number): number | undefined {
    const wanted = [...frame.path, frame.descent?.position ?? -1];
    return wanted.findLast(
      (position) => position >= start && position < Math.min(end, frame.written),
    );
  }
</script>

{#snippet string(name: string, start: number, length: number)}
  <BitString
    {name}
    {start}
    {length}
    {bitWidth}
    groupLength={tree.groupLength}
    firstGroupLength={start === 0 && tree.firstDepth === 0 ? tree.matrices.length : undefined}
    markAt={(position) => bitMark(frame, pointed, position)}
    focus={focusIn(start, start + length)}
    onhover={(position) => onpoint(pointedBit(tree, position))}
  />
{/snippet}

<Panel title="Bits" area="bits" alongside="auto" {hint}>
  <div
    class="strings"
    style:grid-template-columns={isStacked ? '1fr' : columns}
    bind:clientWidth={width}
  >
    {@render string('T', 0, t)}
    {#if tree.hasColours}
      <BitString
        name="C"
        anchor="colour"
        start={0}
        length={c}
        {bitWidth}
        groupLength={tree.groupLength}
        markAt={(index) => colourMark(frame, pointed, index)}
        focus={colourInFocus}
        onhover={(index) =>
          onpoint(pointedBit(tree, index === undefined ? index : tree.leafAt(index)?.position))}
      />
    {/if}
    {@render string('L', t, l)}
  </div>
  <div class="rank" class:stacked={isStacked && frame.hasDirectory}>
    {#if frame.descent}
      <RankSum {tree} descent={frame.descent} />
    {:else if frame.hasDirectory && t > 0}
      <p class="hint">
        ▴ The rank directory: the ones so far, every X = {count(tree.recipe.rankStep)} bits. The children
        of the 1 at x start at {children} × {tree.groupLength}.
      </p>
    {/if}
  </div>
</Panel>

<style>
  .strings {
    display: grid;
    gap: 0 1.2rem;
  }
  .rank {
    display: grid;
    align-items: end;
    min-height: 1.6rem;
  }
  .stacked {
    align-items: center;
    min-height: 4.2rem;
  }
</style>
