<script lang="ts">
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Guide from '../../../kit/guide/Guide.svelte';
  import Further from './Further.svelte';
  import Chains from './Chains.svelte';
  import Codes from './Codes.svelte';
  import Copying from './Copying.svelte';
  import Cycles from './Cycles.svelte';
  import Gaps from './Gaps.svelte';
  import NothingShared from './NothingShared.svelte';
  import { compress } from './records';
  import Runs from './Runs.svelte';
  import SimilarPages from './SimilarPages.svelte';
  import WholeRecord from './WholeRecord.svelte';

  const [small, real] = [sample('refs-pages'), sample('rust-docs')];
  const smallLists = computed(() => small.current, compress);
  const realLists = computed(() => real.current, compress);
</script>

{#snippet sections()}<Further />{/snippet}

<Guide
  further={{
    about: 'small offsets, and codes made for one graph',
    ids: ['offsets', 'huffman'],
    sections,
  }}
  title="References: say only what is new"
  lead="A web crawl is too large for memory as plain lists of links. You will shrink each list to a few bits per link, and still read it without unpacking the rest."
>
  {#if smallLists.current && realLists.current}
    <SimilarPages {...realLists.current} />
    <Codes {...smallLists.current} />
    <Gaps />
    <Copying {...smallLists.current} />
    <Runs />
    <WholeRecord {...smallLists.current} />
    <Chains {...realLists.current} />
    <Cycles {...smallLists.current} />
    <NothingShared document={realLists.current.document} />
  {/if}
  {#snippet summary()}
    <p>
      <b>Why it works.</b> Nearby pages link to the same places, and to places near themselves. So what
      is new in a list can be said in a few small numbers, and small numbers get short codes.
    </p>
    <p>
      <b>By hand.</b> Choose an earlier list. Mark which of its links to copy, and keep the lengths of
      the runs of marks. Of the other links, store each run of four or more as an interval, and the rest
      as gaps. Our γ counts from 0: write n + 1 in binary, after a zero for each digit but the first.
      Those last gaps use ζ₃.
    </p>
    <p>
      <b>The trade.</b> A list may copy from any of the few before it, its window. The list that it copies
      may be a copy too: a deeper chain is smaller, and slower to read.
    </p>
    <p>
      <b>When it loses.</b> When lists have nothing in common, when speed matters more than space,
      and when you need to know who links <i>to</i> a page.
    </p>
    <p class="hint">
      The record and ζ codes are from WebGraph, by Paolo Boldi and Sebastiano Vigna (2004). γ is
      Peter Elias’s. Copying from any list follows Szkandera (2022).
    </p>
  {/snippet}
</Guide>
