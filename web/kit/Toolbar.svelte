<!-- The open graph, a lesson's settings and its modes. On a narrow screen they keep to one row. -->
<script lang="ts">
  import { SlidersHorizontal } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import Popover from '../views/controls/Popover.svelte';
  import Select from '../views/controls/Select.svelte';
  import Tabs from '../views/controls/Tabs.svelte';
  import { narrowScreen } from '../views/metrics.svelte';
  import { getHost } from './host';

  interface Props {
    mode: string;
    modes: [mode: string, text: string][];
    onmode: (mode: string) => void;
    settings: Snippet;
    moreSettings?: Snippet;
    subject?: Snippet;
  }

  const { mode, modes, onmode, settings, moreSettings, subject }: Props = $props();

  const host = getHost();
  const choice = $derived({
    label: 'What to watch',
    value: mode,
    options: modes,
    onchange: onmode,
  });
</script>

<div class="toolbar">
  {@render (subject ?? host.graphBar)()}
  {#if narrowScreen.current}
    <Select {...choice} isLabelHidden />
    <Popover label="Settings" text="" icon={SlidersHorizontal}>
      <div class="settings">{@render settings()}</div>
      {@render moreSettings?.()}
    </Popover>
  {:else}
    <div class="settings" role="group" aria-label="Settings">
      {@render settings()}
      {#if moreSettings}
        <Popover label="More settings" text="" icon={SlidersHorizontal}>
          {@render moreSettings()}
        </Popover>
      {/if}
    </div>
    <Tabs {...choice} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 0.9rem;
  }
  .toolbar {
    position: relative;
    justify-content: space-between;
    padding: 0.45rem 0.8rem;
  }
  /* A long title is cut short before the modes would need a row of their own. */
  @media (min-width: 901px) {
    .toolbar > :global(:first-child) {
      flex: 1 1 17rem;
      max-width: max-content;
    }
  }
  @media (max-width: 900px) {
    .toolbar {
      flex-wrap: nowrap;
      gap: 0.2rem;
      padding: 0.3rem 0.5rem;
    }
    .toolbar > :global(:first-child) {
      flex: 1;
    }
  }
</style>
