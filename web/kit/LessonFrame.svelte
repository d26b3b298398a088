<!-- The frame that every lesson shares. A lesson fills in its settings, stage and explanation. -->
<script lang="ts" generics="F extends Frame">
  import { BookOpen, Code, Gauge, LayoutGrid, List, Minimize, Maximize2 } from '@lucide/svelte';
  import type { Component, Snippet } from 'svelte';
  import { bindKeys } from '../player/keys';
  import Legend from '../player/Legend.svelte';
  import Narration from '../player/Narration.svelte';
  import type { Player } from '../player/player.svelte';
  import type { Frame } from '../player/run';
  import Transport from '../player/Transport.svelte';
  import IconButton from '../views/controls/IconButton.svelte';
  import Tabs from '../views/controls/Tabs.svelte';
  import { narrowScreen } from '../views/metrics.svelte';
  import { pace } from '../views/motion.svelte';
  import { choosePanels } from '../views/panel-choice.svelte';
  import type { Answer } from './answer';
  import ExplanationDialog from './ExplanationDialog.svelte';
  import { getHost } from './host';
  import type { AnyLessonState } from './lesson-state.svelte';
  import BackToTask from './practise/BackToTask.svelte';
  import { isPresenting, present, viewing } from './presenting.svelte';
  import { addressOf, guideAddress, practiseAddress, route } from './router.svelte';
  import { session } from './session.svelte';
  import SidePanel from './SidePanel.svelte';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    lesson: AnyLessonState & { player: Player<F> };
    settings: Snippet;
    /** The settings that fold away. */
    moreSettings?: Snippet;
    /** Stands in place of the open graph, while the lesson works on something else. */
    subject?: Snippet;
    modes: [mode: string, text: string][];
    /** What is asked. */
    question?: Snippet<[F]>;
    stage: Snippet<[F]>;
    /** The area of the stage's panel that a step speaks of. */
    viewOf: (frame: F) => string;
    /** The answer in full, at the steps that have one. */
    answerOf?: (frame: F) => Answer | undefined;
    /** The score against the baseline. */
    figures?: Snippet<[F]>;
    explanation: Component;
  }

  const {
    lesson,
    modes,
    question,
    stage,
    viewOf,
    answerOf,
    figures,
    explanation,
    ...toolbar
  }: Props = $props();

  /** On a narrow screen, the side panel takes its turn with the stage's own. */
  const SIDE = 'side';

  const host = getHost();
  const { about } = host;
  const player = $derived(lesson.player);
  // While a link opens, the run that was left here may be of another graph.
  const isStale = $derived(
    lesson.isWaiting && lesson.shown?.document.graph !== session.document?.graph,
  );
  const frame = $derived(isStale ? undefined : player.frame);
  const asked = $derived(player.question);
  const answer = $derived(frame && !asked ? answerOf?.(frame) : undefined);

  const isNarrow = $derived(narrowScreen.current);
  const isBare = $derived(route.isEmbedded || isPresenting());
  const editor = $derived(isBare ? undefined : host.editor);
  const panels = choosePanels({
    get narrated() {
      return frame && (asked?.view ?? viewOf(frame));
    },
    get covered() {
      return asked?.covers;
    },
    get isSingle() {
      return isNarrow || viewing.isSingle;
    },
  });
  host.panels = panels;
  const tabs = $derived([
    ...panels.tabs.map(({ area, title }): [string, string] => [area, title]),
    ...(isNarrow && !route.isEmbedded ? [[SIDE, 'Score'] satisfies [string, string]] : []),
  ]);
  const hasTabs = $derived(panels.wishes.isSingle && tabs.length > 1);
  let isSidePicked = $derived.by(() => (void isNarrow, false));
  const hasSide = $derived(!route.isEmbedded && (!isNarrow || isSidePicked));
  const hasCode = $derived(isNarrow || (!editor && (!isPresenting() || viewing.hasCode)));
  /** Following a link closes it. */
  let dialog = $derived.by((): 'explanation' | 'answer' | undefined => void route.visit);
  const close = (): void => (dialog = undefined);

  function pickTab(area: string): void {
    [isSidePicked, panels.picked] = [area === SIDE, area];
  }

  $effect(() => bindKeys(player));
  $effect(() => void (dialog && player.pause()));
  $effect.pre(() => void (pace.milliseconds = player.motionMs));
</script>

