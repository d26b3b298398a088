<script lang="ts">
  import { Download, Minus, Plus, Search, Trash2, Undo2 } from '@lucide/svelte';
  import type { Listing } from '../../../engine/store/store-service';
  import Dialog from '../../../views/controls/Dialog.svelte';
  import { capitalised, counted } from '../../../engine/wording';
  import { pickFiles } from '../../../views/pick-files';
  import RemovalDialog from './RemovalDialog.svelte';
  import type { StoreActions } from './actions.svelte';
  import { byteSize } from '../wording';

  const { listing, actions }: { listing: Listing; actions: StoreActions } = $props();

  const { name, size, contents, before, problem } = $derived(listing);
  const gained = $derived(contents && before ? contents.paths - before.paths : 0);
  let asking = $state<'remove' | 'delete'>();

  const close = (): void => (asking = undefined);
</script>

<div class="row" role="group" aria-label={name}>
  <p>
    <b>{name}</b>
    {#if contents}
      <span class="hint">
        {counted(contents.paths, 'path')} · {counted(contents.nodes, 'node')} ·
        {counted(contents.pPairs + contents.lPairs, 'pair')} ·
        {#if contents.hPairs !== undefined}{counted(
            contents.hPairs,
            'H-Index entry',
            'H-Index entries',
          )} ·{/if}
        {byteSize(size)}
      </span>
    {:else}
      <span class="hint problem">{capitalised(problem ?? '')}.</span>
    {/if}
  </p>
  <div class="buttons">
    {#if gained !== 0}
      <button type="button" class="button small" onclick={() => actions.undo(listing)}>
        <Undo2 />Undo {gained > 0 ? 'adding' : 'removing'}
        {counted(Math.abs(gained), 'path')}
      </button>
    {/if}
    {#if contents}
      {#if contents.paths > 0}
        <button type="button" class="button small" onclick={() => actions.search(name)}>
          <Search />Search
        </button>
      {/if}
      <button
        type="button"
        class="button small"
        onclick={() => pickFiles((files) => actions.take(files, name))}
      >
        <Plus />Add file
      </button>
      <button type="button" class="button small" onclick={() => (asking = 'remove')}>
        <Minus />Remove
      </button>
    {/if}
    <button type="button" class="button small" onclick={() => actions.download(name)}>
      <Download />Download
    </button>
    <button type="button" class="button small" onclick={() => (asking = 'delete')}>
      <Trash2 />Delete
    </button>
  </div>
</div>

{#if asking === 'remove'}
  <RemovalDialog {name} onremove={(paths) => actions.removePaths(name, paths)} onclose={close} />
{:else if asking === 'delete'}
  <Dialog title="Delete {name}?" width={28} onclose={close}>
    <div class="text-form">
      <p>
        Its paths and indexes are deleted from this browser. Only a downloaded copy can bring them
        back.
      </p>
      <div class="control-row">
        <button type="button" class="button" onclick={() => actions.download(name)}>
          Download a copy
        </button>
        <button
          type="button"
          class="button primary"
          onclick={() => (actions.delete(name), close())}
        >
          Delete for good
        </button>
      </div>
    </div>
  </Dialog>
{/if}

<style>
  .row,
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem;
  }
  .row {
    padding: 0.4rem 0.3rem;
    border-top: 1px solid var(--line);
  }
  .row p {
    flex: 1 1 16rem;
    overflow-wrap: anywhere;
  }
  .hint {
    display: block;
  }
</style>
