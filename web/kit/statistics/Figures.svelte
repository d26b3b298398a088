<!-- Figures, each with a line on what it means. -->
<script lang="ts">
  const { rows }: { rows: [name: string, value: string, meaning: string][] } = $props();
</script>

<dl>
  {#each rows as [name, value, meaning] (name)}
    <div>
      <dt>{name}</dt>
      <dd class="value">{value}</dd>
      <dd class="meaning">{meaning}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    column-gap: 1rem;
    padding: 0.25rem 0;
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
  dt,
  .value {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .meaning {
    grid-column: 1 / -1;
    color: var(--ink-soft);
    font-size: var(--text-tiny);
  }
</style>
