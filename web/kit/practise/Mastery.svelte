<!-- The kinds of task, how far each is mastered, and a way to each task of the set. -->
<script lang="ts">
  import { Check } from '@lucide/svelte';
  import { capitalised } from '../../engine/wording';
  import { isFirstTry, resultOf, streakIn, TO_MASTER } from './results';
  import { DIFFICULTIES, FAMILIES } from './task';
  import { numbersOf, placeOf, taskAddress, type TaskSet } from './task-set';

  const { lesson, set, current }: { lesson: string; set: TaskSet; current: number } = $props();

  const STATES = {
    new: 'not tried',
    begun: 'not solved',
    solved: 'solved, though not at the first try',
    first: 'right at the first try',
  };

  function stateOf(task: number): keyof typeof STATES {
    const result = resultOf({ lesson, task, ...set });
    if (!result) return 'new';
    return isFirstTry(result) ? 'first' : result.isSolved ? 'solved' : 'begun';
  }

  const rows = $derived(
    set.kinds.map((kind) => ({
      kind,
      streak: streakIn(lesson, kind.id),
      tasks: numbersOf(set).filter((number) => placeOf(set, number).kind === kind),
    })),
  );
  const mastered = $derived(rows.filter(({ streak }) => streak === TO_MASTER).length);
  const solved = $derived(numbersOf(set).filter((it) => ['first', 'solved'].includes(stateOf(it))));
</script>

<h2>
  {#if set.chosen}This set: {solved.length} of {set.chosen.length} solved
  {:else}{mastered} of {rows.length} kinds mastered{/if}
</h2>
<ul>
  {#each rows.filter(({ tasks }) => tasks.length > 0) as { kind, streak, tasks } (kind.id)}
    <li>
      <p>
        {kind.title}
        <span class="hint" class:mastered={streak === TO_MASTER}>
          {#if streak === TO_MASTER}<Check />Mastered
          {:else}{FAMILIES[kind.family]}{streak > 0 ? ` · ${streak} of ${TO_MASTER}` : ''}{/if}
        </span>
      </p>
      {#each tasks as task (task)}
        {@const state = stateOf(task)}
        {@const shown = numbersOf(set).indexOf(task) + 1}
        <a
          class={state}
          href={taskAddress(lesson, set, task)}
          aria-label="Task {shown}: {STATES[state]}"
          title="{capitalised(DIFFICULTIES[placeOf(set, task).level])}: {STATES[state]}"
          aria-current={task === current ? 'step' : undefined}
        >
          {shown}
        </a>
      {/each}
    </li>
  {/each}
</ul>
<p class="hint">
  To master a kind, get {TO_MASTER} of its tasks in a row right at the first try. Those turn solid green.
  A dashed ring marks one that you have not solved yet.
</p>

<style>
  h2 {
    font-size: var(--text-large);
  }
  ul {
    margin-block: 0.3rem;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    padding-block: 0.3rem;
    border-bottom: 1px solid var(--line);
  }
  li p {
    flex: 1;
    font-weight: 550;
    line-height: 1.25;
  }
  span {
    display: flex;
    align-items: center;
    font-weight: 400;
  }
  .mastered {
    color: var(--result);
    font-weight: 650;
  }
  a {
    flex: none;
    width: 2rem;
    border: 1.5px solid var(--line-strong);
    border-radius: 50%;
    color: var(--ink);
    font-size: var(--text-small);
    line-height: calc(2rem - 3px);
    text-align: center;
    text-decoration: none;
  }
  .begun {
    border: 1.5px dashed var(--danger);
  }
  .solved,
  .first {
    border-color: var(--result);
    font-weight: 650;
  }
  .first {
    background: var(--result);
    color: var(--surface);
  }
  [aria-current] {
    box-shadow:
      0 0 0 2px var(--surface),
      0 0 0 4px var(--accent);
  }
</style>
