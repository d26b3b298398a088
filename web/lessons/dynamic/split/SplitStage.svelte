<script lang="ts">
  import {
    componentAt,
    weakPointAt,
    weakPointCount,
    type Failure,
  } from '../../../engine/connectivity';
  import { capitalised, counted } from '../../../engine/wording';
  import { downloadCsv } from '../../../views/download';
  import GraphDrawing from '../../../views/graph/GraphDrawing.svelte';
  import { jobFor, watchLayout } from '../../../views/graph/layout.svelte';
  import { pairKey, withLinked, type DrawnEdge } from '../../../views/graph/model';
  import { seriesColour } from '../../../views/graph/series';
  import Panel from '../../../views/Panel.svelte';
  import PanelGrid from '../../../views/PanelGrid.svelte';
  import Overview from '../Overview.svelte';
  import { proofCaption } from '../proof-wording';
  import { WORDS } from '../properties';
  import { witnessDiagram } from '../real-drawing';
  import type { Settings } from '../settings';
  import { nameOf } from '../wording';
  import { isColoured, splitDrawing } from './drawing';
  import { failureName, toggled } from './failures';
  import RankedList from './RankedList.svelte';
  import type { SplitFrame } from './run';
  import { componentCount } from './survey';
  import { groupTable, weakPointTable } from './tables';

  const { frame, onchange }: { frame: SplitFrame; onchange: (changes: Partial<Settings>) => void } =
    $props();

  const MOST_NAMED = 12;

  const { survey, point, proven } = $derived(frame);
  const { graph, property, parts, groups, failure } = $derived(survey);
  const arrangement = watchLayout(() => jobFor(graph));
  const drawing = $derived(splitDrawing(survey, frame));
  const alone = $derived(componentCount(survey) - groups.length);
  const name = (node: number): string => graph.name(node);

  /** The group that is lit, by its rank. */
  let chosen = $derived.by((): number | undefined => void survey);
  const membersOf = (rank: number): Uint32Array => componentAt(parts, groups[rank] ?? 0);
  const linked = $derived(new Set(chosen === undefined ? [] : membersOf(chosen)));
  /** The end of the pair that the next click moves. */
  let end = $state<'from' | 'to'>('from');

  function toggle(part: Failure, hasFailed: boolean): void {
    onchange({ fail: toggled(failure, part, hasFailed) });
  }

  function pickNode(node: number): void {
    const hasFailed = failure.nodes.includes(node);
    if (!proven || hasFailed) return toggle({ nodes: [node], edges: [] }, hasFailed);
    onchange({ [end]: node });
    end = end === 'from' ? 'to' : 'from';
  }

  function pickEdge({ from, to, tone }: DrawnEdge): void {
    if (failure.nodes.includes(from) || failure.nodes.includes(to)) return;
    const isListed = failure.edges.some((ends) => pairKey(...ends) === pairKey(from, to));
    toggle({ nodes: [], edges: [[from, to]] }, isListed && tone === 'removed');
  }

  const hint = $derived.by(() => {
    if (graph.scale === 'large') return proven && proofCaption(proven.witness);
    return proven
      ? `${proofCaption(proven.witness)}. Click the ${end === 'from' ? 'first' : 'second'} node`
      : 'Click a node or an edge to fail it';
  });
  const pane = $derived({ label: `The graph. ${hint ?? ''}`, nameOf: name });
</script>

<PanelGrid
  template="'real weak' minmax(0, 3fr) 'real groups' minmax(0, 2fr) / minmax(0, 70fr) minmax(0, 30fr)"
>
  <Panel title="Graph" area="real" {hint}>
    {#if graph.scale !== 'large'}
      <GraphDrawing
        {...pane}
        drawing={withLinked(drawing, linked)}
        {arrangement}
        onpicknode={pickNode}
        onpickedge={pickEdge}
      />
    {:else if proven}
      {#key proven}<GraphDrawing {...pane} {...witnessDiagram(proven)} />{/key}
    {:else}
      <Overview
        counts={[
          ['Nodes', graph.info.nodes],
          ['Cut off', point?.cutsOff ?? survey.cutOff.length],
        ]}
        hint="Too large to draw. Click a weak point to try it, or pick a pair."
      />
    {/if}
  </Panel>
  <RankedList
    title={property === '2-edge'
      ? 'Bridges'
      : property === '2-vertex'
        ? 'Cut nodes'
        : 'Weak points'}
    area="weak"
    hint="nodes cut off"
    empty={property === 'connected'
      ? 'Choose a question about a failure to see what would split it.'
      : 'There are none.'}
    length={weakPointCount(parts)}
    rowAt={(at) => {
      const point = weakPointAt(parts, at);
      return { text: failureName(graph, point), value: point.cutsOff, colour: 'var(--result)' };
    }}
    isChosen={(at) => at === point?.rank}
    focus={point?.rank}
    onpick={(at) => onchange({ point: at === point?.rank ? 0 : at + 1 })}
    ondownload={() => downloadCsv('weak-points.csv', weakPointTable(survey))}
  />
  <RankedList
    title={property.endsWith('edge') ? 'Components' : capitalised(WORDS[property].group[1])}
    area="groups"
    hint={alone > 0 ? `and ${counted(alone, 'lone node')}` : 'nodes'}
    empty="No two nodes are joined by {WORDS[property].paths}."
    length={groups.length}
    rowAt={(group) => {
      const nodes = membersOf(group);
      const names = Array.from(nodes.subarray(0, MOST_NAMED), (node) => nameOf(survey, node));
      return {
        text: `${names.join(', ')}${nodes.length > MOST_NAMED ? '…' : ''}`,
        value: nodes.length,
        colour: isColoured(survey, group) ? seriesColour(group) : 'var(--done)',
      };
    }}
    isChosen={(rank) => rank === chosen}
    onpick={(rank) => (chosen = rank === chosen ? undefined : rank)}
    ondownload={() => downloadCsv('components.csv', groupTable(survey))}
  />
</PanelGrid>
