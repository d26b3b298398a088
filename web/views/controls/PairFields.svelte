<script lang="ts">
  import type { OpenGraph } from '../../engine/open-graph';
  import NodeField from './NodeField.svelte';

  interface Props {
    graph: OpenGraph;
    pair: [number, number];
    /** They stand before the two fields. */
    words?: [string, string];
    onchange: (pair: { from: number; to: number }) => void;
  }

  const { graph, pair, words = ['Query', 'and'], onchange }: Props = $props();

  const [from, to] = $derived(pair);
</script>

<div role="group" aria-label="Pair to query">
  <span class="hint">{words[0]}</span>
  <NodeField
    label="First node"
    {graph}
    node={from}
    onchange={(node) => onchange({ from: node, to })}
  />
  <span class="hint">{words[1]}</span>
  <NodeField
    label="Second node"
    {graph}
    node={to}
    onchange={(node) => onchange({ from, to: node })}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr auto 1fr;
    align-items: center;
    gap: 0.45rem;
  }
</style>
