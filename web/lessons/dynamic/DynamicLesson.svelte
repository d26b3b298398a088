<script lang="ts" module>
  import { Download, Info, TextCursorInput } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Span } from '../../engine/types';
  import { animateFlights } from '../../player/flights.svelte';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import IconButton from '../../views/controls/IconButton.svelte';
  import Popover from '../../views/controls/Popover.svelte';
  import Switch from '../../views/controls/Switch.svelte';
  import { counted } from '../../engine/wording';
  import { runMaker } from './compute';
  import DynamicStage from './DynamicStage.svelte';
  import { Editor, isEditable } from './editor.svelte';
  import Explanation from './Explanation.svelte';
  import { flightsOf } from './flights';
  import { downloadAnswers } from './operations-text';
  import OperationsDialog from './OperationsDialog.svelte';
  import PropertySelect from './PropertySelect.svelte';
  import SplitForm from './split/SplitForm.svelte';
  import SplitStage from './split/SplitStage.svelte';
  import QueryForm from './QueryForm.svelte';
  import type { DynamicPlay, Place } from './run';
  import { FIELDS, MODES, type Settings } from './settings';
  import SourceSettings from './SourceSettings.svelte';
  import WorkBars from './WorkBars.svelte';
  import { answerOf, viewOf } from './views';

  export const lesson = new LessonState({
    fields: FIELDS,
    restarts: ['mode', 'query', 'operations', 'seed', 'start', 'fail', 'point', 'from', 'to'],
    // Most people bring a graph and no operations.
    suited: ({ info }) =>
      info.sequence && info.sequence !== 'matrices' ? {} : { mode: 'split' as const },
    runMaker,
  });
</script>

<script lang="ts">
  const { player } = lesson;
  const editor = new Editor();
  const change = (changes: Partial<Settings>): void => lesson.change({ point: 0, ...changes });

  /** These two are missing while no recursion is shown. */
  const now = $derived(player.frame && 'schedule' in player.frame ? player.frame : undefined);
  const run = $derived(
    player.run && 'stepAt' in player.run ? (player.run as DynamicPlay) : undefined,
  );
  let isTyping = $state(false);
  /** Where to go once the run that shows it has loaded. */
  let destination: Place | undefined;

  animateFlights(player, (frame) => ('schedule' in frame ? flightsOf(frame) : []));

  $effect(() => {
    if (!run) return;
    const step = destination && run.stepAt(destination);
    destination = undefined;
    if (step) untrack(() => player.seek(step));
  });

  // While editing, every answer is on show.
  $effect(() => {
    if (run && editor.isOn) untrack(() => player.seek(player.lastStep));
  });

  function go(span: Span): void {
    const place: Place = { span, types: ['answer', 'enter', 'skip'] };
    const step = run?.stepAt(place);
    if (step !== undefined) return player.seek(step);
    const schedule = now?.schedule;
    if (!schedule) return;
    // A range without a query is never entered, so the next query stands in for it.
    const query = Math.min(schedule.queriesBefore(span.start), schedule.queries.length - 1);
    const at = schedule.queries[query];
    if (at === undefined) return;
    destination =
      schedule.queriesIn(span) > 0 ? place : { ...place, span: { start: at, end: at + 1 } };
    change({ mode: 'one', query: query + 1 });
  }

  function setSearch(search: boolean): void {
    const span = now?.step?.call?.span;
    destination = span && { span, types: ['discover', 'bridges', 'blocks', 'enter'] };
    change({ search });
  }
</script>

<LessonFrame {lesson} modes={MODES} explanation={Explanation} {viewOf} {answerOf}>
  {#snippet settings()}
    {#if now}
      {@const { schedule, result } = now}
      {@const { notices } = schedule.columns}
      <SourceSettings {schedule} settings={lesson.settings} onchange={change} />
      {#if notices.length > 0}
        <Popover
          label="{counted(notices.length, 'notice')} on the operations"
          text={String(notices.length)}
          icon={Info}
        >
          {#each notices as notice, at (at)}<p class="hint">{notice}</p>{/each}
        </Popover>
      {/if}
      {#if isEditable(schedule)}
        <button type="button" class="button" onclick={() => (isTyping = true)}>
          <TextCursorInput />Type operations
        </button>
      {/if}
      <IconButton
        label="Download the answers as CSV"
        icon={Download}
        onclick={() => downloadAnswers(schedule, result.answers)}
      />
    {/if}
  {/snippet}
  {#snippet moreSettings()}
    <Switch
      label="Simple graph"
      checked={lesson.settings.simple}
      onchange={(simple) => change({ simple })}
    />
    <p class="hint">
      Inserting an edge twice makes two parallel edges, and neither is a bridge. A simple graph
      ignores the repeat.
    </p>
  {/snippet}
  {#snippet question(frame)}
    <div class="asked">
      <PropertySelect
        value={lesson.settings.property}
        onchange={(property) => change({ property })}
      />
      {#if 'survey' in frame}
        <SplitForm graph={frame.survey.graph} settings={lesson.settings} onchange={change} />
      {:else}
        <QueryForm schedule={frame.schedule} settings={lesson.settings} onchange={change} />
      {/if}
    </div>
  {/snippet}
  {#snippet stage(frame)}
    {#if 'survey' in frame}
      <SplitStage {frame} onchange={(changes) => (change(changes), player.seek(0))} />
    {:else}
      <DynamicStage
        {frame}
        {editor}
        isSearching={lesson.settings.search}
        onsearch={setSearch}
        ongo={go}
      />
    {/if}
  {/snippet}
  {#snippet figures(frame)}
    {#if 'result' in frame}<WorkBars work={frame.result.work} />{/if}
  {/snippet}
</LessonFrame>

{#if isTyping}<OperationsDialog {editor} onclose={() => (isTyping = false)} />{/if}

<style>
  .asked {
    display: grid;
    gap: 0.25rem;
  }
</style>
