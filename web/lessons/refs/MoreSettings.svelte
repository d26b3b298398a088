<script lang="ts">
  import Select from '../../views/controls/Select.svelte';
  import type { Compression } from './compression';
  import Downloads from './Downloads.svelte';
  import { numberOptions } from './options';
  import type { Settings } from './settings';

  interface Props {
    settings: Settings;
    lists: Compression | undefined;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { settings, lists, onchange }: Props = $props();
</script>

<Select
  label="Window"
  value={settings.window}
  options={numberOptions([0, 1, 2, 3, 4, 7, 16, 32, 64], settings.window)}
  onchange={(window) => onchange({ window })}
/>
<Select
  label="Shortest interval"
  value={settings.minInterval}
  options={numberOptions([0, 2, 3, 4, 6, 8], settings.minInterval, 'No intervals')}
  onchange={(minInterval) => onchange({ minInterval })}
/>
<Select
  label="Dispersion"
  value={settings.dispersion}
  options={numberOptions([0, 1, 3, 5, 10, 20, 50, 200, 1000], settings.dispersion)}
  onchange={(dispersion) => onchange({ dispersion })}
/>
<p class="hint">
  Window and Best try that many earlier nodes. Similarity skips a list whose length differs by more
  than the dispersion.
</p>
{#if lists}<Downloads {lists} />{/if}
