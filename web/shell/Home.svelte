<script lang="ts">
  import { ArrowRight, Check, FileUp } from '@lucide/svelte';
  import { IN_SHORT, progressIn } from '../kit/guide/progress';
  import { masteredIn, toRevisitIn } from '../kit/practise/results';
  import { counted } from '../engine/wording';
  import { addressOf, guideAddress, practiseAddress } from '../kit/router.svelte';
  import { LESSONS } from '../lessons/all';
  import LiveTree from '../lessons/k2/guide/LiveTree.svelte';
  import { dialogs } from './dialogs.svelte';
  import { chooseFile } from './opening';

  const course = $derived(
    LESSONS.map((lesson) => {
      const { read = [], sections = 0, last } = progressIn(lesson.name) ?? {};
      const isRead = sections > 0 && read.length >= sections;
      const address = guideAddress(lesson.name, isRead ? undefined : last);
      return { ...lesson, read: read.length, sections, isRead, address };
    }),
  );
  const next = $derived(
    course.find(({ read, isRead }) => read > 0 && !isRead) ?? course.find(({ isRead }) => !isRead),
  );
</script>

<main>
  <div class="top">
    <div>
      <h1>Learn how huge graphs are stored and searched.</h1>
      <p class="lead">
        Guides of 15 minutes show how to squeeze a graph into a few bits per edge, find a route
        without visiting every stop, and keep up with a network that changes. Every figure runs the
        real code.
      </p>
      {#if next}
        <a class="button primary start" href={next.address}>
          {course.some(({ read }) => read > 0) ? 'Go on' : 'Start'} with {next.title}<ArrowRight />
        </a>
      {/if}
    </div>
    <LiveTree />
  </div>
  <div class="cards">
    <ol>
      {#each course as { name, title, summary, loadPicture, address, ...progress }, at (name)}
        <li class="card" class:next={name === next?.name}>
          <div class="picture">
            {#await loadPicture() then { default: Picture }}<Picture />{/await}
          </div>
          <h2><a href={address}><span>{at + 1}</span> {title}</a></h2>
          <p class="hint">{summary}</p>
          <p class="hint state">
            <span>
              {#if masteredIn(name) > 0}<Check />{counted(masteredIn(name), 'kind')} mastered
              {:else if progress.isRead}<Check />Read
              {:else if progress.read > 0}{progress.read} of {progress.sections} sections read{/if}
              {#if toRevisitIn(name) > 0}<b>{counted(toRevisitIn(name), 'kind')} to revisit</b>{/if}
            </span>
            <a href={guideAddress(name, IN_SHORT)} aria-label="{title} in short">In short</a>
            <a href={addressOf(name)} aria-label="Explore {title}">Explore</a>
            <a href={practiseAddress(name)} aria-label="Practise {title}">Practise</a>
          </p>
        </li>
      {/each}
    </ol>
    <section class="card invitation">
      <FileUp />
      <h2>Bring your own graph</h2>
      <p class="hint">
        Drop a file anywhere, to watch it or to <a href={addressOf('bench')}>
          find how to store it
        </a>. It never leaves your browser.
      </p>
      <div>
        <button type="button" class="button" onclick={chooseFile}>Choose a file</button>
        <button type="button" class="button" onclick={() => (dialogs.open = 'paste')}>Paste</button>
        <button type="button" class="button" onclick={() => (dialogs.open = 'samples')}>
          Samples
        </button>
      </div>
    </section>
  </div>
</main>

<style>
  main {
    display: grid;
    align-self: center;
    gap: 1rem;
    width: min(86rem, 100%);
    margin-inline: auto;
    padding: 1rem 1.2rem;
  }
  .top {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    align-items: center;
    gap: 1rem 3rem;
  }
  h1 {
    font-size: clamp(2rem, 4vw, 2.9rem);
    font-weight: 780;
    letter-spacing: -0.035em;
    line-height: 1.1;
  }
  .lead {
    margin: 0.7rem 0 1rem;
    color: var(--ink-soft);
    font-size: 1.2rem;
  }
  .start {
    min-height: 2.8rem;
    padding-inline: 1.2rem;
    font-size: 1.1rem;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.7rem;
  }
  ol {
    display: contents;
  }
  li {
    position: relative;
    display: grid;
    grid-template: auto 1fr auto / 1fr 7.5rem;
    align-items: center;
    gap: 0.1rem 0.3rem;
    padding: 0.6rem 0.8rem 0.2rem;
  }
  li > p {
    grid-column: 1 / -1;
    align-self: start;
  }
  li:hover,
  .next {
    border-color: var(--accent);
  }
  .picture {
    grid-area: 1 / 2;
    aspect-ratio: 320 / 112;
  }
  .picture :global(svg) {
    display: block;
    width: 100%;
    height: 100%;
  }
  h2 {
    font-size: var(--text-large);
  }
  h2 a {
    color: inherit;
    text-decoration: none;
  }
  /* The whole card leads to the guide. */
  h2 a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  h2 span {
    display: inline-block;
    width: 1.5rem;
    border-radius: 50%;
    background: var(--accent-fill);
    font-size: 0.95rem;
    line-height: 1.5rem;
    text-align: center;
  }
  h2 span,
  .invitation > :global(svg) {
    color: var(--accent);
  }
  .state,
  .state span,
  .invitation {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.3rem;
  }
  .state {
    flex-wrap: wrap;
    justify-content: start;
    gap: 0 0.9rem;
  }
  .state span {
    justify-content: start;
    width: 100%;
  }
  .state a {
    position: relative;
    padding-block: 0.4rem;
  }
  .invitation {
    flex-wrap: wrap;
    justify-content: start;
    gap: 0.1rem 0.5rem;
    padding: 0.5rem 0.8rem;
    border: 2px dashed var(--line-strong);
    background: none;
  }
</style>
