<script lang="ts" module>
  import { COMPRESSORS } from '../../engine/services/compress-options';
  import { nodeAnswer, type Answer } from '../../kit/answer';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import { addressOf } from '../../kit/router.svelte';
  import { session } from '../../kit/session.svelte';
  import CellRow from '../../views/CellRow.svelte';
  import NodeField from '../../views/controls/NodeField.svelte';
  import OrderSelect from '../../views/controls/OrderSelect.svelte';
  import Select from '../../views/controls/Select.svelte';
  import { isCell } from '../../views/matrix/area';
  import type { MatrixPick } from '../../views/matrix/model';
  import Panel from '../../views/Panel.svelte';
  import PanelGrid from '../../views/PanelGrid.svelte';
  import Scrolling from '../../views/Scrolling.svelte';
  import { runMaker, type AnyFrame } from './compute';
  import Explanation from './Explanation.svelte';
  import { METHODS } from './methods';
  import { withNames, type Ordered } from './ordered';
  import Picture from './Picture.svelte';
  import Ranking from './Ranking.svelte';
  import { CONTEST_GRAPHS } from './samples';
  import { FIELDS, MODES } from './settings';
  import SizeBars from './SizeBars.svelte';

  export const lesson = new LessonState({ fields: FIELDS, restarts: ['mode', 'node'], runMaker });

  function viewOf(frame: AnyFrame): string {
    return 'contest' in frame || frame.isAboutRows ? 'rows' : 'picture';
  }

  function answerOf(frame: AnyFrame): Answer | undefined {
    if ('contest' in frame || !frame.list) return undefined;
    const { ordered, list, node = 0 } = frame;
    const nodeAt = (place = 0): number => ordered.nodes[place] ?? 0;
    const title = `Successors of ${ordered.graph.name(nodeAt(node))}`;
    return nodeAnswer(title, ordered.graph, ['successor'], list.length, (row) => nodeAt(list[row]));
  }
</script>

<script lang="ts">
  function flipCell({ nodes, lists }: Ordered, pick: MatrixPick): void {
    if (lists && pick.kind === 'area' && isCell(pick.area))
      void session.toggleEdge(nodes[pick.area.top] ?? 0, nodes[pick.area.left] ?? 0);
  }

  function decodeRow({ nodes }: Ordered, pick: MatrixPick): void {
    lesson.change({ node: nodes[pick.kind === 'area' ? pick.area.top : pick.index] });
  }
</script>

<LessonFrame {lesson} modes={MODES} explanation={Explanation} {viewOf} {answerOf}>
  {#snippet settings()}
    {@const { mode, method, order } = lesson.settings}
    {#if mode !== 'contest'}
      <Select
        label="Method"
        value={method}
        options={COMPRESSORS.map((it) => [it, METHODS[it].name])}
        onchange={(method) => lesson.change({ method })}
      />
    {/if}
    <OrderSelect value={order} onchange={(order) => lesson.change({ order })} />
  {/snippet}
  {#snippet question(frame)}
    {#if !('contest' in frame) && frame.node !== undefined}
      <div class="asked">
        <span class="hint">List of</span><NodeField
          label="List of"
          graph={frame.ordered.graph}
          node={frame.ordered.nodes[frame.node] ?? 0}
          onchange={(node) => lesson.change({ node })}
        />
      </div>
    {/if}
  {/snippet}
  {#snippet stage(frame)}
    {@const share = 'contest' in frame ? 42 : 55}
    <PanelGrid
      template="'picture rows' minmax(0, 1fr) / minmax(0, {share}fr) minmax(0, {100 - share}fr)"
    >
      {#if 'contest' in frame}
        {@const { contest, current } = frame}
        {@const { ordered } = contest}
        <Panel title="Matrix" area="picture" hint={ordered.lists && 'Click a cell to flip it'}>
          <Picture
            {ordered}
            matrix={withNames(ordered)}
            onpick={(pick) => flipCell(ordered, pick)}
          />
        </Panel>
        <Panel title="Ranking" area="rows" hint="Click an underlined method to watch it work">
          <Scrolling label="The ranking">
            <Ranking
              {contest}
              {current}
              onpick={(method) => lesson.change({ mode: 'build', method })}
            />

            <nav aria-label="Graphs with other winners">
              <span class="hint">Try</span>
              {#each CONTEST_GRAPHS as [graph, title] (graph)}
                <a
                  class="button small"
                  href={addressOf('compress', { graph })}
                  aria-current={session.document?.sample === graph || undefined}
                >
                  {title}
                </a>
              {/each}
            </nav>
          </Scrolling>
        </Panel>
      {:else}
        {@const { ordered, arrows, matrix, marks, node, rows } = frame}
        {@const isAsked = node !== undefined && !arrows}
        <Panel
          title={arrows ? 'Arrows' : 'Matrix'}
          area="picture"
          hint={isAsked
            ? 'Click a row to decode it'
            : frame.method === 'chunks'
              ? 'Numbered anew, breadth-first'
              : 'Nodes go by number, from 0'}
        >
          <Picture
            {ordered}
            {arrows}
            {matrix}
            {marks}
            onpick={isAsked ? (pick) => decodeRow(ordered, pick) : undefined}
          />
        </Panel>
        <Panel
          title={METHODS[frame.method].name}
          area="rows"
          hint="bets on {METHODS[frame.method].bet}"
        >
          <Scrolling label="Rows">
            {#each rows as row, at (at)}<CellRow {...row} />{/each}
          </Scrolling>
        </Panel>
      {/if}
    </PanelGrid>
  {/snippet}
  {#snippet figures(frame)}
    {#if !('contest' in frame)}<SizeBars subject={frame} />{/if}
  {/snippet}
</LessonFrame>

<style>
  .asked,
  nav {
    display: flex;
    align-items: center;
    gap: 0.3rem;
  }
  nav {
    flex-wrap: wrap;
    margin-top: auto;
  }
  a[aria-current] {
    border-color: var(--accent);
    background: var(--accent-fill);
  }
</style>
