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
  import { GRADIENT } from '../raster/ramp';
  import { Raster } from '../raster/raster';
  import RasterMap from '../raster/RasterMap.svelte';
  import { perCell, spanNamer, valueName } from '../raster/wording';
  import { sizeOf } from '../wording';

  const VERDICTS = { skip: 'Skipped', take: 'Taken', descend: 'Entered' };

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
      const search = await raster.search(query);
      const run = rasterQueryRun(raster, query, search);
      const visits = search.trace.events
        .filter((event) => event.type === 'visit')
        .sort((one, other) => other.node.block.side - one.node.block.side);
      const spanOf = spanNamer(search.values);
      const examples = Object.entries(VERDICTS).flatMap(([wanted, name]) => {
        const node = visits.find(({ verdict }) => verdict === wanted)?.node;
        return node ? { name, size: sizeOf(node.block.side), span: spanOf(node) } : [];
      });
      return { ...run.frameAt(run.lastStep), examples };
    },
  );
</script>

<section id="raster">
  <h2>In a k²-raster, a block knows its lowest and highest</h2>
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
    {@const { raster, query, marks, narration, score, counters, examples } = found.current}
    {@const { stops, facts } = raster.built}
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
        <div>
          <div class="map"><RasterMap {raster} {marks} /></div>
          <p class="key">
            {valueName(stops[0])}<span style:background={GRADIENT}></span>{valueName(stops.at(-1))}
          </p>
          <p class="key">Faded blocks are skipped, and framed ones taken.</p>
        </div>
        <div class="stack">
          <table>
            <thead>
              <tr>
                <th scope="col">Largest block</th><th scope="col">Size</th><th scope="col">
                  Lowest to highest
                </th>
              </tr>
            </thead>
            <tbody>
              {#each examples as { name, size, span } (name)}
                <tr><td>{name}</td><td>{size}</td><td>{span}</td></tr>
              {/each}
            </tbody>
          </table>
          <Bars
            title="Blocks or cells read"
            isToScale
            bars={[
              countBar('Search', Number(counters[0]?.value), true),
              countBar('Scan', cellCount(raster.area)),
            ]}
          />
          <Bars
            title={score.title}
            bars={score.bars}
            isToScale
            footnote="A plain grid spends {perCell(
              raster,
              facts.size.plain,
            )} bits on every cell, enough to tell its {facts.distinct} values apart."
          />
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
  .key {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
    margin: 0.2rem 0 0;
    color: var(--ink-soft);
    font-size: var(--text-tiny);
  }
  .key span {
    width: 10rem;
    height: 0.65rem;
    border-radius: 0.15rem;
  }
  table {
    font-size: var(--text-small);
  }
</style>
