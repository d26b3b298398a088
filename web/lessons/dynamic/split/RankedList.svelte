<!-- A panel of rows with a bar each, from the largest down. -->
<script lang="ts">
  import { Download } from '@lucide/svelte';
  import { count } from '../../../engine/wording';
  import IconButton from '../../../views/controls/IconButton.svelte';
  import Panel from '../../../views/Panel.svelte';
  import VirtualRows from '../../../views/VirtualRows.svelte';

  interface Props {
    title: string;
    area: string;
    /** What the numbers count. */
    hint: string;
    empty: string;
    length: number;
    rowAt: (at: number) => { text: string; value: number; colour: string };
    isChosen: (at: number) => boolean;
    focus?: number;
    onpick: (at: number) => void;
    ondownload: () => void;
  }

  const { title, area, hint, empty, length, rowAt, isChosen, focus, onpick, ondownload }: Props =
    $props();

  const most = $derived(length > 0 ? rowAt(0).value : 1);
</script>

<Panel {title} {area} {hint}>
  {#snippet tools()}
    <IconButton
      small
      label="Download the {title.toLowerCase()} as CSV"
      icon={Download}
      onclick={ondownload}
    />
  {/snippet}
  {#if length === 0}
    <p class="hint">{empty}</p>
  {:else}
    <VirtualRows label={title} {length} rowHeight={1.6} {focus}>
      {#snippet row(at)}
        {@const { text, value, colour } = rowAt(at)}
        <button
          type="button"
          title={text}
          aria-pressed={isChosen(at)}
          style:--share="{(100 * value) / most}%"
          style:--colour={colour}
          onclick={() => onpick(at)}
        >
          <span>{text}</span><b>{count(value)}</b>
        </button>
      {/snippet}
    </VirtualRows>
  {/if}
</Panel>

<style>
  button {
    --bar: color-mix(in srgb, var(--colour) 22%, transparent);
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    width: 100%;
    height: 1.5rem;
    padding: 0 0.35rem;
    border: 0;
    border-left: 0.2rem solid var(--colour);
    background: linear-gradient(to right, var(--bar) var(--share), transparent 0);
    color: inherit;
    font-size: var(--text-tiny);
    cursor: pointer;
  }
  button:hover,
  button[aria-pressed='true'] {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
