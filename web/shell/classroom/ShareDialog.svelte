<script lang="ts">
  import type { Player } from '../../player/player.svelte';
  import Dialog from '../../views/controls/Dialog.svelte';
  import { download, fileStem } from '../../views/download';
  import { clamp } from '../../views/geometry';
  import { closeDialog } from '../dialogs.svelte';
  import { isLocal } from '../documents/links';
  import { workspaceFile } from '../documents/workspace-file';
  import { addressOf, route, type Parameters } from '../../kit/router.svelte';
  import { session } from '../../kit/session.svelte';
  import CopyField from './CopyField.svelte';
  import LocalNote from './LocalNote.svelte';

  const { player, parameters, title }: { player: Player; parameters: Parameters; title: string } =
    $props();

  let first = $derived(player.step === player.lastStep ? 0 : player.step);
  let last = $derived(player.lastStep);
  let isSaving = $state(false);

  const site = location.href.replace(/#.*/s, '');
  const snippet = $derived.by(() => {
    const from = clamp(Math.floor(first) || 0, 0, player.lastStep);
    const steps = `${from}-${clamp(Math.floor(last) || 0, from, player.lastStep)}`;
    const src =
      site + addressOf(route.name, { embed: true, steps, ...parameters, step: undefined });
    const attribute = (text: string): string =>
      text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    return `<iframe src="${attribute(src)}" title="Graphfold: ${attribute(title)}" width="1000" height="640"></iframe>`;
  });

  async function saveWorkspace(): Promise<void> {
    const { document } = session;
    if (!document) return;
    isSaving = true;
    const file = await workspaceFile(
      document,
      addressOf(route.name, { ...parameters, graph: undefined }),
    );
    download(`${fileStem(document.title)}.graphfold`, [file]);
    isSaving = false;
  }
</script>

<Dialog title="Share" width={40} onclose={closeDialog}>
  <div class="dialog-parts">
    {#if isLocal(parameters.graph ?? '')}
      <p>This graph is too large for a link. Send the workspace file instead.</p>
    {:else}
      <h3>Link</h3>
      <p class="hint">
        It opens this very step{parameters.graph?.startsWith('~')
          ? ', and holds the graph itself'
          : ''}.
      </p>
      <CopyField label="Link" text={site + addressOf(route.name, parameters)} />
      <LocalNote />
      <h3>Embed</h3>
      <div class="control-row hint">
        The stage and the player alone, from step
        <input
          type="number"
          aria-label="First step"
          min="0"
          max={player.lastStep}
          bind:value={first}
        />
        to
        <input
          type="number"
          aria-label="Last step"
          min="0"
          max={player.lastStep}
          bind:value={last}
        />
      </div>
      <CopyField label="Snippet" text={snippet} />
    {/if}
    <h3>Workspace file</h3>
    <div class="control-row">
      <button type="button" class="button" disabled={isSaving} onclick={saveWorkspace}>
        {isSaving ? 'Packing…' : 'Save the workspace'}
      </button>
      <span class="hint">
        The graph, the settings and the step. Drop it on the page to open it.
      </span>
    </div>
  </div>
</Dialog>

<style>
  input {
    width: 5.5rem;
    color: var(--ink);
  }
</style>
