<script lang="ts">
  import { currentTask } from '../engine/backend.svelte';

  const task = $derived(currentTask());
</script>

{#if task}
  <div class="card">
    <label>
      {task.label}…
      {#if task.backend.share === undefined}<progress></progress>{:else}<progress
          value={task.backend.share}
        ></progress>{/if}
    </label>
    <button type="button" class="button" onclick={() => task.backend.cancel()}>Cancel</button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 1rem;
    padding: 0.6rem 0.9rem;
    box-shadow: var(--shadow);
  }
  label {
    flex: 1;
    overflow-wrap: anywhere;
  }
  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
</style>
