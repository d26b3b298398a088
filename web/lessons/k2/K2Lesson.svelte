<script lang="ts" module>
  import type { K2Variant } from '../../engine/types';
  import { animateFlights, type Flight } from '../../player/flights.svelte';
  import BoardStage from '../../kit/board/BoardStage.svelte';
  import Bars from '../../views/Bars.svelte';
  import { claimFiles } from '../../kit/file-claims';
  import { LessonState } from '../../kit/lesson-state.svelte';
  import LessonFrame from '../../kit/LessonFrame.svelte';
  import { session } from '../../kit/session.svelte';
  import OrderSelect from '../../views/controls/OrderSelect.svelte';
  import Select from '../../views/controls/Select.svelte';
  import { range } from '../../views/geometry';
  import { isCell } from '../../views/matrix/area';
  import type { MatrixPick } from '../../views/matrix/model';
  import { runMaker } from './compute';
  import Explanation from './Explanation.svelte';
  import { isGridFile } from './grid-file';
  import K2Stage from './K2Stage.svelte';
  import QueryForm from './QueryForm.svelte';
  import type * as RasterParts from './raster/parts';
  import {
    FIELDS,
    isRasterMode,
    MATRICES_MODES,
    MODES,
    NODE_SETTINGS,
    RASTER_MODES,
    suitableRankStep,
    VARIANT_NAMES,
    variantIn,
    type Settings,
  } from './settings';
  import SizeBars from './SizeBars.svelte';
  import type { Tree } from './tree.svelte';
  import { answerOf, viewOf } from './views';

  export const lesson = new LessonState({
    fields: FIELDS,
    restarts: ['mode', ...NODE_SETTINGS, 'top', 'left', 'bottom', 'right'],
    runMaker,
  });
</script>

<script lang="ts">
  const { player } = lesson;

  const graph = $derived(session.document?.graph);
  const lineage = $derived(graph?.lineage);
  let isEditing = $derived.by(() => (void lineage, false));

  const { mode } = $derived(lesson.settings);
  const isRaster = $derived(isRasterMode(mode));
  const modes = $derived.by(() => {
    if (isRaster) return RASTER_MODES;
    const usual = graph?.info.sequence === 'matrices' ? MATRICES_MODES : MODES;
    // An address may name a mode that this graph does not offer.
    const isOffered = usual.some(([other]) => other === mode);
    return isOffered ? usual : usual === MODES ? MATRICES_MODES : MODES;
  });

  const VARIANTS: [K2Variant | 'raster', string][] = [
    ['plain', VARIANT_NAMES.plain],
    ['ones', VARIANT_NAMES.ones],
    ['two-bit', VARIANT_NAMES['two-bit']],
    ['raster', 'Raster: values'],
  ];
  const loadRaster = (): Promise<typeof RasterParts> => import('./raster/parts');

  function chooseVariant(variant: K2Variant | 'raster'): void {
    if (variant === 'raster') lesson.change({ mode: 'raster' });
    else lesson.change({ variant, ones: false, mode: isRaster ? 'build' : mode });
  }

  // While a raster is shown, every file is a grid.
  $effect(() =>
    claimFiles(async (files) => {
      if (!isRaster && (await Promise.all(files.map(isGridFile))).includes(false)) return false;
      const { openGrid } = await loadRaster();
      for (const file of files) {
        const opened = await openGrid(file, lesson.settings.k);
        if (!opened) break;
        lesson.change({ ...opened, mode: isRaster ? mode : 'raster' });
      }
      return true;
    }),
  );

  const numbers = (values: number[]): [number, string][] =>
    values.map((value) => [value, String(value)]);
  const rankSteps: [number, string][] = $derived([
    [0, `Automatic (${graph ? suitableRankStep(graph) : ''})`],
    ...numbers(range(1, 11).map((power) => 2 ** power)),
  ]);

  animateFlights(player, (frame) => {
    if (!('tree' in frame)) return [];
    const { newBit, newColour } = frame;
    const flight = (to: string, isOne: boolean): Flight => ({
      from: 'block',
      to,
      text: isOne ? '1' : '0',
    });
    return [
      ...(newBit ? [flight(`bit ${newBit.position}`, newBit.value)] : []),
      ...(newColour ? [flight(`colour ${newColour.index}`, newColour.isBlack)] : []),
    ];
  });

  function pick(tree: Tree, picked: MatrixPick): void {
    if (picked.kind !== 'area') {
      const mode = picked.kind === 'row' ? 'successors' : 'predecessors';
      return lesson.change({ mode, [picked.kind]: tree.nodeAt(picked.index) });
    }
    const { top, bottom, left, right } = picked.area;
    const [row, column] = [tree.nodeAt(top), tree.nodeAt(left)];
    if (!isCell(picked.area)) {
      const mode = lesson.settings.mode === 'any' ? 'any' : 'range';
      lesson.change({
        mode,
        row,
        column,
        lastRow: tree.nodeAt(bottom),
        lastColumn: tree.nodeAt(right),
      });
    } else if (isEditing) {
      player.seek(player.lastStep);
      void session.toggleEdge(row, column);
    } else {
      lesson.change({
        mode: mode === 'which' ? mode : 'link',
        row,
        column,
        lastRow: undefined,
        lastColumn: undefined,
      });
    }
  }

  /** The finished search is the one to watch while its values are dragged. */
  function askRaster(changes: Partial<Settings>): void {
    if ('low' in changes) player.seek(player.lastStep);
    lesson.change(changes);
  }

  /** The finished tree is the one to watch while cells are flipped. */
  function edit(on: boolean): void {
    isEditing = on;
    if (on) player.seek(player.lastStep);
  }
