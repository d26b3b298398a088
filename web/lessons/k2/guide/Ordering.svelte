<script lang="ts">
  import type { Order } from '../../../engine/types';
  import type { Document } from '../../../kit/document';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars from '../../../views/Bars.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { count } from '../../../engine/wording';
  import { perEdge } from '../wording';
  import SquareMatrix from './SquareMatrix.svelte';
  import { build, plainMarks, sizeBars, totalBits } from './trees';

  const { document }: { document: Document } = $props();

  let order = $state<Order>('file');
  const built = computed(
    () => order,
    (order) => build(document, { order }),
  );
</script>

<section id="order">
  <h2>The saving comes from the order of the pages</h2>
  <p>
    Why do the ones crowd together? The pages are numbered in the order of their addresses. So pages
    of one folder get nearby numbers, and they link to each other and to the same few places.
  </p>
  <p>
    Shuffle the numbers, and it is the very same graph, but its ones are strewn about. Fewer blocks
    are blank, and fewer links share a block. If your graph comes in no useful order, number its
    nodes as a breadth-first search finds them: that puts neighbours close together again.
  </p>
  {#if built.current}
    {@const { tree } = built.current}
    <Toy
      task="Number the same pages in three ways."
      outcome="The same {count(tree.graph.info.edges)} links now take {perEdge(
        tree,
        totalBits(tree),
      )} bits each. The lists and the matrix do not care about the order."
      graph={document}
      settings={{ order, step: 'end' }}
    >
      {#snippet controls()}
        <Tabs
          label="Order"
          value={order}
          options={[
            ['file', 'By address'],
            ['random', 'Shuffled'],
            ['bfs', 'Breadth first'],
          ]}
          onchange={(next) => (order = next)}
        />
      {/snippet}
      <div class="beside">
        <SquareMatrix {tree} marks={plainMarks(tree)} />
        <Bars title="Bits per edge" bars={sizeBars(tree)} />
      </div>
    </Toy>
  {/if}
</section>
