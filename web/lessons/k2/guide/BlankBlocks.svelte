<script lang="ts">
  import { count, percent } from '../../../engine/wording';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import { perEdge, sizeOf } from '../wording';
  import SquareMatrix from './SquareMatrix.svelte';
  import { plainMarks, type Built } from './trees';

  const { document, tree }: Built = $props();

  let side = $state(32);
  const { nodes, edges } = $derived(tree.graph.info);
  const { depth, ones } = $derived(
    tree.levels.find((level) => level.side === side) ?? { depth: 0, ones: 0 },
  );
  const blocks = $derived(Math.ceil(nodes / side) ** 2);
</script>

<section id="matrix">
  <h2>A matrix answers both ways, but is almost all blank</h2>
  <p>
    An <b>adjacency matrix</b> has a row and a column for each page. The cell in row a and column b is
    1 if a links to b, and 0 if not. So a page’s row says where it links to, and its column says who links
    to it.
  </p>
  <p>
    The price is a bit for every <i>pair</i> of pages: {count(tree.sizes.matrix)} bits, or
    {perEdge(tree, tree.sizes.matrix)} per edge. Only {percent(edges, tree.sizes.matrix)} of them are
    ones, drawn dark below. And they are not spread evenly. They crowd in patches and stripes, with large
    blank areas between.
  </p>
  <Toy
    task="Cut the real site’s matrix into square blocks of different sizes. Blocks that hold a link are tinted."
    outcome="Of the {count(blocks)} blocks of {sizeOf(side)} cells, {percent(
      blocks - ones,
      blocks,
    )} are wholly blank. The matrix pays {count(side ** 2)} bits for each of those."
    graph={document}
    settings={{ step: depth + 1 }}
  >
    {#snippet controls()}
      <Slider
        label="Block size"
        value={side}
        values={[8, 16, 32, 64, 128, 256]}
        format={sizeOf}
        isLive
        onchange={(next) => (side = next)}
      />
    {/snippet}
    <SquareMatrix {tree} marks={{ ...plainMarks(tree), tint: tree.densityTo(depth) }} />
  </Toy>
</section>
