<script lang="ts">
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars from '../../../views/Bars.svelte';
  import CellRow from '../../../views/CellRow.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { variantBars } from '../variant-bars';
  import { variantRule } from '../wording';
  import SquareMatrix from './SquareMatrix.svelte';
  import { bitsOf, buildCells, marksOf } from './trees';

  const SIDE = 32;
  /** Enough of T to reach the lake’s first full blocks. */
  const SHOWN_BITS = 24;
  const CELLS = range(0, SIDE * SIDE);
  const isLake = (cell: number): boolean =>
    Math.hypot(Math.floor(cell / SIDE) - 8.5, (cell % SIDE) - 9.5) < 6.2;
  const PUDDLES = new Random(1).sample(CELLS.filter((cell) => !isLake(cell)));

  let puddles = $state(0);
  const built = computed(
    () => puddles,
    (count) =>
      buildCells(SIDE, [...CELLS.filter(isLake), ...PUDDLES.slice(0, count)], {
        variant: 'two-bit',
      }),
  );
</script>

<section id="colours">
  <h2>Compress ones and two-bit leaves stop at full blocks too</h2>
  <p>
    Let the ones be water on a map. A lake is as dull as dry land, so stop at <b>full</b> blocks as
    well as <b>empty</b> ones. Here a leaf is a block of either kind.
  </p>
  <p>
    <b>Compress ones</b> writes a full block as a 1 with four zeros below, which can mean nothing else.
    Full costs five bits, and empty one.
  </p>
  <p>
    <b>Two-bit leaves</b> write both as a 0 in T, and add a bit to a new string, <b>C</b>: 1 for
    full, 0 for empty. Both cost two bits. So each full block saves three bits, and each empty block
    pays one more.
  </p>
  {#if built.current}
    {@const { document, tree } = built.current}
    {@const first = bitsOf(tree).slice(0, SHOWN_BITS)}
    <Toy
      task="Scatter puddles around the lake, until two-bit leaves lose."
      outcome={variantRule(tree)}
      graph={document}
      settings={{ variant: 'two-bit', step: 'end' }}
    >
      {#snippet controls()}
        <Slider
          label="Puddles"
          value={puddles}
          values={[0, 2, 4, 8, 16, 32, 64]}
          isLive
          onchange={(next) => (puddles = next)}
        />
      {/snippet}
      <div class="beside">
        <SquareMatrix {tree} marks={marksOf(tree, bitsOf(tree))} />
        <Bars title="Bits, without the directory" isToScale bars={variantBars(tree)} />
      </div>
      <CellRow
        label="The first {SHOWN_BITS} bits of T"
        groupLength={tree.groupLength}
        cells={first.map(({ bit, full, position }) => ({
          text: Number(bit),
          tone: bit ? undefined : full ? 'done' : 'removed',
          note: position,
        }))}
      />
      <CellRow
        label="C has a bit for each of those 0s"
        cells={first
          .filter(({ bit }) => !bit)
          .map(({ full, position }) => ({
            text: Number(full),
            tone: full ? 'done' : 'removed',
            note: position,
          }))}
      />
    </Toy>
  {/if}
  <p class="hint">Both ways are by de Bernardo, Álvarez-García, Brisaboa, Navarro and Pedreira.</p>
</section>
