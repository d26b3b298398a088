<script lang="ts">
  import GraphDrawing from '../../views/graph/GraphDrawing.svelte';
  import { jobFor, watchLayout } from '../../views/graph/layout.svelte';
  import { reachDrawing } from './drawing';
  import type { Situation } from './frame';

  interface Props {
    frame: Situation;
    isAlone?: boolean;
    onpicknode?: (node: number) => void;
  }

  const { frame, ...rest }: Props = $props();

  const graph = $derived(frame.graph);
  const arrangement = watchLayout(() => jobFor(graph));
  const nameOf = $derived((node: number) => graph.name(node));
</script>

<GraphDrawing label="The graph" drawing={reachDrawing(frame)} {arrangement} {nameOf} {...rest} />
