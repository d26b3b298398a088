<script lang="ts">
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { variantRule } from '../wording';
  import SquareMatrix from './SquareMatrix.svelte';
  import { bitsOf, buildCells, marksOf } from './trees';

  const SIDE = 32;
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
  <h2>A solid block can end early too</h2>
  <p>
    Let the ones be water on a map. A lake is as dull as dry land, yet we cut it down to its cells.
    So call a blank block <b>white</b> and a full one <b>black</b>, and stop at both. One way is to
    <b>compress ones</b>: a black block is a 1 with four zeros below it, which can mean nothing
    else. That is five bits, and white still costs one.
  </p>
  <p>
    The other way gives each leaf <b>two bits</b>: a 0 in T, and its colour in a new string,
    <b>C</b>. Black saves three bits and white pays one, so this wins with fewer than three white
    leaves for each black one.
  </p>
  {#if built.current}
    {@const { document, tree } = built.current}
    {@const { plain, ones, twoBit } = tree.variants}
    <Toy
      task="Scatter puddles around the lake, until two bits lose."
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
        <Bars
          title="Bits, without the directory"
          isToScale
          bars={[
            countBar('Plain', plain),
            countBar('Ones', ones),
            countBar('Two bits', twoBit, true),
          ]}
        />
      </div>
    </Toy>
  {/if}
  <p class="hint">Both ways are by de Bernardo, Álvarez-García, Brisaboa, Navarro and Pedreira.</p>
</section>
