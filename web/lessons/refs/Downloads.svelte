<!-- The compressed lists as files: WebGraph's, or the similarity method's own. -->
<script lang="ts">
  import { Download } from '@lucide/svelte';
  import { SHAPE_WARNING } from '../../engine/services/refs-options';
  import { showFailure } from '../../kit/messages.svelte';
  import { session } from '../../kit/session.svelte';
  import { download } from '../../views/download';
  import type { Compression } from './compression';

  const { lists }: { lists: Compression } = $props();

  const EXTENSIONS = ['graph', 'properties', 'offsets', 'ef', 'ids'] as const;

  const stem = (): string => (session.document?.title ?? '').replace(/\.[\w.]+$/, '') || 'graph';

  async function save(name: string, content: Promise<Uint8Array | string>): Promise<void> {
    try {
      download(name, [(await content) as BlobPart]);
    } catch (error) {
      showFailure('Could not write the file', error);
    }
  }

  const saveBv = (extension: (typeof EXTENSIONS)[number]): Promise<void> =>
    save(
      `${stem()}.${extension}`,
      lists.ask('Writing the file', async (it) => (await it.files(lists.recipe))[extension]),
    );

  const saveSimilar = (isAnonymous: boolean): Promise<void> =>
    save(
      `${isAnonymous ? 'anonymous' : stem()}.similar`,
      lists.ask('Writing the file', (it) => it.similarFile(lists.recipe, isAnonymous)),
    );
</script>

{#if lists.recipe.method === 'similarity'}
  <p class="hint">Download as a .similar file, which opens here as a graph:</p>
  <div role="group" aria-label="The .similar file">
    <button type="button" class="button small" onclick={() => saveSimilar(false)}>
      <Download />With names
    </button>
    <button type="button" class="button small" onclick={() => saveSimilar(true)}>
      <Download />Without names
    </button>
  </div>
  <p class="hint">{SHAPE_WARNING}</p>
{:else}
  <p class="hint">Download as WebGraph’s BV files. The names are in .ids:</p>
  <div role="group" aria-label="BV files">
    {#each EXTENSIONS as extension (extension)}
      <button type="button" class="button small" onclick={() => saveBv(extension)}>
        <Download />.{extension}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
  }
</style>