{#snippet sideTools()}
  <a class="button quiet small" href={addressOf('bench', { suite: about.name })}>
    <Gauge />Benchmark
  </a>
  <button type="button" class="button quiet small" onclick={() => (dialog = 'explanation')}>
    <BookOpen />How it works
  </button>
{/snippet}

{#snippet score()}{#if frame}{@render figures?.(frame)}{/if}{/snippet}

{#snippet viewTools()}
  {#if !isNarrow}
    <IconButton
      label={viewing.isSingle ? 'Show all views' : 'Show one view at a time'}
      icon={viewing.isSingle ? LayoutGrid : Maximize2}
      onclick={() => (viewing.isSingle = !viewing.isSingle)}
    />
  {/if}
{/snippet}

<main>
  <h1 class="visually-hidden">{about.title}</h1>
  {#if !isBare}
    <BackToTask {about} />
    <Toolbar
      {...toolbar}
      {modes}
      mode={String(lesson.settings.mode)}
      onmode={(mode) => lesson.change({ mode })}
    />
  {/if}

  <div
    class="middle"
    class:bare={isBare}
    class:editing={editor}
    class:beside={hasSide && hasCode}
    class:tabbed={hasTabs}
  >
    {#if frame && player.run}
      {#if hasTabs}
        <div class="tabs">
          <Tabs
            label="Views"
            value={isSidePicked ? SIDE : (panels.current ?? '')}
            options={tabs}
            onchange={pickTab}
          />
        </div>
      {/if}
      <div
        class="stage"
        class:covered={isSidePicked}
        data-settling={lesson.isComputing || undefined}
      >
        {@render stage(frame)}
      </div>
      {#if !isBare && !editor}<div class="question">{@render question?.(frame)}</div>{/if}
      {#if hasSide}
        <SidePanel
          run={player.run}
          {frame}
          {hasCode}
          isAsking={!!asked}
          tools={isBare ? undefined : sideTools}
          figures={figures && score}
        />
      {:else}
        <div class="legend"><Legend legend={player.run.legend} /></div>
      {/if}
    {:else}
      <div class="card empty" data-settling={lesson.isStalled ? undefined : true}>
        {#if lesson.isStalled}
          <p>The run was stopped. The graph is still open.</p>
          <button
            type="button"
            class="button primary"
            onclick={() => lesson.refresh(session.document)}
          >
            Run again
          </button>
        {/if}
      </div>
    {/if}
    {#if editor}<div class="editor">{@render editor()}</div>{/if}
  </div>

  <section class="player" class:presenting={isPresenting()} aria-label="Player">
    <Narration
      {player}
      terms={about.terms}
      practise={practiseAddress(about.name)}
      guide={(section) => guideAddress(about.name, section)}
    >
      {#if answer?.length && !isPresenting()}
        <button type="button" class="button small" onclick={() => (dialog = 'answer')}>
          <List />List the answer
        </button>
      {/if}
    </Narration>
    {#if isPresenting()}
      <div class="tools">
        {@render viewTools()}
        <IconButton
          label="{viewing.hasCode ? 'Hide' : 'Show'} the pseudocode"
          icon={Code}
          onclick={() => (viewing.hasCode = !viewing.hasCode)}
        />
        <IconButton label="Stop presenting" icon={Minimize} onclick={() => present(false)} />
      </div>
    {:else}
      <Transport {player}>{@render viewTools()}</Transport>
    {/if}
  </section>
</main>

{#if dialog === 'explanation'}
  <ExplanationDialog {about} {explanation} onclose={close} />
{:else if dialog === 'answer' && answer}
  {#await import('./AnswerDialog.svelte') then { default: AnswerDialog }}
    <AnswerDialog {answer} onclose={close} />
  {/await}
{/if}

<style>
  main {
    display: flex;
    flex-direction: column;
  }
  .middle {
    display: grid;
    flex: 1 1 0;
    grid-template: 'tabs' auto 'stage' minmax(0, 1fr) 'question' auto 'side' auto / minmax(0, 1fr);
    column-gap: 0.55rem;
    min-height: 0;
    padding: 0 0.8rem 0.55rem;
  }
  .bare {
    padding-top: 0.55rem;
  }
  .tabs {
    display: grid;
    grid-area: tabs;
    margin-bottom: 0.35rem;
  }
  .question {
    grid-area: question;
  }
  .stage,
  .editor {
    display: grid;
    grid-area: stage;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  /* The last run stays on screen until the next is ready, and must not pass for it. */
  .stage[data-settling] {
    opacity: 0.4;
    transition: opacity 0.2s 0.3s;
  }
  .covered {
    visibility: hidden;
  }
  .legend {
    grid-area: side;
    padding-top: 0.3rem;
  }
  .empty {
    display: grid;
    grid-area: 1 / 1 / -1 / -1;
    place-content: center;
    gap: 0.8rem;
  }
  .player {
    padding: 0.3rem 1rem 0.35rem;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  .presenting {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
  }
  .tools {
    display: flex;
    color: var(--ink-soft);
  }
  @media (min-width: 901px) {
    .beside {
      grid-template: 'stage question' auto 'stage side' minmax(0, 1fr) / minmax(0, 1fr) 21.5rem;
    }
    .beside.tabbed {
      grid-template-areas: 'tabs question' 'stage side';
    }
    .question:has(> :global(*)) {
      margin-bottom: 0.45rem;
    }
    .editing {
      grid-template:
        'tabs editor' auto 'stage editor' minmax(0, 1fr) 'side editor' auto / minmax(0, 1fr)
        31rem;
    }
    .editor {
      grid-area: editor;
    }
    .editing .empty {
      grid-column-end: 2;
    }
  }
  @media (max-width: 900px) {
    .middle {
      padding: 0 0.5rem 0.3rem;
    }
    .beside > :global(section) {
      grid-area: stage;
    }
    .question:has(> :global(*)) {
      margin-top: 0.35rem;
    }
    .editing {
      grid-template:
        'editor' minmax(0, 3fr) 'tabs' auto 'stage' minmax(0, 2fr)
        'side' auto / minmax(0, 1fr);
    }
    .editor {
      grid-area: editor;
      margin-bottom: 0.35rem;
    }
    .player {
      position: sticky;
      bottom: 0;
      z-index: 5;
      padding-inline: 0.7rem;
    }
  }
</style>
