<script lang="ts">
  import { CirclePlus, Redo2, RotateCw, TextCursorInput, Trash2, Undo2, X } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { MOST_SMALL_NODES } from '../../engine/open-graph';
  import { textSource } from '../../engine/source';
  import IconButton from '../../views/controls/IconButton.svelte';
  import { dialogs } from '../dialogs.svelte';
  import { session } from '../../kit/session.svelte';
  import { editor } from './editor.svelte';
  import {
    freeId,
    freePlace,
    has,
    renamed,
    withEdgeToggled,
    withNode,
    withoutNode,
    type EditedGraph,
    type EditedEdge,
  } from './edited-graph';
  import EditorDrawing from './EditorDrawing.svelte';

  let panel = $state<HTMLElement>();
  let chosen = $state.raw<string | EditedEdge>();
  let newName = $state<string>();

  const edited = $derived(editor.edited);
  const exists = (part: typeof chosen): boolean =>
    !!edited &&
    (typeof part === 'string' ? has(edited, part) : edited.edges.some((edge) => edge === part));
  const selected = $derived(exists(chosen) ? chosen : undefined);
  const node = $derived(edited?.nodes.find(({ id }) => id === selected));

  $effect(() => {
    const { document } = session;
    if (document) untrack(() => void editor.follow(document));
  });
  $effect(() => panel?.focus());

  function change(make: (edited: EditedGraph) => EditedGraph | undefined): void {
    const next = edited && make(edited);
    if (next) editor.apply(next);
  }

  function remove(): void {
    change((from) =>
      typeof selected === 'string'
        ? withoutNode(from, selected)
        : selected && withEdgeToggled(from, selected),
    );
    panel?.focus();
  }

  const startRenaming = (): void => void (newName = node && (node.label || node.id));

  function rename(event: Event): void {
    event.preventDefault();
    const name = newName?.trim();
    if (!edited || !node || !name) return;
    if (!node.label && name !== node.id && has(edited, name))
      return void (editor.problem = `There is already a node called “${name}”.`);
    editor.apply(renamed(edited, node.id, name));
    [newName, chosen] = [undefined, undefined];
    panel?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const isInField =
      event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    const key = (event.ctrlKey || event.metaKey ? 'Control+' : '') + event.key.toLowerCase();
    const actions: Record<string, () => void> = {
      delete: remove,
      backspace: remove,
      f2: startRenaming,
      'Control+z': () => editor.travel(event.shiftKey ? 1 : -1),
      'Control+y': () => editor.travel(1),
    };
    if (key === 'escape') [newName, chosen] = [undefined, undefined];
    if (isInField || !actions[key]) return;
    event.preventDefault();
    actions[key]();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (it hears the keys of the controls in it) -->
<section class="card" aria-label="Editor" tabindex="-1" bind:this={panel} {onkeydown}>
  <header>
    <h2>Edit the graph</h2>
    {#if edited}
      <IconButton
        label="Add a node"
        icon={CirclePlus}
        onclick={() => change((from) => withNode(from, freePlace(from), freeId(from)))}
      />
      <IconButton
        label="Rename the node"
        icon={TextCursorInput}
        idle={!node}
        onclick={startRenaming}
      />
      <IconButton
        label="Add or remove a loop"
        icon={RotateCw}
        idle={!node}
        onclick={() => change((from) => node && withEdgeToggled(from, [node.id, node.id]))}
      />
      <IconButton label="Delete" icon={Trash2} idle={selected === undefined} onclick={remove} />
      <IconButton
        label="Undo"
        icon={Undo2}
        idle={!editor.canUndo}
        onclick={() => editor.travel(-1)}
      />
      <IconButton
        label="Redo"
        icon={Redo2}
        idle={!editor.canRedo}
        onclick={() => editor.travel(1)}
      />
    {/if}
    <IconButton label="Close the editor" icon={X} onclick={() => (dialogs.isEditorShown = false)} />
  </header>
  {#if edited}
    <div class="sides">
      <EditorDrawing
        {edited}
        bind:selected={() => selected, (part) => (chosen = part)}
        onrename={startRenaming}
      />
      <textarea
        aria-label="Edge list"
        spellcheck="false"
        wrap="off"
        value={editor.text}
        oninput={(event) => editor.type(event.currentTarget.value)}></textarea>
    </div>
    {#if newName !== undefined && node}
      <form onsubmit={rename}>
        <input
          aria-label="New name"
          required
          bind:value={newName}
          {@attach (input) => (input.focus(), input.select())}
        />
        <button class="button primary">Rename</button>
      </form>
    {/if}
    {#if editor.problem}
      <p class="hint problem" role="alert">{editor.problem}</p>
    {:else}
      <p class="hint">
        {#if node}
          Choose another node to add or remove the edge from {node.label || node.id} to it. F2 renames,
          Delete deletes.
        {:else if session.document?.graph.info.sequence === 'matrices'}
          A change makes one graph of all the matrices.
        {:else if session.document?.graph.info.sequence}
          A change keeps the graph, but not the order of its paths or operations.
        {:else}
          Click the ground for a node, and two nodes for an edge. Drag to move. Or the arrows and
          Enter; Shift and an arrow moves.
        {/if}
      </p>
    {/if}
  {:else if session.document?.graph.scale !== 'small'}
    <p>This graph is too large to edit: the editor holds up to {MOST_SMALL_NODES} nodes.</p>
    <button
      type="button"
      class="button"
      onclick={() => session.replace('New graph', textSource('0 1'))}
    >
      Start a new graph
    </button>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-height: 0;
    padding: 0.25rem 0.7rem 0.55rem;
    outline: none;
  }
  header {
    display: flex;
    align-items: center;
  }
  h2 {
    flex: 1;
    font-size: var(--text-small);
    font-weight: 650;
  }
  .sides {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 8.5rem;
    gap: 0.5rem;
  }
  textarea {
    padding-block: 0.3rem;
    font: var(--text-small) / 1.5 var(--font-mono);
    resize: none;
  }
  form {
    display: flex;
    gap: 0.4rem;
  }
  input {
    flex: 1;
  }
  .hint {
    min-height: 2.7rem;
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--danger);
  }
</style>
