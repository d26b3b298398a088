<script lang="ts">
  import Bars, { type Bar } from '../../views/Bars.svelte';
  import { METHODS } from './methods';
  import type { Subject } from './steps';
  import { perEdge } from './verdict';

  const { subject }: { subject: Subject } = $props();

  const { method, facts, ordered } = $derived(subject);
  const bar = (label: string, value: number, isOurs = false): Bar => ({
    label,
    value,
    text: perEdge(ordered.graph, value),
    isOurs,
  });
</script>

<Bars
  title="Bits per edge"
  bars={[
    bar(METHODS[method].name, facts.bits, true),
    bar('Baseline', facts.baselineBits),
    ...(method === 'markers' || ordered.lists ? [bar('Plain matrix', ordered.size ** 2)] : []),
  ]}
  footnote={facts.orderBits > 0
    ? `Keeping the old node numbers would add ${perEdge(ordered.graph, facts.orderBits)} per edge`
    : undefined}
/>
