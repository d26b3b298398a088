<!-- A step's picture: the matrix, or the arrows through virtual nodes. -->
<script lang="ts">
  import GraphDrawing from '../../views/graph/GraphDrawing.svelte';
  import MatrixView from '../../views/matrix/MatrixView.svelte';
  import type { MatrixPick } from '../../views/matrix/model';
  import type { Ordered } from './ordered';
  import type { Shown } from './steps';

  interface Props extends Pick<Shown, 'arrows' | 'matrix' | 'marks'> {
    ordered: Ordered;
    isAlone?: boolean;
    onpick?: (pick: MatrixPick) => void;
  }

  const { ordered, arrows, matrix, marks, isAlone, onpick }: Props = $props();

  const layout = $derived(arrows?.layout);
  const arrangement = $derived({ layout });
</script>

{#if arrows}
  <GraphDrawing
    label="Arrows from each node, on the left, to its entries, on the right"
    drawing={arrows.drawing}
    nameOf={arrows.nameOf}
    {arrangement}
    {isAlone}
  />
{:else}
  <MatrixView
    content={matrix ?? ordered.matrix}
    marks={{ side: Math.max(1, ordered.size), cuts: [], shades: [], ...marks }}
    {onpick}
  />
{/if}
