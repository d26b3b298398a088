<script lang="ts">
  import { shortened } from '../../../engine/wording';
  import Select from '../../../views/controls/Select.svelte';
  import type { Settings } from '../settings';
  import { allGrids, choosing } from './compute';
  import { SMOG } from './grids';

  interface Props {
    grid: string;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { grid, onchange }: Props = $props();

  // A file that is opened becomes the chosen grid, so the list is read again then.
  const grids = $derived.by(() => (void grid, allGrids()));
</script>

<div>
  <Select
    label="Grid"
    value={grids.some(({ id }) => id === grid) ? grid : SMOG.id}
    options={grids.map(({ id, title }) => [id, shortened(title, 24)])}
    onchange={(id) => onchange(choosing(id))}
  />
</div>

<style>
  div {
    display: flex;
    align-items: center;
    min-height: 2.6rem;
  }
  div :global(label),
  div :global(select) {
    min-width: 0;
  }
</style>
