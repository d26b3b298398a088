<!-- Builds the structure that "My graph" recommends again, and saves it as a file. -->
<script lang="ts">
  import { Download } from '@lucide/svelte';
  import { withCompact } from '../../engine/compact-client';
  import { extensionOf, usualRecipe } from '../../engine/structures';
  import type { Saveable } from '../../engine/wasm/bench';
  import type { Document } from '../../kit/document';
  import { showFailure } from '../../kit/messages.svelte';
  import { download, fileStem } from '../../views/download';

  const { structure, document }: { structure: Saveable; document: Document } = $props();

  async function save(): Promise<void> {
    const [{ kind, k, ones, order }, { graph, title }] = [structure, document];
    try {
      const bytes = await withCompact(graph, 'Building the structure', (service) =>
        service.save(usualRecipe(kind, k, ones), order),
      );
      download(`${fileStem(title)}.${extensionOf(kind)}`, [bytes as BlobPart]);
    } catch (error) {
      showFailure('Could not save the structure', error);
    }
  }
</script>

<p class="control-row">
  <button type="button" class="button" onclick={save}><Download />Save “{structure.name}”</button>
  <span class="hint">
    The file also holds the nodes’ names. The page and the command open it, and a JavaScript program
    calls <code>loadStructure</code>.
  </span>
</p>