</script>

{#snippet gridChoice()}
  <div>
    {#await loadRaster() then { GridChoice }}
      <GridChoice grid={lesson.settings.grid} onchange={(changes) => lesson.change(changes)} />
    {/await}
  </div>
{/snippet}

{#snippet rankStep()}
  <Select
    label="Rank step X"
    value={lesson.settings.rankStep}
    options={rankSteps}
    onchange={(rankStep) => lesson.change({ rankStep })}
  />
  <p class="hint">
    The directory stores a 32-bit count every X bits of T. A larger X saves space, and each rank
    then counts more bits.
  </p>
{/snippet}

<LessonFrame
  {lesson}
  {modes}
  explanation={Explanation}
  {viewOf}
  {answerOf}
  subject={isRaster ? gridChoice : undefined}
  moreSettings={isRaster ? undefined : rankStep}
>
  {#snippet settings()}
    {#if !['order', 'compact'].includes(lesson.settings.mode)}
      <Select
        label="k"
        value={lesson.settings.k}
        options={numbers(range(2, 17))}
        onchange={(k) => lesson.change({ k })}
      />
      <Select
        label="Variant"
        value={isRaster ? 'raster' : variantIn(lesson.settings)}
        options={VARIANTS}
        onchange={chooseVariant}
      />
    {/if}
    {#if !isRaster}
      <OrderSelect value={lesson.settings.order} onchange={(order) => lesson.change({ order })} />
    {/if}
  {/snippet}
  {#snippet question(frame)}
    {#if 'tree' in frame && frame.query}<QueryForm
        graph={frame.tree.graph}
        query={frame.query}
        onchange={(changes) => lesson.change(changes)}
      />{:else if 'raster' in frame}
      {#await loadRaster() then { RasterForm }}<RasterForm {frame} onchange={askRaster} />{/await}
    {/if}
  {/snippet}
  {#snippet stage(frame)}
    {#if 'raster' in frame}
      {#await loadRaster()}<div data-settling></div>{:then { RasterStage }}
        <RasterStage {frame} onchange={(changes) => lesson.change(changes)} />
      {/await}
    {:else if 'board' in frame}<BoardStage board={frame.board} />{:else}
      <K2Stage
        {frame}
        {isEditing}
        onedit={edit}
        onmatrix={(matrix) => lesson.change({ matrix })}
        onpick={(picked) => pick(frame.tree, picked)}
      />{/if}
  {/snippet}
  {#snippet figures(frame)}
    {#if 'raster' in frame}<Bars {...frame.score} />{:else if 'board' in frame}<Bars
        {...frame.board.score}
      />{:else}<SizeBars tree={frame.tree} isQuery={!!frame.query} />{/if}
  {/snippet}
</LessonFrame>
