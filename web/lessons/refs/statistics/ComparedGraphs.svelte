<script lang="ts">
  import { compared, count, rounded, shortened } from '../../../engine/wording';
  import { comparedGraphs } from './compared-graphs.svelte';

  const MOST_LETTERS = 32;
  const TITLES = ['Saving', 'Mean degree', 'Density', 'Components', 'Clustering', 'Modularity'];

  const rows = $derived(comparedGraphs());
</script>

<p class="hint">
  {rows.length > 1
    ? 'Look for a column that rises or falls with the saving.'
    : 'One graph cannot tell.'}
  Open another graph, or change the method, and come back: each gets a row here. Szkandera (2022), who
  counted in the word model, found only that every loss had a low mean degree.
</p>
{#if rows.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls on a phone) -->
  <div role="group" aria-label="Graphs measured so far" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col">Graph</th>
          {#each TITLES as title (title)}<th scope="col">{title}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row (row)}
          {@const { title, method, saving, figures } = row}
          <tr>
            <th scope="row">{shortened(title, MOST_LETTERS)} <span>{method}</span></th>
            <td class:problem={saving.totalBits > saving.baselineBits}>
              {compared(saving.totalBits, saving.baselineBits)}
            </td>
            <td>{rounded(figures.meanDegree)}</td>
            <td>{rounded(100 * figures.density)}%</td>
            <td>{count(figures.components)}</td>
            <td>{figures.clustering.toFixed(3)}</td>
            <td>{figures.modularity.toFixed(3)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.15rem 0 0.15rem 1rem;
    border-bottom: 1px solid var(--line);
    text-align: right;
    white-space: nowrap;
  }
  th {
    font-weight: 600;
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
    white-space: normal;
  }
  span,
  thead {
    color: var(--ink-soft);
    font-size: var(--text-tiny);
    font-weight: 400;
  }
</style>
