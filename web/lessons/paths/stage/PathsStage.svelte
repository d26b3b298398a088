<script lang="ts">
  import Panel from '../../../views/Panel.svelte';
  import PanelGrid from '../../../views/PanelGrid.svelte';
  import type { PathsFrame } from '../frame';
  import NearPanels from '../near/NearPanels.svelte';
  import CollectionPanels from './CollectionPanels.svelte';
  import ChildrenStrip from './ChildrenStrip.svelte';
  import JoinView from './JoinView.svelte';
  import { partOf, pointed } from './pointed.svelte';
  import RaceLane from './RaceLane.svelte';
  import SearchStrip from './SearchStrip.svelte';

  interface Props {
    frame: PathsFrame;
    /** What a click on a node does. */
    hint: string;
    onpick: (node: number) => void;
  }

  const { frame, hint, onpick }: Props = $props();

  const isOnMap = ({ target }: Event): boolean =>
    target instanceof Element && !!target.closest('.graph-drawing');

  function pick(event: Event): void {
    const { node } = partOf(event);
    if (node !== undefined) onpick(node);
  }
</script>

<!-- The pointer's events for every table; the map has its own. -->
<div
  class="views"
  role="presentation"
  onclick={pick}
  onpointermove={(event) => isOnMap(event) || Object.assign(pointed, partOf(event))}
  onpointerleave={() => Object.assign(pointed, { node: undefined, path: undefined })}
>
  {#if frame.kind === 'race'}
    <PanelGrid template="'lane0 lane1' minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr)">
      {#each frame.lanes as lane, side (side)}<RaceLane {lane} {side} {hint} {onpick} />{/each}
    </PanelGrid>
  {:else if frame.kind === 'near'}
    <NearPanels view={frame.view} {hint} {onpick} />
  {:else if frame.kind === 'guard'}
    <CollectionPanels marks={frame.marks} table={frame.table} {hint} {onpick}>
      <Panel
        title="Labels"
        hint="reached by the source, above; reaching the target, below"
        area="strip"
        alongside="auto"
      >
        <JoinView indexed={frame.marks.indexed} join={frame.join} />
      </Panel>
    </CollectionPanels>
  {:else if frame.kind === 'search'}
    <CollectionPanels marks={frame.lane.marks} table={frame.lane.table} {hint} {onpick}>
      <SearchStrip lane={frame.lane} />
    </CollectionPanels>
  {:else if frame.children && frame.asked}
    <CollectionPanels marks={frame.marks} table={frame.table} {hint} {onpick}>
      <ChildrenStrip
        indexed={frame.marks.indexed}
        node={frame.asked.source}
        found={frame.children}
      />
    </CollectionPanels>
  {:else}
    <CollectionPanels marks={frame.marks} table={frame.table} {hint} {onpick} />
  {/if}
</div>

<style>
  .views {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
