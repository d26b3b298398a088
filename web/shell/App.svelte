<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalised } from '../engine/wording';
  import { LESSONS } from '../lessons/all';
  import Patterns from '../views/Patterns.svelte';
  import { restoreTheme } from '../views/theme.svelte';
  import Activity from '../kit/Activity.svelte';
  import Dialogs from './Dialogs.svelte';
  import DropTarget from './DropTarget.svelte';
  import Header from './Header.svelte';
  import { isPresenting } from '../kit/presenting.svelte';
  import { closeDialog } from './dialogs.svelte';
  import { arrival, remember } from './following';
  import { preserve } from './keeping';
  import TermTip from '../player/TermTip.svelte';
  import { route } from '../kit/router.svelte';
  import { session } from '../kit/session.svelte';
  import LessonPage from './LessonPage.svelte';
  import { forgetReplacedGraphs } from './returning.svelte';
  import Toast from './Toast.svelte';

  restoreTheme();

  const lesson = $derived(LESSONS.find(({ name }) => name === route.name));

  const isExploring = $derived(!!lesson && !route.part);
  const isBare = $derived(isExploring && (route.isEmbedded || isPresenting()));

  $effect(() => {
    const { visit } = route;
    untrack(() => {
      closeDialog();
      // The graph starts opening while its lesson's code still loads.
      void arrival(visit);
    });
  });

  $effect(() => {
    const { document } = session;
    if (!document || route.isEmbedded) return;
    void remember(document);
    preserve(document);
    untrack(forgetReplacedGraphs);
  });
</script>

<svelte:head>
  <title
    >{[
      lesson && route.part && capitalised(route.part),
      lesson?.title ?? (route.name === 'bench' && 'Benchmarks'),
      'Graphfold',
    ]
      .filter(Boolean)
      .join(' · ')}</title
  >
</svelte:head>

{#snippet unloaded()}
  <main>
    <p role="alert">This lesson did not load. Check the connection and reload the page.</p>
  </main>
{/snippet}

<div class="app" class:in-lesson={isExploring} class:bare={isBare}>
  {#if !isBare}<Header {lesson} />{/if}
  {#if lesson && route.part === 'learn'}
    {#await Promise.all( [import('./GuidePage.svelte'), lesson.loadGuide()] ) then [{ default: GuidePage }, { default: guide }]}
      {#key guide}<GuidePage about={lesson} {guide} />{/key}
    {:catch}{@render unloaded()}{/await}
  {:else if lesson && route.part}
    {#await Promise.all( [import('./PractisePage.svelte'), lesson.loadTasks()] ) then [{ default: PractisePage }, { TASKS }]}
      {#key TASKS}<PractisePage about={lesson} versions={TASKS} />{/key}
    {:catch}{@render unloaded()}{/await}
  {:else if lesson}
    {#await lesson.load() then { default: page, lesson: state }}
      {#key state}<LessonPage about={lesson} lesson={state} {page} />{/key}
    {:catch}{@render unloaded()}{/await}
  {:else if route.name === 'bench'}
    {#await import('./bench/BenchPage.svelte') then { default: BenchPage }}<BenchPage />{/await}
  {:else}
    {#await import('./Home.svelte') then { default: Home }}<Home />{/await}
  {/if}
</div>
<aside class="messages" aria-label="Messages">
  <Activity />
  <Toast {isBare} />
  <TermTip />
</aside>
<Dialogs />
<DropTarget />
<Patterns />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 100dvh;
  }
  /* On a very low screen the header scrolls away, and the stage keeps its room. */
  .in-lesson {
    height: 100dvh;
    min-height: 32rem;
  }
  @media (min-width: 901px) {
    .in-lesson {
      min-height: 40rem;
    }
  }
  .app.bare {
    grid-template-rows: minmax(0, 1fr);
    min-height: 100dvh;
  }
  .messages {
    position: fixed;
    /* Below the navigation and the graph's menu, which are the ways out of long work. */
    top: 6.8rem;
    left: 50%;
    z-index: 30;
    display: grid;
    gap: 0.5rem;
    width: min(34rem, 100vw - 1rem);
    translate: -50%;
  }
</style>
