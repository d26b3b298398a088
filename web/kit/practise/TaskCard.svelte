<!-- One task: what is asked, the picture to act on, and the feedback, with help that grows. -->
<script lang="ts">
  import { ArrowRight, BookOpen, Lightbulb, Play } from '@lucide/svelte';
  import { onMount } from 'svelte';
  import CellRow, { type RowCell } from '../../views/CellRow.svelte';
  import { getGuideHost } from '../guide/host';
  import { showFailure } from '../messages.svelte';
  import { addressOf, guideAddress, navigate } from '../router.svelte';
  import type { Attempt } from './attempt.svelte';
  import { FAMILIES } from './task';
  import TaskPicture from './TaskPicture.svelte';
  import { watching } from './watching.svelte';
  import { instructionFor, written } from './wording';

  interface Props {
    attempt: Attempt;
    /** Such as "Task 2 of 18, easy". */
    place: string;
    next: { text: string; address: string };
  }

  const { attempt, place, next }: Props = $props();

  const host = getGuideHost();
  const id = $props.id();
  const { exercise, answer, feedback, isOver } = $derived(attempt);
  const { kind, task, options } = $derived(exercise);
  const isPicked = $derived(task.form !== 'number' && task.form !== 'options');

  const keys = $derived((!isOver && task.keys) || []);

  const entered = $derived([
    ...answer.map((text): RowCell => ({ text, tone: 'result' })),
    ...(attempt.refused ? [{ text: attempt.refused, tone: 'removed' as const }] : []),
  ]);

  onMount(() => watching.end());

  const failed = (error: unknown): void => showFailure('That did not work', error);
  const pick = (name: string): void => void attempt.pick(name).catch(failed);

  function onsubmit(event: Event): void {
    event.preventDefault();
    attempt.check().catch(failed);
  }

  /** Keys that are on screen can be typed too. */
  function onkeydown({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
    const isElsewhere = target instanceof Element && target.matches('input, dialog *');
    if (task.keys?.includes(key) && !isElsewhere && !ctrlKey && !metaKey && !altKey) pick(key);
  }

  async function watch(): Promise<void> {
    const shown = isOver || exercise.isStepwise ? answer : (attempt.lastWrong ?? answer);
    const { graph, settings } = await task.replay(shown);
    attempt.take('run');
    watching.begin(host.about.name);
    navigate(addressOf(host.about.name, { graph: await host.linkOf(graph), ...settings }));
  }
</script>

<svelte:window {onkeydown} />

{#snippet help()}
  <p role="status" class:right={feedback?.isRight} class:wrong={feedback?.isRight === false}>
    {feedback?.text}
  </p>
  {#if attempt.help !== 'none' && !isOver}
    <p class="caution" aria-live="polite"><b>Hint.</b> {task.hint}</p>
  {/if}
{/snippet}

<section class="card" aria-label="Task" data-settling={attempt.isMarking || undefined}>
  <form {onsubmit}>
    <header>
      <h2 tabindex="-1">{kind.title}</h2>
      <p class="hint">{place} · {FAMILIES[kind.family]}</p>
    </header>
    <p class="asked">{task.situation} <strong {id}>{task.question}</strong></p>
    <p class="hint">{instructionFor(exercise)}</p>
    <TaskPicture
      {task}
      {answer}
      refused={attempt.refused}
      isChecked={exercise.isStepwise || isOver}
      onpick={pick}
    />
    {#if task.form === 'options'}
      <div class="options" role="radiogroup" aria-labelledby={id}>
        {#each options as option (option)}
          <label>
            <input
              type="radio"
              name={id}
              checked={answer[0] === option}
              disabled={isOver}
              onchange={() => attempt.enter([option])}
            />{option}
          </label>
        {/each}
      </div>
    {/if}
    <footer>
      {#if task.form === 'keys'}
        <CellRow
          label="Your {task.things}"
          labelWidth={6.5}
          empty="none yet"
          groupLength={task.groupLength}
          cells={entered}
        />
      {:else if isPicked}
        <p class="hint">Your answer: <b>{written(task, answer) || 'nothing yet'}</b></p>
      {/if}
      {#if !task.keys}{@render help()}{/if}
      <div class="control-row">
        {#each keys as key (key)}
          <button type="button" class="button key" onclick={() => pick(key)}>{key}</button>
        {/each}
        {#if task.form === 'number'}
          <input
            aria-labelledby={id}
            inputmode="numeric"
            autocomplete="off"
            readonly={isOver}
            bind:value={() => answer[0] ?? '', (text) => attempt.enter(text ? [text] : [])}
          />
        {/if}
        {#if isOver}
          <a class="button primary" href={next.address} {@attach (link) => link.focus()}>
            {next.text}<ArrowRight />
          </a>
        {:else}
          <button class="button primary">Check</button>
          {#if isPicked && !exercise.isStepwise && answer.length > 1}
            <button type="button" class="button" onclick={() => attempt.enter([])}>Clear</button>
          {/if}
          {#if attempt.offers('hint') && attempt.help === 'none'}
            <button type="button" class="button" onclick={() => attempt.take('hint')}>
              <Lightbulb />Hint
            </button>
          {/if}
        {/if}
        {#if isOver || attempt.offers('run')}
          <button type="button" class="button" onclick={() => watch().catch(failed)}>
            <Play />Watch the run
          </button>
        {/if}
        {#if !isOver && attempt.offers('answer')}
          <button type="button" class="button" onclick={() => attempt.take('answer')}>
            Show the answer
          </button>
        {/if}
        <a class="button quiet guide" href={guideAddress(host.about.name, kind.section)}>
          <BookOpen />Read it in the guide
        </a>
      </div>
      <!-- Above the keys it would move them from under a finger. -->
      {#if task.keys}{@render help()}{/if}
    </footer>
  </form>
</section>

<style>
  form {
    --control-height: 2.4rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.55rem;
    padding: 0.8rem 1.1rem 0;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 1rem;
  }
  h2 {
    outline: 0;
    font-size: 1.45rem;
    letter-spacing: -0.02em;
  }
  .asked,
  [role='status'],
  .options {
    font-size: 1.1rem;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.5rem;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 2.4rem;
    cursor: pointer;
  }
  /* The feedback stays in sight while a long picture scrolls. */
  footer {
    position: sticky;
    bottom: 0;
    z-index: 2;
    padding-block: 0.4rem 0.7rem;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  footer b {
    color: var(--ink);
  }
  [role='status']:not(:empty) {
    margin-block: 0.4rem;
    padding-left: 0.7rem;
    border-left: 3px solid var(--line-strong);
  }
  [role='status'].right {
    border-color: var(--result);
  }
  [role='status'].wrong {
    border-color: var(--danger);
  }
  .key {
    min-width: 2.6rem;
    font-size: 1.1rem;
  }
  footer input {
    width: 6rem;
    font-size: 1.1rem;
  }
  .guide {
    margin-left: auto;
    color: var(--accent);
  }
  @media (max-width: 600px) {
    form {
      padding-inline: 0.6rem;
    }
    .asked,
    [role='status'] {
      font-size: 1.02rem;
    }
  }
  @media (max-height: 500px) {
    footer {
      position: static;
    }
  }
</style>
