<!-- The map, the turns at the end of the path so far, and the routes that are listed. -->
<script lang="ts">
  import type { NearOutcome } from '../../../engine/types';
  import { count, counted } from '../../../engine/wording';
  import Panel from '../../../views/Panel.svelte';
  import PanelGrid from '../../../views/PanelGrid.svelte';
  import type { Tone } from '../../../views/tone';
  import VirtualRows from '../../../views/VirtualRows.svelte';
  import Cell from '../stage/Cell.svelte';
  import PathBadge from '../stage/PathBadge.svelte';
  import { nameIn, spelled } from '../wording';
  import NearMap from './NearMap.svelte';
  import type { NearView } from './view';

  interface Props {
    view: NearView;
    /** What a click on a node does. */
    hint: string;
    onpick: (node: number) => void;
  }

  const { view, hint, onpick }: Props = $props();

  const MOST_LETTERS = 42;
  const VERDICTS: Record<NearOutcome, [text: string, tone: Tone]> = {
    taken: ['fits', 'current'],
    hopeless: ['hopeless', 'removed'],
    repeat: ['on the path', 'waiting'],
    early: ['listed before', 'waiting'],
    listed: ['a route', 'result'],
    surplus: ['one too many', 'waiting'],
  };

  const { searched, junction, listed, focus } = $derived(view);
  const { graph, indexed, paths } = $derived(searched);
  const hasMap = $derived(indexed.scale !== 'large');
  const end = $derived(junction?.path.at(-1));
  const children = $derived(end === undefined ? [] : graph.successors(end));
  const shown = (distance = Infinity): string => (distance === Infinity ? '∞' : count(distance));

  /** Routes that are cut short to fit would look alike, so they say where they leave the first. */
  function detourOf(path: number[]): string | undefined {
    const first = new Set(paths[0]);
    const own = path.filter((node) => !first.has(node)).slice(0, MOST_LETTERS);
    return own.length > 0 ? `via ${own.map(indexed.name).join(', ')}` : undefined;
  }
</script>

<PanelGrid
  template={hasMap
    ? "'map turns' minmax(0, 1fr) 'map routes' minmax(0, 1fr) / minmax(0, 1fr) 21rem"
    : "'turns routes' minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr)"}
>
  {#if hasMap}
    <Panel
      title="Map"
      hint={graph.scale === 'small' ? `${hint}. Small numbers are distances` : hint}
      area="map"
    >
      <NearMap {view} {onpick} />
    </Panel>
  {/if}
  <Panel
    title="Turns"
    hint={junction &&
      `from ${nameIn(indexed)(end ?? 0)}, for ${counted(junction.length, 'edge')} in all`}
    area="turns"
  >
    {#if junction}
      {@const used = junction.path.length}
      <p class="hint">Path so far: {spelled(indexed, Uint32Array.from(junction.path), 36)}</p>
      <VirtualRows
        label="Turns: rows"
        length={children.length}
        rowHeight={1.75}
        focus={Math.max(0, junction.outcomes.length - 1)}
      >
        {#snippet row(index)}
          {@const node = children[index] ?? 0}
          {@const outcome = junction.outcomes[index]}
          {@const [verdict, tone] = outcome ? VERDICTS[outcome] : []}
          <Cell {node} text={indexed.name(node)} shape="stop" {tone} />
          <span class="text">{count(used)} used + {shown(view.distance(node))} left</span>
          <b>{verdict}</b>
        {/snippet}
      </VirtualRows>
    {:else}
      <p class="hint">
        A turn is hopeless if the edges used and the distance left make too long a route.
      </p>
    {/if}
  </Panel>
  <Panel title="Routes" hint="the shortest first" area="routes">
    {#if listed > 0}
      <VirtualRows label="Routes: rows" length={listed} rowHeight={1.75} {focus}>
        {#snippet row(index)}
          {@const path = paths[index] ?? []}
          {@const text = spelled(indexed, Uint32Array.from(path), 200).replaceAll(' → ', ' › ')}
          <PathBadge path={index} text={String(index + 1)} />
          <span class="text" data-path={index} title={text}>
            {(text.length > MOST_LETTERS && detourOf(path)) || text}
          </span>
          <b>{counted(path.length - 1, 'edge')}</b>
        {/snippet}
      </VirtualRows>
    {:else}
      <p class="hint">{view.isOver ? 'There is no route.' : 'None yet.'}</p>
    {/if}
  </Panel>
</PanelGrid>

<style>
  .text {
    flex: 1;
    margin: 0 0.4rem;
    overflow: hidden;
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  b {
    font-size: var(--text-tiny);
    white-space: nowrap;
  }
</style>
