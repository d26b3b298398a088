<script lang="ts">
  import BoardToy from '../../../kit/board/BoardToy.svelte';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import { boardRunOf } from '../board-runs';
  import { compress } from './records';

  const real = sample('rust-docs');
  const runs = computed(
    () => real.current,
    async (document) => {
      const { lists } = await compress(document);
      return {
        document,
        offsets: await boardRunOf(lists, 'offsets'),
        codes: await boardRunOf(lists, 'codes'),
      };
    },
  );
</script>

<section id="offsets">
  <h2>Offsets only rise, so their high bits are nearly free</h2>
  <p>
    Records differ in length, so we store where each one starts: its <b>offset</b>. At 32 bits each,
    the offsets could outweigh the records.
  </p>
  <p>
    Split each offset in two. Its low bits look random, so we keep them as they are. We take off so
    many that the high part rises by about 1 for an average record. Then we store only those rises,
    in a <b> bitmap </b>: a 0 for each step up, then a 1. High parts 0, 1, 1, 3 become 1 01 1 001.
    So offset number i has its 1 at position i plus its high part. To read it back, find that 1 and
    subtract i from its position.
  </p>
  {#if runs.current}
    <BoardToy
      task="Store the first offsets, then read one back."
      run={runs.current.offsets}
      graph={runs.current.document}
      settings={{ mode: 'offsets' }}
    />
  {/if}
</section>

<section id="huffman">
  <h2>A code made for this graph beats a guess</h2>
  <p>
    γ and its cousin ζ₃ are guesses at how common each gap is. But we have the graph, so we can
    count. A <b>Huffman code</b> gives the commonest gaps the shortest strings of bits, or
    <b>words</b>. To build it, keep joining the two rarest. With counts of 8, 4, 2 and 1, join 1 and
    2, then that and 4, then that and 8. Each join adds a bit to its members, so they get 0, 10, 110
    and 111. No word starts another, so none needs an end mark.
  </p>
  <p>The code must be stored too, so large gaps share a word, and plain bits say which is meant.</p>
  {#if runs.current}
    <BoardToy
      task="Price the commonest gaps in all three codes."
      run={runs.current.codes}
      graph={runs.current.document}
      settings={{ mode: 'codes' }}
    />
  {/if}
  <p class="hint">
    The offsets are by Elias and Fano. The fitted codes follow Zuckerli, by Versari, Comsa, Conte
    and Grossi.
  </p>
</section>
