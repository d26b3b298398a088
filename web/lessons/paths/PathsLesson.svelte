<script lang="ts" module>
  import type { Search } from '../../engine/types';
  import { animateFlights } from '../../player/flights.svelte';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import { session } from '../../kit/session.svelte';
  import Select from '../../views/controls/Select.svelte';
  import { runMaker } from './compute';
  import Explanation from './Explanation.svelte';
  import IndexSizes from './IndexSizes.svelte';
  import type { PathsFrame } from './frame';
  import NumberField from '../../views/controls/NumberField.svelte';
  import QuestionForm from './QuestionForm.svelte';
  import RaceCosts from './RaceCosts.svelte';
  import { LIMITED_SEARCHES, SEARCHES } from './searches';
  import SearchSelect from './SearchSelect.svelte';
  import { FIELDS, MODES, MOST_PERCENT, MOST_ROUTES, MOST_SEED } from './settings';
  import PathsStage from './stage/PathsStage.svelte';
  import StoreReads from './StoreReads.svelte';
  import { answerOf, viewOf } from './views';

  export const lesson = new LessonState({
    fields: FIELDS,
    restarts: ['mode', 'source', 'target', 'search', 'limited', 'guard', 'percent', 'most'],
    runMaker,
  });
</script>

<script lang="ts">
  const { player } = lesson;

  const { mode } = $derived(lesson.settings);
  const graph = $derived(session.document?.graph);
  const isWalked = $derived(graph && !(graph.info.sequence === 'walks' && graph.info.directed));
  const isSearching = $derived(mode === 'search' || mode === 'limit' || mode === 'race');
  const hasEnds = $derived(isSearching || mode === 'near');
  const store = $derived(isSearching && !isWalked ? lesson.settings.store : '');
  const hasFigures = $derived(!!store || player.frame?.kind === 'race' || !!player.frame?.info);

  /** Clicks choose the source and the target in turn. */
  let picking: 'source' | 'target' = $derived.by(() => (void [graph, mode], 'source'));

  animateFlights(player, ({ flights }) => flights ?? []);

  function pick(node: number): void {
    if (!hasEnds) return lesson.change({ mode: 'children', source: node });
    const { source, target } = player.frame?.asked ?? {};
    lesson.change({ source, target, [picking]: node });
    picking = picking === 'source' ? 'target' : 'source';
  }
</script>

{#snippet chooser(label: string, setting: 'search' | 'rival' | 'limited', among: Search[])}
  <SearchSelect
    {label}
    {among}
    value={lesson.settings[setting]}
    onchange={(search) => lesson.change({ [setting]: search })}
  />
{/snippet}

{#snippet walking()}
  <Select
    label="Walk"
    value={lesson.settings.decomposition}
    options={[
      ['random', 'At random'],
      ['long', 'Few long paths'],
    ]}
    onchange={(decomposition) => lesson.change({ decomposition })}
  />
  <NumberField
    label="Seed"
    value={lesson.settings.seed}
    least={0}
    most={MOST_SEED}
    onchange={(seed) => lesson.change({ seed })}
  />
{/snippet}

{#snippet costs(frame: PathsFrame)}
  {#if frame.kind === 'race'}<RaceCosts lanes={frame.lanes} />{/if}
  {#if store && graph}<StoreReads {store} {graph} {frame} />{/if}
  {#if frame.info}<IndexSizes info={frame.info} />{/if}
{/snippet}

<LessonFrame
  {lesson}
  modes={MODES}
  explanation={Explanation}
  {viewOf}
  {answerOf}
  moreSettings={isWalked && isSearching ? walking : undefined}
  figures={hasFigures ? costs : undefined}
>
  {#snippet settings()}
    {#if mode === 'search'}
      {@render chooser('Method', 'search', SEARCHES)}
    {:else if mode === 'limit'}
      {@render chooser('Method', 'limited', LIMITED_SEARCHES)}
    {:else if mode === 'race'}
      {@render chooser('A', 'search', SEARCHES)}
      {@render chooser('B', 'rival', SEARCHES)}
    {:else if mode === 'near'}
      <NumberField
        label="Detour, %"
        value={lesson.settings.percent}
        least={0}
        most={MOST_PERCENT}
        onchange={(percent) => lesson.change({ percent })}
      />
      <NumberField
        label="Most routes"
        value={lesson.settings.most}
        least={1}
        most={MOST_ROUTES}
        onchange={(most) => lesson.change({ most })}
      />
    {:else if isWalked}
      {@render walking()}
    {/if}
  {/snippet}
  {#snippet question({ asked })}
    {#if asked && graph}
      <QuestionForm
        {graph}
        {asked}
        {mode}
        guard={lesson.settings.guard}
        onchange={(changes) => lesson.change(changes)}
      />
    {/if}
  {/snippet}
  {#snippet stage(frame)}
    <PathsStage
      {frame}
      hint={hasEnds ? `Click a ${picking}` : 'Click a node for its children'}
      onpick={pick}
    />
  {/snippet}
</LessonFrame>
