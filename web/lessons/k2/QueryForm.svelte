<script lang="ts">
  import type { OpenGraph } from '../../engine/open-graph';
  import type { TreeQuery } from '../../engine/services/k2';
  import NodeField from '../../views/controls/NodeField.svelte';
  import type { NODE_SETTINGS, Settings } from './settings';

  interface Props {
    graph: OpenGraph;
    query: TreeQuery;
    onchange: (changes: Partial<Settings>) => void;
  }

  const { graph, query, onchange }: Props = $props();

  type Field = [
    before: string,
    label: string,
    setting: (typeof NODE_SETTINGS)[number],
    node: number,
  ];

  const fields = $derived.by((): Field[] => {
    switch (query.type) {
      case 'link':
      case 'which':
        return [
          ['From', 'From', 'row', query.from],
          ['to', 'To', 'column', query.to],
        ];
      case 'successors':
        return [['Successors of', 'Successors of', 'row', query.node]];
      case 'predecessors':
        return [['Predecessors of', 'Predecessors of', 'column', query.node]];
      default:
        return [
          ['Rows', 'First row', 'row', query.rows[0]],
          ['to', 'Last row', 'lastRow', query.rows[1]],
          ['Columns', 'First column', 'column', query.columns[0]],
          ['to', 'Last column', 'lastColumn', query.columns[1]],
        ];
    }
  });

  /** Pins the other fields too, which would otherwise follow the changed one. */
  function change(setting: Field[2], node: number): void {
    onchange({ ...Object.fromEntries(fields.map((field) => field.slice(2))), [setting]: node });
  }
</script>

<div role="group" aria-label="Query" class:single={fields.length === 1}>
  {#each fields as [before, label, setting, node] (label)}
    <span class="hint">{before}</span>
    <NodeField {label} {graph} {node} onchange={(chosen) => change(setting, chosen)} />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr auto 1fr;
    align-items: center;
    gap: 0.25rem 0.45rem;
  }
  .single {
    grid-template-columns: auto 1fr;
  }
</style>
