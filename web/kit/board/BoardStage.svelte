<script lang="ts">
  import MatrixView from '../../views/matrix/MatrixView.svelte';
  import Panel from '../../views/Panel.svelte';
  import PanelGrid from '../../views/PanelGrid.svelte';
  import Scrolling from '../../views/Scrolling.svelte';
  import type { Board } from './board';
  import BoardRows from './BoardRows.svelte';

  const { board }: { board: Board } = $props();
</script>

<PanelGrid
  template={board.matrix
    ? "'matrix rows' minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr)"
    : "'rows' minmax(0, 1fr)"}
>
  {#if board.matrix}
    <Panel title="Matrix" area="matrix"><MatrixView {...board.matrix} /></Panel>
  {/if}
  <Panel title={board.title} area="rows">
    <Scrolling label="Rows"><BoardRows {board} /></Scrolling>
  </Panel>
</PanelGrid>
