<script lang="ts">
  import type { Area } from '../../../engine/types';
  import { cellCount, overlap } from '../../../views/matrix/area';
  import MatrixView from '../../../views/matrix/MatrixView.svelte';
  import type { MatrixContent, MatrixPick } from '../../../views/matrix/model';
  import { pickedArea } from '../pointing';
  import BlockLayer from './BlockLayer.svelte';
  import type { MapMarks } from './frame';
  import { paintCuts, paintValues, paintVerdicts } from './paint';
  import type { Raster } from './raster';

  interface Props {
    raster: Raster;
    marks: MapMarks;
    touchSelects?: boolean;
    onpick?: (area: Area) => void;
  }

  const props: Props = $props();

  // Each on its own, so that a step redraws only the layers that it changes.
  const raster = $derived(props.raster);
  const { cutTo, settled, target, current } = $derived(props.marks);
  const grid = $derived(raster.area);
  const size = $derived(Math.max(grid.bottom, grid.right) + 1);
  const content: MatrixContent = $derived({
    size,
    nameAt: String,
    ones: () => Promise.resolve(undefined),
  });
  const [values, cuts] = $derived([paintValues(raster), paintCuts(grid)]);
  const verdicts = $derived(paintVerdicts(target ?? grid));

  function pick(picked: MatrixPick): void {
    const area = overlap(grid, pickedArea(size, picked));
    if (area) props.onpick?.(area);
  }
</script>

<MatrixView
  {content}
  marks={{
    side: size,
    cuts: [],
    shades: [],
    target: target && cellCount(target) < cellCount(grid) ? target : undefined,
    current,
  }}
  touchSelects={props.touchSelects}
  onpick={pick}
>
  {#snippet cells(viewport)}
    {#key raster}
      <BlockLayer source={raster.map} {viewport} paint={values} />
      {#if cutTo}<BlockLayer source={raster.map} {viewport} paint={cuts} leastSide={cutTo} />{/if}
      {#if settled}<BlockLayer source={settled} {viewport} paint={verdicts} />{/if}
    {/key}
  {/snippet}
</MatrixView>
