<script lang="ts">
  import {
    ChevronDown,
    ClipboardPaste,
    FolderOpen,
    ImageDown,
    Keyboard,
    Menu,
    Moon,
    Presentation,
    Share2,
    Sun,
  } from '@lucide/svelte';
  import { LESSONS } from '../lessons/all';
  import IconButton from '../views/controls/IconButton.svelte';
  import Popover from '../views/controls/Popover.svelte';
  import { narrowScreen } from '../views/metrics.svelte';
  import { currentTheme, toggleTheme } from '../views/theme.svelte';
  import type { Lesson } from '../kit/lesson';
  import { present } from '../kit/presenting.svelte';
  import { dialogs } from './dialogs.svelte';
  import { chooseFile } from './opening';
  import { addressToReturnTo } from './returning.svelte';
  import RecentGraphs from './RecentGraphs.svelte';
  import { addressOf, guideAddress, practiseAddress, route } from '../kit/router.svelte';

  const { lesson }: { lesson?: Lesson } = $props();

  const PAGES = [...LESSONS, { name: 'bench', title: 'Benchmarks' }];

  const here = $derived(PAGES.find(({ name }) => name === route.name)?.title ?? 'Lessons');
  const isDark = $derived(currentTheme() === 'dark');
  const paste = (): void => void (dialogs.open = 'paste');
</script>

{#snippet links()}
  <nav aria-label="Lessons">
    {#each PAGES as { name, title } (name)}
      <a
        href={route.part && name !== 'bench'
          ? addressOf(`${name}/${route.part}`)
          : addressToReturnTo(name)}
        aria-current={name === route.name ? 'page' : undefined}
      >
        {title}
      </a>
    {/each}
  </nav>
{/snippet}

{#snippet theme()}
  <IconButton
    label={isDark ? 'Light theme' : 'Dark theme'}
    icon={isDark ? Sun : Moon}
    onclick={toggleTheme}
  />
{/snippet}

{#snippet exporting()}
  <IconButton label="Export" icon={ImageDown} onclick={() => (dialogs.open = 'export')} />
{/snippet}

<header>
  <a class="brand" href={addressOf('')}>
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <path d="M0 0h9v9H0z" fill="var(--accent)" />
      <path d="M11 0h9v9h-9zM0 11h9v9H0z" fill="var(--accent)" opacity="0.3" />
      <path d="M11 11h4v4h-4zM16 16h4v4h-4z" fill="var(--current)" />
    </svg>
    <span class:visually-hidden={lesson}>Graphfold</span>
  </a>
  {#if narrowScreen.current}
    <div class="menu">
      <Popover label="{here}: go to another" text={here} icon={Menu} isMenu>
        {@render links()}
        <div class="control-row">
          {#if lesson && !route.part}{@render exporting()}{/if}
          {@render theme()}
        </div>
      </Popover>
    </div>
  {:else}
    {@render links()}
  {/if}
  <div class="actions">
    {#if lesson}
      <div class="parts" role="group" aria-label="Part of the lesson">
        <a href={guideAddress(lesson.name)} aria-current={route.part === 'learn' || undefined}>
          Learn
        </a>
        <a href={addressToReturnTo(lesson.name)} aria-current={!route.part || undefined}>
          Explore
        </a>
        <a
          href={practiseAddress(lesson.name)}
          aria-current={route.part === 'practise' || undefined}
        >
          Practise
        </a>
      </div>
    {/if}
    <div class="open">
      <button type="button" class="button" onclick={chooseFile}>
        <FolderOpen /><span>Open file</span>
      </button>
      <Popover label="Open a recent graph" text="" icon={ChevronDown} isFresh>
        {#snippet children(close)}
          {#if narrowScreen.current}
            <button type="button" class="button" onclick={() => (close(), paste())}>
              <ClipboardPaste />Paste edges
            </button>
          {/if}
          <RecentGraphs onopen={close} />
        {/snippet}
      </Popover>
    </div>
    {#if lesson && !route.part}
      <IconButton label="Share" icon={Share2} onclick={() => (dialogs.open = 'share')} />
      {#if !narrowScreen.current}{@render exporting()}{/if}
      <span class="wide">
        <IconButton label="Present" icon={Presentation} onclick={() => present(true)} />
      </span>
    {/if}
    <span class="wide">
      <IconButton label="Paste edges" icon={ClipboardPaste} onclick={paste} />
    </span>
    {#if !narrowScreen.current}{@render theme()}{/if}
    <span class="wide">
      <IconButton label="Keys" icon={Keyboard} onclick={() => (dialogs.open = 'keys')} />
    </span>
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0 0.7rem;
    padding: 0 0.8rem;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  a {
    color: var(--ink);
    line-height: 2.9rem;
    text-decoration: none;
    white-space: nowrap;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    font-size: var(--text-large);
    font-weight: 750;
    letter-spacing: -0.02em;
  }
  .brand svg {
    width: 1.25rem;
  }
  nav {
    display: flex;
    overflow-x: auto;
  }
  nav a {
    padding: 0 0.33rem;
    outline-offset: -3px;
    color: var(--ink-soft);
    font-weight: 550;
  }
  nav a:hover {
    color: var(--ink);
  }
  nav a[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  .actions {
    display: flex;
    align-items: center;
    gap: 0.15rem;
  }
  .parts {
    display: flex;
    margin-right: 0.4rem;
    padding: 0.15rem;
    border-radius: calc(var(--radius) + 0.15rem);
    background: var(--accent-fill);
  }
  .parts a {
    padding: 0 0.55rem;
    border-radius: var(--radius);
    color: var(--accent);
    font-size: var(--text-small);
    font-weight: 600;
    line-height: 1.85rem;
  }
  .parts [aria-current] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .open {
    display: flex;
  }
  .open > .button {
    border-radius: var(--radius) 0 0 var(--radius);
  }
  .open > :global(.button.quiet) {
    padding: 0 0.3rem;
    border-color: var(--line-strong);
    border-left: 0;
    border-radius: 0 var(--radius) var(--radius) 0;
  }
  @media (max-width: 900px) {
    header {
      grid-template-columns: auto minmax(0, 1fr) auto;
      gap: 0.2rem;
      padding: 0 0.5rem;
    }
    .menu > :global(.button) {
      max-width: 100%;
      overflow: hidden;
      justify-content: start;
    }
    nav {
      flex-direction: column;
    }
    nav a[aria-current] {
      box-shadow: inset 2px 0 var(--accent);
    }
  }
  @media (max-width: 600px) {
    .wide,
    .parts [aria-current] {
      display: none;
    }
    .button span,
    .brand span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
