<script lang="ts">
  import { Play, Square } from '@lucide/svelte';
  import type { Size, Suite } from '../../engine/wasm/bench';
  import { linkOf } from '../documents/links';
  import { arrival } from '../following';
  import { setBookmark } from '../returning.svelte';
  import GraphBar from '../GraphBar.svelte';
  import { whenPreserved } from '../keeping';
  import { addressOf, navigate, note, route } from '../../kit/router.svelte';
  import { session } from '../../kit/session.svelte';
  import Select from '../../views/controls/Select.svelte';
  import Switch from '../../views/controls/Switch.svelte';
  import Tabs from '../../views/controls/Tabs.svelte';
  import { shortened, when } from '../../engine/wording';
  import ExperimentView from './ExperimentView.svelte';
  import type { Experiment } from './history';
  import { runner } from './runner.svelte';
  import { SIZES, SUITE_NAMES, SUITES } from '../../engine/bench/suites';

  const SIZE_NAMES: Record<Size, string> = {
    smoke: 'Check only: a moment',
    quick: 'Quick: seconds to minutes',
    full: 'Full: minutes or more',
  };

  const { parameters } = $derived(route.visit);
  const suite = $derived(SUITE_NAMES.find((name) => name === parameters.suite) ?? 'graph');
  const size = $derived(SIZES.find((name) => name === parameters.size) ?? 'quick');
  const runs = $derived(runner.experiments.filter((run) => run.circumstances.suite === suite));
  /** The date of an earlier run that the user has asked to see. */
  let chosen = $state<string>();
  const experiment = $derived(runs.find((run) => run.circumstances.date === chosen) ?? runs[0]);
  let racesOpenGraph = $state(false);
  const needsGraph = $derived(suite === 'graph' || (suite === 'paths' && racesOpenGraph));
  const document = $derived(needsGraph ? session.document : undefined);

  let hasRecalled = $state(false);
  void runner.recall().then(() => (hasRecalled = true));

  function describeRun({ circumstances: { date, size, graph }, results }: Experiment): string {
    const parts = [
      when(date),
      graph && shortened(graph.title, 24),
      size,
      !results.isComplete && 'unfinished',
    ];
    return parts.filter(Boolean).join(' · ');
  }

  function start(): void {
    chosen = undefined;
    void runner.run(suite, size, document);
  }

  // The navigation leads back to the suite that the user was looking at.
  $effect(() => {
    if (route.name === 'bench') setBookmark('bench', { general: { suite, size } });
  });

  function choose(changes: { suite?: Suite; size?: Size }): void {
    navigate(addressOf('bench', { suite, size, ...changes }));
  }

  // With the graph in the address, a reload keeps it.
  $effect(() => {
    const [visit, open] = [route.visit, session.document];
    if (!open || open.isDefault || visit.name !== 'bench') return;
    void Promise.all([linkOf(open), arrival(visit)]).then(async ([graph]) => {
      await whenPreserved();
      if (visit === route.visit && open === session.document)
        note(addressOf('bench', { suite, size, graph }), false);
    });
  });

  // A lesson's own work would spoil the times.
  $effect(() => () => runner.cancel());
</script>

<main>
  <div class="top">
    <h1>Benchmarks</h1>
    <Tabs
      label="Suite"
      value={suite}
      options={SUITE_NAMES.map((name) => [name, SUITES[name].title])}
      onchange={(suite) => choose({ suite })}
    />
  </div>
  <div class="card controls">
    {#if needsGraph}<GraphBar isEditable={false} />{/if}
    <p>
      {suite === 'paths' && racesOpenGraph
        ? 'Which search wins each query on this graph.'
        : SUITES[suite].about}
      {#if suite !== 'graph'}<a href={addressOf(suite)}>See the lesson</a>{/if}
    </p>
    {#if suite === 'paths'}
      <Switch
        label="On my graph"
        checked={racesOpenGraph}
        onchange={(isOn) => (racesOpenGraph = isOn)}
      />
    {/if}
    <Select
      label="Size"
      value={size}
      options={SIZES.map((name) => [name, SIZE_NAMES[name]])}
      onchange={(size) => choose({ size })}
    />
    <button
      type="button"
      class="button run"
      class:primary={!runner.progress}
      disabled={!runner.progress && needsGraph && !document}
      onclick={() => (runner.progress ? runner.cancel() : start())}
    >
      {#if runner.progress}<Square />Cancel{:else}<Play />Run{/if}
    </button>
    {#if runner.progress}
      {@const { suite: running, share, doing } = runner.progress}
      <label class="hint">
        <progress value={share}></progress>
        {running === suite ? '' : `${SUITES[running].title}: `}{doing}…
      </label>
    {/if}
  </div>
  {#if experiment}
    {#if runs.length > 1}
      <div class="runs">
        <Select
          label="Show the run of"
          value={experiment.circumstances.date}
          options={runs.map((run) => [run.circumstances.date, describeRun(run)])}
          onchange={(date) => (chosen = date)}
        />
      </div>
    {/if}
    {#key experiment.circumstances}
      <ExperimentView
        {experiment}
        isRunning={runner.progress?.suite === suite && experiment === runs[0]}
      />
    {/key}
  {:else if hasRecalled}
    <p class="hint invitation">
      Nothing here is recorded in advance. Press Run, and the lessons’ algorithms are timed in this
      browser, with every answer checked. The k²-tree is built by sorting, not by the subdivision
      that small graphs show.
    </p>
  {/if}
  {#if import.meta.env.VITE_QUICK_BUILD}
    <p class="caution">
      This is the quick build, which is slower. For true times, run <code>cargo xtask build</code> and
      serve again.
    </p>
  {/if}
</main>

<style>
  .runs {
    overflow-x: auto;
  }
  main {
    width: min(110rem, 100%);
    margin-inline: auto;
    padding: 0.6rem 0.8rem 1.5rem;
  }
  .top,
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 1rem;
  }
  h1 {
    font-size: 1.5rem;
    letter-spacing: -0.02em;
  }
  .controls {
    position: relative;
    min-height: 3.8rem;
    margin-top: 0.6rem;
    padding: 0.5rem 0.9rem;
  }
  .controls p {
    flex: 1 1 16rem;
  }
  .run {
    min-width: 6.5rem;
  }
  label {
    flex: 1 0 100%;
  }
  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
  .invitation {
    max-width: 34rem;
    margin: 5rem auto;
    font-size: var(--text-large);
    text-align: center;
  }
</style>
