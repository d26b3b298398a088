<script lang="ts">
  import { Footprints } from '@lucide/svelte';
  import GraphDrawing from '../../views/graph/GraphDrawing.svelte';
  import { withLinked, type Arrangement } from '../../views/graph/model';
  import Panel from '../../views/Panel.svelte';
  import { hasReached, isListed, membersAt, type Call, type Phase, type Step } from './calls';
  import { MOST_SEARCHED } from './compute';
  import { equivalentDrawing, withGhosts } from './equivalent-drawing';
  import { rangeLayout } from './layouts.svelte';
  import Overview from './Overview.svelte';
  import { plainDrawing } from './real-drawing';
  import Representatives from './Representatives.svelte';
  import type { DynamicFrame } from './scene';
  import { spanName } from './wording';

  interface Props {
    frame: DynamicFrame;
    real: Arrangement;
    linked: ReadonlySet<number>;
    isSearching: boolean;
    onsearch: (isSearching: boolean) => void;
    onpoint: (nodes: number[]) => void;
  }

  const { frame, real, linked, isSearching, onsearch, onpoint }: Props = $props();

  const { step, schedule, scene } = $derived(frame);
  const call = $derived(step?.call);
  const graph = $derived(schedule.graph);
  const arrangement = rangeLayout(() => ({ call, graph, real }));
  const drawing = $derived(
    step && call
      ? withGhosts(equivalentDrawing(step, call, scene), graph.info.nodes, frame.property)
      : { ...plainDrawing(schedule, frame.moment), edges: [] },
  );
  const members = $derived(step && membersAt(step));
  const standIns = $derived.by(() => {
    if (linked.size === 0 || !members) return linked;
    return new Set(
      [...members]
        .filter(([, nodes]) => nodes.some((node) => linked.has(node)))
        .map(([node]) => node),
    );
  });
  const canSearch = $derived(
    ['2-edge', '2-vertex'].includes(frame.property) &&
      call &&
      isListed(call) &&
      call.size.nodes <= MOST_SEARCHED &&
      call.edges.length > 0,
  );
  const hint = $derived.by(() => {
    if (!call) return 'No range yet';
    if (scene.search && step && !hasReached(step, 'bridges')) return 'time/low link';
    return call.span === frame.span ? undefined : `of ${spanName(call.span)}`;
  });

  function countsOf(step: Step, { size, events }: Call): [string, number][] {
    let left = events.contract?.count ?? size.nodes;
    const stages: [Phase, string, number][] = [['enter', 'Nodes at first', size.nodes]];
    if (events.contract) stages.push(['contract', 'After contracting', left]);
    for (const [phase, label] of SHRINKING) {
      const event = events[phase];
      if (event) stages.push([phase, label, (left -= event.count)]);
    }
    return stages
      .filter(([phase]) => hasReached(step, phase))
      .map(([, label, nodes]) => [label, nodes]);
  }

  const SHRINKING = [
    ['prune', 'After pruning'],
    ['join', 'After splicing'],
    ['leaves', 'Without leaves'],
    ['splice', 'After splicing'],
    ['isolated', 'Without lone nodes'],
  ] as const;
  const TOO_LARGE = 'The graph is drawn once the recursion has shrunk it.';
</script>

<Panel title="Equivalent graph" area="equivalent" {hint}>
  {#snippet tools()}
    {#if canSearch}
      <button
        type="button"
        class="button small"
        aria-pressed={isSearching}
        onclick={() => onsearch(!isSearching)}
      >
        <Footprints />Step into the search
      </button>
    {/if}
  {/snippet}
  <div class="parts">
    <div class="graph">
      {#if step && call && !isListed(call)}
        <Overview counts={countsOf(step, call)} hint={TOO_LARGE} />
      {:else if !call && graph.scale === 'large'}
        <Overview counts={[['Nodes at first', graph.info.nodes]]} hint={TOO_LARGE} />
      {:else}
        <GraphDrawing
          label="The equivalent graph"
          subject="equivalent graph"
          drawing={withLinked(drawing, standIns)}
          {arrangement}
          nameOf={(node) => graph.name(node)}
          onhover={({ node }) =>
            onpoint(node === undefined || node < 0 ? [] : (members?.get(node) ?? [node]))}
        />
      {/if}
    </div>
    <div class="table" role="group" aria-label="Representatives">
      <h3>Representatives</h3>
      <Representatives {frame} {linked} {onpoint} />
    </div>
  </div>
</Panel>

<style>
  .parts {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) min(7.6rem, 27%);
    gap: 0.5rem;
    min-height: 0;
  }
  .parts > div {
    display: flex;
    flex-direction: column;
  }
  .table {
    position: relative;
    padding-left: 0.5rem;
    overflow: hidden;
    border-left: 1px solid var(--line);
  }
  h3 {
    color: var(--ink-soft);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
</style>
