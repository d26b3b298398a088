<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Guide from '../../../kit/guide/Guide.svelte';
  import Further from './Further.svelte';
  import BlankBlocks from './BlankBlocks.svelte';
  import Cutting from './Cutting.svelte';
  import ListsOneWay from './ListsOneWay.svelte';
  import Ordering from './Ordering.svelte';
  import Painting from './Painting.svelte';
  import Ranking from './Ranking.svelte';
  import RealSizes from './RealSizes.svelte';
  import RowsAndColumns from './RowsAndColumns.svelte';
  import Scattering from './Scattering.svelte';
  import { build } from './trees';

  const [small, real] = [sample('k2-site'), sample('rust-docs')];
  const smallTree = computed(() => small.current, build);
  const realTree = computed(() => real.current, build);
</script>

{#snippet sections()}<Further />{/snippet}

<Guide
  further={{
    about:
      'good orders, repeated blocks, compress ones and two-bit leaves, several matrices, and the k²-raster',
    ids: ['gathering', 'vocabulary', 'colours', 'matrices', 'raster'],
    sections,
  }}
  title="The k²-tree: a matrix without its blanks"
  lead="A search engine keeps billions of links, and must follow them both ways. You will build a structure that does so in a few bits for each link."
>
  {#if smallTree.current && realTree.current}
    <ListsOneWay {...realTree.current} />
    <BlankBlocks {...realTree.current} />
    <Cutting {...smallTree.current} />
    <Painting />
    <Ranking {...smallTree.current} />
    <RowsAndColumns {...smallTree.current} />
    <RealSizes document={realTree.current.document} small={smallTree.current.tree} />
    <Ordering document={realTree.current.document} />
    <Scattering />
  {/if}
  {#snippet summary()}
    <p>
      <b>Why it works.</b> Real links crowd together. One 0 dismisses a blank block of any size, and links
      that lie close share the bits above them.
    </p>
    <p>
      <b>By hand.</b> Cut into four. Write a bit for each part: top left, top right, bottom left, bottom
      right. Then cut the parts that got a 1, in the order of their bits. To go down from the 1 at position
      x, count the ones in T up to and including x, and multiply by 4.
    </p>
    <p>
      <b>When it loses.</b> When the ones are both scattered and many, and whenever speed matters more
      than space.
    </p>
    <p>
      <b>Variants.</b> Compress ones and two-bit leaves stop at full blocks too. The compact tree stores
      a repeated block once. The k²-raster holds values, with each block’s lowest and highest.
    </p>
    <p class="hint">The k²-tree is by Nieves Brisaboa, Susana Ladra and Gonzalo Navarro (2009).</p>
  {/snippet}
</Guide>
