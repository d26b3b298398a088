<script lang="ts" module>
  import { JOINS, REACH_METHODS } from '../../engine/services/reach-options';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import Bars, { countBar } from '../../views/Bars.svelte';
  import PairFields from '../../views/controls/PairFields.svelte';
  import Select from '../../views/controls/Select.svelte';
  import Panel from '../../views/Panel.svelte';
  import PanelGrid from '../../views/PanelGrid.svelte';
  import ComparePlot from './ComparePlot.svelte';
  import { runMaker } from './compute';
  import Explanation from './Explanation.svelte';
  import GraphPicture from './GraphPicture.svelte';
  import IndexView from './IndexView.svelte';
  import { JOIN_NAMES, METHOD_NAMES } from './methods';
  import { FIELDS, MODES } from './settings';
  import { viewOf } from './views';

  export const lesson = new LessonState({ fields: FIELDS, restarts: ['mode'], runMaker });
</script>

<script lang="ts">
  /** The end of the question that the next click moves. */
  let end = $state<'from' | 'to'>('to');

  function pick([from, to]: [number, number], node: number): void {
    lesson.change({ from, to, [end]: node });
    end = end === 'to' ? 'from' : 'to';
  }
</script>

<LessonFrame {lesson} modes={MODES} explanation={Explanation} {viewOf}>
  {#snippet settings()}
    {@const { mode, method, join } = lesson.settings}
    {#if mode !== 'compare'}
      <Select
        label="Method"
        value={method}
        options={REACH_METHODS.map((it) => [it, `${METHOD_NAMES[it]} (${it})`])}
        onchange={(method) => lesson.change({ method })}
      />
    {/if}
    {#if mode === 'build' && method === 'closure'}
      <Select
        label="Join"
        value={join}
        options={JOINS.map((it) => [it, `${JOIN_NAMES[it]} (${it})`])}
        onchange={(join) => lesson.change({ join })}
      />
    {/if}
  {/snippet}
  {#snippet question(frame)}
    {#if 'known' in frame && frame.asked}
      <PairFields
        graph={frame.graph}
        pair={frame.asked.ends}
        words={['From', 'to']}
        onchange={(pair) => lesson.change(pair)}
      />
    {/if}
  {/snippet}
  {#snippet stage(frame)}
    {#if 'entries' in frame}
      <PanelGrid template="'plot' minmax(0, 1fr) / minmax(0, 1fr)">
        <Panel title="Size against time" area="plot" hint="as timed in this browser">
          <ComparePlot {frame} />
        </Panel>
      </PanelGrid>
    {:else}
      {@const { asked } = frame}
      {@const isDrawn = frame.graph.scale !== 'large'}
      <PanelGrid
        template={isDrawn
          ? "'graph index' minmax(0, 1fr) / minmax(0, 58fr) minmax(0, 42fr)"
          : "'index' minmax(0, 1fr) / minmax(0, 1fr)"}
      >
        {#if isDrawn}
          <Panel
            title="Graph"
            area="graph"
            hint={asked && `Click a node to ask ${end === 'to' ? 'about' : 'from'} it`}
          >
            <GraphPicture {frame} onpicknode={asked && ((node) => pick(asked.ends, node))} />
          </Panel>
        {/if}
        <Panel title="Index" area="index"><IndexView {frame} isWhole /></Panel>
      </PanelGrid>
    {/if}
  {/snippet}
  {#snippet figures(frame)}
    {#if 'known' in frame && frame.asked}
      {@const { reads, searchReads } = frame.asked}
      <Bars
        title="Reads"
        note="edges and entries"
        isToScale
        bars={[
          ...(frame.method === 'bfs' ? [] : [countBar(METHOD_NAMES[frame.method], reads, true)]),
          countBar(METHOD_NAMES.bfs, searchReads),
        ]}
      />
    {/if}
  {/snippet}
</LessonFrame>
