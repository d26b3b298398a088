<script lang="ts">
  import { count, rounded } from '../../../engine/wording';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars from '../../../views/Bars.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { inOrder, withCompressors } from '../ordered';
  import Picture from '../Picture.svelte';

  const site = sample('rust-docs');
  let order = $state<'file' | 'random'>('file');
  const result = computed(
    () => site.current && { document: site.current, order },
    async ({ document, order }) => {
      const ordered = await inOrder(document.graph, order, 'baseline');
      const [baseline] = await withCompressors(document.graph, 'Compressing', (it) =>
        it.contest(order, ['baseline']),
      );
      return { document, order, ordered, bits: baseline?.bits ?? 0 };
    },
  );
</script>

<section id="bet">
  <h2>A compressor is a bet on one kind of regularity</h2>
  <p>
    A website is a graph: each page is a node, with a <b>list</b> of the nodes that it links to. Its
    <b>matrix</b> has a 1 in row A and column B if B is in A’s list.
  </p>
  <p>
    The obvious way stores every entry at the same width. Our <b>baseline</b> stores gaps: 900&nbsp;901&nbsp;905
    becomes 900,&nbsp;+1,&nbsp;+4, and small gaps get short codes. That bets on close numbers. It pays
    on a large site, but not on a dozen nodes, whose numbers are short anyway. So our small toys show
    the plain matrix too.
  </p>
  <p>
    No code can shorten every graph, so every compressor bets on something, and loses when it is
    wrong.
  </p>
  {#if result.current}
    {@const { document, ordered, bits } = result.current}
    {@const { nodes, edges } = document.graph.info}
    {@const [width, each] = [Math.ceil(Math.log2(nodes)), bits / edges]}
    <Toy
      task="These are the pages of Rust’s documentation. Shuffle their numbers, which changes no link."
      outcome="With {count(
        nodes,
      )} pages, a full-width number has {width} bits. The baseline’s gaps take {rounded(
        each,
      )} bits per edge."
      graph={document}
      settings={{ order: result.current.order }}
    >
      {#snippet controls()}
        <Tabs
          label="Order"
          value={order}
          options={[
            ['file', 'Sorted by web address'],
            ['random', 'Shuffled'],
          ]}
          onchange={(it) => (order = it)}
        />
      {/snippet}
      <div class="beside">
        <div class="square"><Picture {ordered} /></div>
        <Bars
          title="Bits per edge"
          bars={[
            { label: 'Full width', value: width, text: String(width) },
            { label: 'Baseline', value: each, text: rounded(each), isOurs: true },
          ]}
        />
      </div>
    </Toy>
  {/if}
  <Question
    prompt="Why do gaps take more bits once the pages are shuffled?"
    right={[
      'Linked pages no longer have close numbers',
      'The graph is the same, but the regularity that gaps bet on is gone. Others are still there.',
    ]}
    wrong={[
      [
        'The lists have become longer',
        'Every page keeps its links. Only the numbers of the pages change.',
      ],
      [
        'The lists are no longer sorted, so gaps can be negative',
        'Each list is sorted again by the new numbers. How far apart are its entries then?',
      ],
    ]}
  />
</section>

<style>
  .square {
    position: relative;
    width: min(20rem, 100%);
    margin: 1.5rem auto 0;
    aspect-ratio: 1;
  }
</style>
