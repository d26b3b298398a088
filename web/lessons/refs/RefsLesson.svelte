<script lang="ts" module>
  import { animateFlights } from '../../player/flights.svelte';
  import BoardStage from '../../kit/board/BoardStage.svelte';
  import Bars from '../../views/Bars.svelte';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import { route } from '../../kit/router.svelte';
  import NodeField from '../../views/controls/NodeField.svelte';
  import OrderSelect from '../../views/controls/OrderSelect.svelte';
  import Select from '../../views/controls/Select.svelte';
  import { capitalised } from '../../engine/wording';
  import ChainsStage from './chains/ChainsStage.svelte';
  import type { Compression } from './compression';
  import { runMaker } from './compute';
  import EncodeStage from './encode/EncodeStage.svelte';
  import Explanation from './Explanation.svelte';
  import { METHODS, type MaxChain } from '../../engine/services/refs-options';
  import MoreSettings from './MoreSettings.svelte';
  import { numberOptions } from './options';
  import { FIELDS, MODES, recipeOf } from './settings';
  import SimilarityStage from './similarity/SimilarityStage.svelte';
  import SizeBars from './SizeBars.svelte';
  import TradeStage from './trade/TradeStage.svelte';
  import { answerOf, viewOf } from './views';

  export const lesson = new LessonState({
    fields: FIELDS,
    restarts: ['mode', 'node'],
    runMaker,
  });
</script>

<script lang="ts">
  const { player } = lesson;

  const recipe = $derived(recipeOf(lesson.settings));
  const limits: [MaxChain, string][] = $derived([
    ...numberOptions([0, 1, 2, 3, 4, 6, 8, 16, 64], recipe.maxChain ?? 0),
    ['none', 'Any'],
  ]);

  animateFlights(player, (frame) => ('flights' in frame ? frame.flights : []));

  const pick = (lists: Compression, place: number): void =>
    lesson.change({ node: lists.nodeAt(place) });

  /** What the statistics are open for. Following a link closes them. */
  let measured = $derived.by(
    (): { title: string; lists: Compression } | undefined => void route.visit,
  );

  function showStatistics(lists: Compression): void {
    player.pause();
    measured = { title: lesson.shown?.document.title ?? '', lists };
  }
</script>

<LessonFrame {lesson} modes={MODES} explanation={Explanation} {viewOf} {answerOf}>
  {#snippet settings()}
    {#if lesson.settings.mode !== 'similarity'}
      <Select
        label="Method"
        value={lesson.settings.method}
        options={METHODS.map((method) => [method, capitalised(method)])}
        onchange={(method) => lesson.change({ method })}
      />
    {/if}
    {#if lesson.settings.mode !== 'trade'}
      <Select
        label="Max depth"
        value={recipe.maxChain ?? 'none'}
        options={limits}
        onchange={(maxChain) => lesson.change({ maxChain })}
      />
    {/if}
    <OrderSelect value={lesson.settings.order} onchange={(order) => lesson.change({ order })} />
  {/snippet}
  {#snippet moreSettings()}
    <MoreSettings
      settings={lesson.settings}
      lists={player.frame && 'lists' in player.frame ? player.frame.lists : undefined}
      onchange={(changes) => lesson.change(changes)}
    />
  {/snippet}
  {#snippet question(frame)}
    {#if 'mode' in frame && (frame.mode === 'encode' || frame.mode === 'chains')}
      {@const { lists, place } = frame}
      <div class="asked">
        <span class="hint">List of</span>
        <NodeField
          label="List of"
          graph={lists.graph}
          node={lists.nodeAt(place)}
          onchange={(node) => lesson.change({ node })}
        />
        {#if frame.mode === 'chains' && lists.built.statistics.references > 0}
          <button type="button" class="button" onclick={() => pick(lists, lists.built.deepest)}>
            Deepest chain
          </button>
        {/if}
      </div>
    {/if}
  {/snippet}
  {#snippet stage(frame)}
    {#if 'board' in frame}<BoardStage board={frame.board} />
    {:else if frame.mode === 'encode'}
      <EncodeStage {frame} onpick={(place) => pick(frame.lists, place)} />
    {:else if frame.mode === 'similarity'}
      <SimilarityStage {frame} onseek={(step) => player.seek(step)} />
    {:else if frame.mode === 'chains'}
      <ChainsStage {frame} onpick={(place) => pick(frame.lists, place)} />
    {:else}
      <TradeStage {frame} />
    {/if}
  {/snippet}
  {#snippet figures(frame)}
    {#if 'board' in frame}<Bars {...frame.board.score} />{:else}
      <SizeBars
        lists={frame.lists}
        sizes={frame.mode === 'trade' ? frame.point : frame.lists.built}
        onstatistics={() => showStatistics(frame.lists)}
      />{/if}
  {/snippet}
</LessonFrame>

{#if measured}
  {#await import('./statistics/StatisticsDialog.svelte') then { default: StatisticsDialog }}
    <StatisticsDialog {...measured} onclose={() => (measured = undefined)} />
  {/await}
{/if}

<style>
  .asked {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0.45rem;
  }
</style>
