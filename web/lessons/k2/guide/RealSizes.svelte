<script lang="ts">
  import { count, counted, rounded } from '../../../engine/wording';
  import type { Document } from '../../../kit/document';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars from '../../../views/Bars.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import type { Tree } from '../tree.svelte';
  import { build, sizeBars, totalBits } from './trees';

  const { document, small }: { document: Document; small: Tree } = $props();

  let k = $state(2);
  const built = computed(
    () => k,
    (k) => build(document, { k }),
  );
</script>

<section id="size">
  <h2>On a real site, it takes a fraction of the space</h2>
  {#if built.current}
    {@const { tree } = built.current}
    {@const { t, l, directory } = tree.sizes.tree}
    <p>
      Counting from the start of a long T would be slow. So we also store a <b>directory</b>: at
      regular steps along T, the count of ones so far, in 32 bits. A rank is then one stored count
      and a short stretch of counting. Sizes now include the directory. With a count every {small
        .recipe.rankStep} bits, the {small.side}-page site needs {small.sizes.tree.directory / 32} of
      them beside its {small.length} bits: {totalBits(small)} against its matrix’s {small.sizes
        .matrix}. The real site has one every {tree.recipe.rankStep} bits.
    </p>
    <p>
      We have cut each side into 2. Cutting it into k gives k² children, hence the name, which start
      at rank × k². A larger k means fewer levels, but each 1 costs more bits.
    </p>
    <Toy
      task="This is the real site again. Change k."
      outcome="The tree has {counted(tree.levels.length, 'level')}. T takes {count(
        t,
      )} bits, L {count(l)} and the directory {count(directory)}: {count(
        totalBits(tree),
      )} in all. Lists take {rounded(
        tree.sizes.arrays / totalBits(tree),
      )} times as much, for one direction."
      graph={document}
      settings={{ k, step: 'end' }}
    >
      {#snippet controls()}
        <Slider
          label="k"
          value={k}
          values={[2, 3, 4, 8, 16]}
          isLive
          onchange={(next) => (k = next)}
        />
      {/snippet}
      <Bars title="Bits per edge" bars={sizeBars(tree)} isToScale />
    </Toy>
  {/if}
</section>
