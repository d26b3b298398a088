<!-- How far an export has come, or why it failed. Closing its dialog cancels it. -->
<script lang="ts">
  import type { ExportJob } from './export-job.svelte';

  const { job }: { job: ExportJob } = $props();

  $effect(() => () => job.cancel());
</script>

{#if job.isRunning}
  <div class="control-row">
    <progress aria-label="Exporting" value={job.progress}></progress>
    <button type="button" class="button" onclick={() => job.cancel()}>Cancel</button>
  </div>
{/if}
{#if job.problem}<p class="problem" role="alert">{job.problem}</p>{/if}

<style>
  progress {
    flex: 1;
    min-width: 6rem;
  }
</style>
