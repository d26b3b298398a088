<!-- Runs a search on a stored collection, and shows how few of its lists that took. -->
<script lang="ts">
  import { capitalised, count, counted } from '../../engine/wording';
  import type { StoredQuestion } from '../../engine/store/types';

  interface Props {
    store: string;
    question: StoredQuestion;
    /** The paths and pairs that the store had when it was drawn, to tell if it has changed since. */
    drawnSize: number;
    showsAnswer: boolean;
  }

  const { store, question, drawnSize, showsAnswer }: Props = $props();

  const NO_H_INDEX = 'reads the H-Index';

  // Frames change with every step, but only a new question needs a new search.
  const asked = $derived(JSON.stringify([store, question]));
  const searching = $derived.by(async () => {
    const [name, question] = JSON.parse(asked) as [string, StoredQuestion];
    const { collections } = await import('../../engine/store/collections.svelte');
    return collections.search(name, question);
  });
</script>

<section aria-label="Read from the store, by {question.search}">
  <h3>Read from the store <span>{question.search}</span></h3>
  {#await searching}
    <p data-settling>Searching {store}…</p>
  {:then { read, contents, route }}
    <dl>
      <div>
        <dt>P-Index lists</dt>
        <dd><b>{count(read.p)}</b> of {count(contents.nodes)}</dd>
      </div>
      <div>
        <dt>paths</dt>
        <dd><b>{count(read.paths)}</b> of {count(contents.paths)}</dd>
      </div>
      <div>
        <dt>L-Index lists</dt>
        <dd><b>{count(read.l)}</b></dd>
      </div>
      {#if question.search === 'pfs-h'}
        <div>
          <dt>H-Index lists</dt>
          <dd><b>{count(read.h)}</b></dd>
        </div>
      {/if}
    </dl>
    {#if showsAnswer}
      <p>The store’s answer: {route ? `a path of ${counted(route.length, 'node')}` : 'no path'}.</p>
    {/if}
    {#if contents.paths + contents.pPairs !== drawnSize}
      <p>The store has changed since it was drawn. Open it again to see how.</p>
    {:else if contents.nextPath > contents.paths}
      <p>Removed paths leave no gaps in the numbers drawn here.</p>
    {/if}
  {:catch error}
    <p>{capitalised((error as Error).message || 'cancelled')}.</p>
    {#if (error as Error).message.includes(NO_H_INDEX)}
      <p>Store the paths again with “Keep the H-Index” on.</p>
    {/if}
  {/await}
</section>

<style>
  h3 {
    font-size: var(--text-small);
    font-weight: 650;
  }
  span,
  p,
  dt {
    color: var(--ink-soft);
    font-size: var(--text-tiny);
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 0.7rem;
  }
  div {
    display: flex;
    flex-direction: column-reverse;
  }
  dd {
    font-size: var(--text-small);
    line-height: 1.2;
  }
</style>
