<!-- Shows what would be stored, and where, and waits for a yes. -->
<script lang="ts">
  import { collections } from '../../../engine/store/collections.svelte';
  import Dialog from '../../../views/controls/Dialog.svelte';
  import Select from '../../../views/controls/Select.svelte';
  import Switch from '../../../views/controls/Switch.svelte';
  import { counted, shortened } from '../../../engine/wording';
  import type { Addition } from './addition';
  import PathsPreview from './PathsPreview.svelte';
  import { METHODS } from '../settings';
  import type { StoreActions } from './actions.svelte';

  const { addition, actions }: { addition: Addition; actions: StoreActions } = $props();

  /** No store's name is empty. */
  const NEW = '';

  const { title, preview, notices, choice } = $derived(addition);
  const paths = $derived(counted(preview.paths, 'path'));
  const stores = $derived((collections.listings ?? []).filter(({ contents }) => contents));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void actions.confirm();
  }
</script>

<Dialog title="Store {shortened(title, 40)}?" onclose={() => actions.cancel()}>
  <form class="text-form" onsubmit={submit}>
    <p>
      It gives <b>{paths}</b>, which make {counted(preview.pairs, 'pair')} in the P-Index.
    </p>
    {#if preview.paths > 0}<PathsPreview {preview} label="Paths to store" />{/if}
    {#each notices as notice, at (at)}<p class="hint">{notice}</p>{/each}
    {#if preview.split > 0}
      <p class="hint">Split {counted(preview.split, 'walk')} at a repeated node.</p>
    {/if}
    <div class="choices">
      {#if choice}
        <Select
          label="Read as"
          value={choice.reading}
          options={[
            ['paths', 'One path on each line'],
            ['edges', 'A graph'],
          ]}
          onchange={(reading) => actions.reread(choice.files, reading)}
        />
      {/if}
      {#if stores.length > 0}
        <Select
          label="Into"
          value={actions.target ?? NEW}
          options={[
            [NEW, 'A new collection'],
            ...stores.map(({ name }): [string, string] => [name, name]),
          ]}
          onchange={(name) => (actions.target = name === NEW ? undefined : name)}
        />
      {/if}
      {#if actions.target === undefined}
        <Select
          label="Build by"
          value={actions.method}
          options={METHODS}
          onchange={(method) => (actions.method = method)}
        />
        <Switch
          label="Keep the H-Index"
          checked={actions.keepsHIndex}
          onchange={(keeps) => (actions.keepsHIndex = keeps)}
        />
      {/if}
    </div>
    {#if actions.target === undefined}
      <p class="hint">
        Only the search “Look one change ahead” (pfs-h) needs the H-Index. A node in k paths adds up
        to k&nbsp;×&nbsp;(k&nbsp;−&nbsp;1) entries to it.
      </p>
    {/if}
    <div class="control-row">
      <button type="button" class="button" onclick={() => actions.cancel()}>Store nothing</button>
      <button class="button primary" disabled={preview.paths === 0}>
        {actions.target === undefined ? 'Store' : 'Add'}
        {paths}
      </button>
    </div>
  </form>
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 1rem;
  }
</style>
