<script lang="ts">
  import BoardToy from '../../../kit/board/BoardToy.svelte';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import { boardRunOf } from '../board-runs';

  const ORDERING = { mode: 'order', order: 'random' } as const;
  const SHARING = { mode: 'compact', order: 'file' } as const;

  const [real, tiles] = [sample('rust-docs'), sample('k2-tiles')];
  const ordering = computed(
    () => real.current,
    ({ graph }) => boardRunOf(graph, ORDERING),
  );
  const sharing = computed(
    () => tiles.current,
    ({ graph }) => boardRunOf(graph, SHARING),
  );
  // Their toys bring the raster's code, which the rest of the guide does without.
  const variants = computed(
    () => true,
    () => import('./Variants.svelte'),
  );
</script>

<section id="gathering">
  <h2>A good order can be found</h2>
  <p>
    Not every graph comes in a useful order, so let us shuffle the pages and search for one. First
    we <b>group</b> them. Each page starts alone, and joins a group where it has many neighbours and
    few <b>strangers</b>, which are pages that it has no link with. Each pass minds strangers less,
    so groups tend to grow. A group’s members get consecutive numbers. Then we <b>halve</b>: cut the
    order in two, swap pages until each page’s neighbours lie mostly in one half, and repeat within
    each half.
  </p>
  <p>
    There is a catch. If you still need the old page numbers, you must store them too, and that can
    cost more than the new order saves.
  </p>
  {#if real.current && ordering.current}
    <BoardToy
      task="Step on, and watch the ones gather."
      run={ordering.current}
      graph={real.current}
      settings={ORDERING}
    />
  {/if}
</section>

<section id="vocabulary">
  <h2>A block that repeats is stored once</h2>
  <p>
    Pages from one template link alike, so the same 4×4 blocks come again and again. The <b>
      compact tree
    </b>
    stops cutting at those, so here a <b>leaf</b> is a 4×4 block. It lists each pattern once in a
    <b>vocabulary</b>, commonest first, and writes each leaf as its number there.
  </p>
  <p>
    Small numbers should be short, yet we must find leaf 900 without reading 900 others. So we cut
    each number up. Five is 101 in binary: its last bit goes in a first row, level 1, with a mark
    that says there is more. The rest goes in level 2, which holds only marked numbers. To find it
    there, count the marks before its own.
  </p>
  {#if tiles.current && sharing.current}
    <BoardToy
      task="Fill the vocabulary, then watch one leaf being looked up."
      run={sharing.current}
      graph={tiles.current}
      settings={SHARING}
    />
  {/if}
  <p class="hint">
    The vocabulary and its codes are by Brisaboa, Ladra and Navarro; the orders by Boldi and others,
    and by Dhulipala and others.
  </p>
</section>

{#if variants.current}<variants.current.default />{/if}
