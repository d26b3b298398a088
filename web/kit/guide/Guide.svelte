<!-- A lesson's guide: its sections from top to bottom, a summary, and the ways on from there. -->
<script lang="ts">
  import { ArrowRight } from '@lucide/svelte';
  import { untrack, type Snippet } from 'svelte';
  import { pace } from '../../views/motion.svelte';
  import { addressOf, guideAddress, practiseAddress, route } from '../router.svelte';
  import { isComputing } from './computed.svelte';
  import './guide.css';
  import { getGuideHost } from './host';
  import { IN_SHORT, noteRead } from './progress';

  interface Props {
    title: string;
    lead: string;
    /** Its sections, once the graphs that they share are open. */
    children: Snippet;
    /** Paragraphs on why it works, how to do it by hand, when it loses, and whose it is. */
    summary: Snippet;
    /** Optional sections, which are made only once they are asked for. */
    further?: { about: string; ids: string[]; sections: Snippet };
  }

  const { title, lead, children, summary, further }: Props = $props();

  const MOTION_MS = 450;
  /** A section that is only scrolled past has not been read. */
  const READING_MS = 1500;

  const host = getGuideHost();
  const { name } = host.about;
  let article = $state<HTMLElement>();
  let isReady = $state(false);
  let isFurtherOpen = $derived(
    further?.ids.includes(route.visit.parameters.section ?? '') ?? false,
  );
  const sections = (): HTMLElement[] => [...(article?.querySelectorAll('section') ?? [])];

  pace.milliseconds = MOTION_MS;

  $effect(() => {
    // A frame later, since one result often sets off the next.
    const frame = requestAnimationFrame(() => (isReady ||= !isComputing()));
    void isComputing();
    return () => cancelAnimationFrame(frame);
  });

  $effect(() => {
    const { section } = route.visit.parameters;
    if (section === undefined) scrollTo(0, 0);
    else if (isReady)
      article?.querySelector(`#${CSS.escape(section) || IN_SHORT}`)?.scrollIntoView();
  });

  $effect(() => {
    if (!isReady) return;
    const all = untrack(sections).filter((section) => !section.closest('details'));
    let timer: ReturnType<typeof setTimeout>;
    const observer = new IntersectionObserver(
      (entries) => {
        const { id } = entries.find(({ isIntersecting }) => isIntersecting)?.target ?? {};
        if (!id) return;
        clearTimeout(timer);
        timer = setTimeout(() => noteRead(name, id, all.length), READING_MS);
      },
      { rootMargin: '-50% 0% -50%' },
    );
    all.forEach((section) => observer.observe(section));
    return () => (observer.disconnect(), clearTimeout(timer));
  });
</script>

<main class="guide" data-settling={!isReady || isComputing() || undefined}>
  <article bind:this={article}>
    <h1>{title}</h1>
    <p class="lead">{lead}</p>
    <p class="hint">
      About 15 minutes. You need to know only what a graph and a breadth-first search are. Every
      figure is run by the real code, so poke at it.
      <span data-screen-only>
        To revise, skip to <a href={guideAddress(name, IN_SHORT)}>In short</a>.
      </span>
    </p>
    {@render children()}
    <footer id={IN_SHORT}>
      <h2>In short</h2>
      {@render summary()}
      <div class="control-row" data-screen-only>
        <a class="button primary" href={practiseAddress(name)}>Practise it<ArrowRight /></a>
        <a class="button" href={addressOf(name)}>Watch every step in Explore</a>
        <button type="button" class="button" onclick={host.chooseFile}>Try your own graph</button>
        {#if host.next}
          <a class="button" href={guideAddress(host.next.name)}>Next: {host.next.title}</a>
        {/if}
      </div>
    </footer>
    {#if further}
      <details class="further" bind:open={isFurtherOpen}>
        <summary><b>Go further:</b> {further.about}</summary>
        {#if isFurtherOpen}{@render further.sections()}{/if}
      </details>
    {/if}
  </article>
</main>
