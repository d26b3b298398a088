<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { cellCount } from '../../../views/matrix/area';
  import { queryOf } from '../raster/compute';
  import { NOISE, SMOG } from '../raster/grids';
  import { rasterQueryRun } from '../raster/query-run';
  import { Raster } from '../raster/raster';
  import RasterMap from '../raster/RasterMap.svelte';

  const site = sample('k2-site');
  let grid = $state.raw(SMOG);
  let low = $state(40);
  const built = computed(
    () => site.current && { graph: site.current.graph, grid },
    ({ graph, grid }) => Raster.build(graph, grid, 2),
  );
  const found = computed(
    () => built.current && { raster: built.current, low },
    async ({ raster, low }) => {
      const query = queryOf(raster, 'cells', { low });
      const run = rasterQueryRun(raster, query, await raster.search(query));
      return run.frameAt(run.lastStep);
    },
  );
</script>

<section id="raster">
  <h2>With values, a block knows its lowest and highest</h2>
  <p>
    A map of smog has a number in each cell. Where is it 40 or more? Give each block its
    <b>lowest</b> and <b>highest</b> value. If they are equal, the block is not cut. If its highest
    is 30, the search <b>skips</b> it; if its lowest is 40, the search <b>takes</b> it whole. Only
    blocks on the boundary are entered. This is the <b>k²-raster</b>.
  </p>
  <p>
    Those two numbers are stored as differences from the parent’s, which are small when neighbours
    are alike. That is the bet. In noise, nearly every block holds both high and low values, so
    little is skipped, and the levels come on top of the cells.
  </p>
  {#if site.current && found.current}
    {@const { raster, query, marks, narration, score, counters } = found.current}
    <Toy
      task="Drag the limit, and watch the blocks that are skipped. Then try noise."
      outcome={narration}
      graph={site.current}
      settings={{ mode: 'cells', grid: raster.grid.id, low: query?.low, step: 'end' }}
    >
      {#snippet controls()}
        <Tabs
          label="Grid"
          value={grid.id}
          options={[
            [SMOG.id, 'Smog'],
            [NOISE.id, 'Noise'],
          ]}
          onchange={(id) => (grid = id === SMOG.id ? SMOG : NOISE)}
        />
        <Slider
          label="At least"
          value={low}
          values={raster.built.stops}
          isLive
          onchange={(next) => (low = next)}
        />
      {/snippet}
      <div class="beside">
        <div class="map"><RasterMap {raster} {marks} /></div>
        <div class="stack">
          <Bars
            title="Blocks or cells read"
            isToScale
            bars={[
              countBar('Search', Number(counters[0]?.value), true),
              countBar('Scan', cellCount(raster.area)),
            ]}
          />
          <Bars title={score.title} bars={score.bars} isToScale />
        </div>
      </div>
    </Toy>
  {/if}
  <p class="hint">The k²-raster is by Ladra, Paramá and Silva-Coira. This map is made up.</p>
</section>

<style>
  .map {
    position: relative;
    width: min(25rem, 100%);
    margin: 1.5rem auto 0;
    aspect-ratio: 1;
  }
</style>
