<script lang="ts">
  import { untrack } from 'svelte';
  import type { BitMark } from './bit-mark';
  import Bit from './Bit.svelte';
  import { brief, count } from '../engine/wording';
  import { clamp, range } from './geometry';
  import { rem } from './metrics.svelte';

  interface Props {
    name: string;
    /** The position of its first bit. */
    start: number;
    length: number;
    /** Bits stand in groups of this many. */
    groupLength: number;
    /** The first group's length, if that is another. */
    firstGroupLength?: number;
    /** A bit's `data-anchor` is this and its position. */
    anchor?: string;
    /** The width of a bit, in rem. */
    bitWidth: number;
    /** `undefined` leaves an empty slot. */
    markAt: (position: number) => BitMark | undefined;
    /** Scrolls to this position when it is out of sight. */
    focus?: number;
    onhover: (position: number | undefined) => void;
  }

  const {
    name,
    start,
    length,
    groupLength,
    firstGroupLength = groupLength,
    anchor = 'bit',
    bitWidth,
    markAt,
    focus,
    onhover,
  }: Props = $props();

  let width = $state(0);
  let wanted = $state(0);

  const pitch = $derived(bitWidth * rem());
  const gap = $derived(pitch / 4);
  const room = $derived(Math.max(1, Math.floor((width + gap) / (pitch + gap / groupLength) - 0.2)));
  const first = $derived(clamp(Math.round(wanted), 0, Math.max(0, length - room)));
  const shown = $derived(range(first, Math.min(length, first + room)));
  const marks = $derived(shown.map((at) => markAt(start + at)));
  const groupsBetweenLabels = $derived(
    Math.ceil((count(start + length).length * 0.55 * rem() + gap) / (groupLength * pitch)),
  );

  const [before, after] = $derived([first, length - first - shown.length]);
  /** The counts of what is left out take the ends of the row of positions. */
  const roomFor = (more: number): number => (more ? (brief(more).length * 0.5 + 3.6) * rem() : 0);

  const groupOf = (at: number): number =>
    Math.max(0, 1 + Math.floor((at - firstGroupLength) / groupLength));
  const xOf = (at: number): number => (at - first) * pitch + (groupOf(at) - groupOf(first)) * gap;

  $effect.pre(() => {
    const [at, visible] = [(focus ?? -1) - start, room];
    untrack(() => {
      if (at < 0 || at >= length || (at >= first && at < first + visible)) return;
      wanted = at - Math.floor(visible / 2);
    });
  });

  function scroll(event: WheelEvent): void {
    if (length <= room) return;
    event.preventDefault();
    wanted = clamp(wanted + (event.deltaX + event.deltaY) / pitch, 0, length - room);
  }
</script>

<div class="string">
  <strong>{name}</strong>
  <div class="bits" bind:clientWidth={width} onwheel={scroll}>
    <svg
      class="drawing"
      role="img"
      aria-label="{name} from position {start + first}: {marks
        .map((mark) => mark?.text ?? '')
        .join('')}"
    >
      {#if before}<text class="note more" x="2" y={0.5 * rem()}>{brief(before)} more …</text>{/if}
      {#if after}
        <text class="note more" x={width} y={0.5 * rem()} text-anchor="end">
          … {brief(after)} more
        </text>
      {/if}
      {#each shown as at, index (index)}
        {@const mark = marks[index]}
        {@const x = xOf(at)}
        {#if (at === 0 || (groupOf(at) > groupOf(at - 1) && groupOf(at) % groupsBetweenLabels === 0)) && x >= roomFor(before) && x < width - roomFor(after) - count(start + at).length * 0.5 * rem()}
          <text class="note" x={x + 2} y={0.5 * rem()}>{count(start + at)}</text>
        {/if}
        {#if mark}
          <Bit
            {mark}
            {x}
            y={1.15 * rem()}
            width={pitch}
            height={1.9 * rem()}
            anchor="{anchor} {start + at}"
            onhover={(isOver) => onhover(isOver ? start + at : undefined)}
          />
          {#if mark.isUnderlined}
            <rect class="underline" {x} y={3.15 * rem()} width={pitch} height="3" />
          {/if}
          {#if mark.note}
            <text class="note under" class:lit={mark.isNoteLit} x={x + 1} y={3.85 * rem()}>
              ▴{mark.note}
            </text>
          {/if}
        {:else}
          <rect
            class="slot"
            x={x + 1}
            y={1.15 * rem()}
            width={pitch - 2}
            height={1.9 * rem()}
            rx={pitch / 8}
          />
        {/if}
      {:else}
        <text class="note" x="2" y={2.1 * rem()}>no bits</text>
      {/each}
    </svg>
    {#if length > room}
      <input
        type="range"
        aria-label="Scroll {name}"
        min="0"
        max={length - room}
        value={first}
        oninput={(event) => (wanted = event.currentTarget.valueAsNumber)}
      />
    {/if}
  </div>
</div>

<style>
  .string {
    display: flex;
    gap: 0.4rem;
    min-width: 0;
  }
  strong {
    padding-top: 1.15rem;
    font: 700 var(--text-large) / 1.9rem var(--font);
  }
  .bits {
    position: relative;
    flex: 1;
    height: 4.7rem;
  }
  .more {
    font-weight: 700;
  }
  .slot {
    fill: var(--sunken);
  }
  .underline {
    fill: var(--current);
  }
  .under {
    font-family: var(--font-mono);
  }
  .under.lit {
    fill: var(--waiting);
    font-size: var(--text-small);
    font-weight: 800;
  }
  input {
    position: absolute;
    bottom: -0.3rem;
    width: 100%;
    height: 0.9rem;
    appearance: none;
    background: linear-gradient(var(--line), var(--line)) center / 100% 2px no-repeat;
    cursor: grab;
  }
  input::-webkit-slider-thumb {
    width: 2.5rem;
    height: 0.4rem;
    border-radius: 1rem;
    appearance: none;
    background: var(--line-strong);
  }
  input::-moz-range-thumb {
    width: 2.5rem;
    height: 0.4rem;
    border: 0;
    border-radius: 1rem;
    background: var(--line-strong);
  }
</style>
