<script lang="ts">
  import { ChartScatter } from '@lucide/svelte';
  import type { RefsSizes } from '../../engine/types';
  import Bars from '../../views/Bars.svelte';
  import { partsOf } from '../../engine/parts';
  import { arraysNote } from '../../kit/document';
  import type { Compression } from './compression';

  interface Props {
    lists: Compression;
    sizes: RefsSizes;
    onstatistics: () => void;
  }

  const { lists, sizes, onstatistics }: Props = $props();

  const { edges } = $derived(lists.graph.info);
  const [records, offsets] = $derived(
    edges > 0 ? partsOf(sizes.totalBits / edges, sizes.statistics.bits / edges) : ['–', '–'],
  );
  const bars = $derived(
    Object.entries({ Compressed: sizes.totalBits, '32-bit arrays': sizes.arrayBits }).map(
      ([label, value], at) => ({ label, value, text: lists.perEdge(value), isOurs: at === 0 }),
    ),
  );
</script>

<Bars
  title="Bits per edge"
  note="records {records}, offsets {offsets}"
  {bars}
  footnote={arraysNote(lists.graph)}
/>
<button type="button" class="button quiet small" data-screen-only onclick={onstatistics}>
  <ChartScatter />Statistics: what predicts the saving?
</button>

<style>
  button {
    margin: 0 0 -0.3rem -0.5rem;
    color: var(--accent);
  }
</style>
