<script lang="ts">
  import type { Saving } from '../../../engine/saving';
  import { compared, percent, rounded } from '../../../engine/wording';
  import Figures from '../../../kit/statistics/Figures.svelte';
  import type { Compression } from '../compression';
  import DepthHistogram from '../DepthHistogram.svelte';

  const { lists, saving }: { lists: Compression; saving: Saving } = $props();

  const micro = (ms: number): string => rounded(1000 * ms);
</script>

<Figures
  rows={[
    [
      'References make it',
      compared(saving.totalBits, saving.baselineBits),
      `${lists.perEdge(saving.totalBits)} real bits per edge, against ${lists.perEdge(saving.baselineBits)} with only gaps, intervals and offsets.`,
    ],
    [
      'Nodes with a reference',
      percent(saving.referenceShare, 1),
      'The others found no list to copy from.',
    ],
    [
      'Time to decode a list',
      `${micro(saving.meanDecodeMs)} µs`,
      `On average, on this device. The longest takes ${micro(saving.longestDecodeMs)} µs.`,
    ],
    [
      'Deepest chain',
      String(saving.depthCounts.length - 1),
      'A list at depth d needs d others decoded first. The bars count the lists at each depth.',
    ],
  ]}
/>
<DepthHistogram {lists} depthCounts={saving.depthCounts} />
