<script lang="ts" module>
  import type { Run } from '../../player/run';

  // These outlast the dialog. Steps and chapters mean nothing in another run.
  const chosen = $state({ area: '', hasCaption: true, isLight: true, isWorksheet: false });
  const typedSteps = new WeakMap<Run, string>();
  const chosenChapters = new WeakMap<Run, number>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { Player } from '../../player/player.svelte';
  import { questionSteps } from '../../player/question-steps';
  import { painted, svgFile, type Picture } from '../../views/capture/picture';
  import Dialog from '../../views/controls/Dialog.svelte';
  import Select from '../../views/controls/Select.svelte';
  import Switch from '../../views/controls/Switch.svelte';
  import { fileStem } from '../../views/download';
  import { counted } from '../../engine/wording';
  import { range } from '../../views/geometry';
  import { currentTheme, inLightTheme } from '../../views/theme.svelte';
  import type { Capture } from '../../views/panel-choice.svelte';
  import { getHost } from '../../kit/host';
  import { closeDialog } from '../dialogs.svelte';
  import { route } from '../../kit/router.svelte';
  import { session } from '../../kit/session.svelte';
  import { ExportJob } from './export-job.svelte';
  import ExportProgress from './ExportProgress.svelte';
  import { makeHandout } from './handout';
  import { pictureAtStep, whileCapturing } from './step-picture';
  import { parseNumbers } from '../../kit/number-list';
  import { spread } from './step-list';

  const { player, title }: { player: Player; title: string } = $props();

  const MOST_FILMED_STEPS = 120;
  const MOST_PRINTED_STEPS = 60;
  const PNG_SCALE = 3;
  const FORMATS = {
    svg: svgFile,
    png: async (picture: Picture) => (await painted(picture, PNG_SCALE)).convertToBlob(),
    pdf: async (picture: Picture) => (await import('../../views/capture/pdf')).pdfFile(picture),
  };

  const host = getHost();
  const isDark = currentTheme() === 'dark';
  const views = $derived(host.panels?.all ?? []);
  const view = $derived(views.find(({ area }) => area === chosen.area));

  const run = $derived(player.run);
  const chapters = $derived(spread(run?.chapters ?? [], 200));
  const stem = `${route.name}-${fileStem(session.document?.title ?? '')}`;

  let chapterStart = $derived(
    (run && chosenChapters.get(run)) ??
      untrack(() => chapters.findLast(({ start }) => start <= player.step) ?? chapters[0])?.start ??
      0,
  );
  const { isWorksheet } = $derived(chosen);
  let steps = $derived.by(() => {
    const questions = run && isWorksheet ? questionSteps(run, 1) : [];
    const ends = [...chapters.map(({ start }) => start - 1), player.lastStep];
    const offered = questions.length > 0 ? spread(questions, 6) : spread([...new Set(ends)], 8);
    return (run && typedSteps.get(run)) ?? offered.join(', ');
  });
  const job = new ExportJob();

  const filmed = $derived(
    range(
      chapterStart,
      run?.chapters.find(({ start }) => start > chapterStart)?.start ?? player.lastStep + 1,
    ),
  );

  function make(
    name: string,
    capture: Capture,
    work: (report: (total: number) => (done: number) => void) => Promise<[Blob, string]>,
  ): Promise<void> {
    return job.save(async (tell) => {
      const report = (total: number) => (done: number) => tell(done / total);
      if (!host.panels) throw new Error('there is nothing on the stage');
      const [file, extension] = await whileCapturing(player, host.panels, capture, () =>
        work(report),
      );
      return [file, `${stem}-${name}.${extension}`];
    });
  }

  function saveFigure(extension: keyof typeof FORMATS): Promise<void> {
    const name = `step-${player.step}${view ? `-${fileStem(view.title)}` : ''}`;
    const { area } = view ?? {};
    return make(name, { area, isWhole: !area }, async () => {
      const take = (): Promise<Picture> =>
        pictureAtStep(player, player.step, { area, hasCaption: chosen.hasCaption });
      const picture = await (chosen.isLight ? inLightTheme(take) : take());
      return [await FORMATS[extension](picture), extension];
    });
  }

  function saveVideo(): Promise<void> {
    return make('chapter', {}, async (report) => {
      const { filmSteps } = await import('./video');
      const shown = spread(filmed, MOST_FILMED_STEPS);
      const { file, extension } = await filmSteps(player, shown, report(shown.length));
      return [file, extension];
    });
  }

  function saveHandout(): Promise<void> {
    return make(isWorksheet ? 'worksheet' : 'handout', { isWhole: true }, async (report) => {
      const handout = {
        title: `${title}: ${session.document?.title}`,
        steps: parseNumbers('steps', steps, 0, player.lastStep, MOST_PRINTED_STEPS),
        isWorksheet,
      };
      return [
        await inLightTheme(() => makeHandout(player, handout, report(handout.steps.length))),
        'html',
      ];
    });
  }
</script>

<Dialog title="Export" onclose={closeDialog}>
  <fieldset class="dialog-parts" disabled={job.isRunning}>
    <h3>This step as a figure</h3>
    <div class="control-row">
      <Select
        label="Show"
        value={view?.area ?? ''}
        options={[
          ['', 'All views'],
          ...views.map(({ area, title }): [string, string] => [area, title]),
        ]}
        onchange={(area) => (chosen.area = area)}
      />
      <Switch
        label="Narration as a caption"
        checked={chosen.hasCaption}
        onchange={(on) => (chosen.hasCaption = on)}
      />
      {#if isDark}
        <Switch
          label="Light ground"
          checked={chosen.isLight}
          onchange={(on) => (chosen.isLight = on)}
        />
      {/if}
    </div>
    <div class="control-row">
      {#each ['svg', 'png', 'pdf'] as const as format (format)}
        <button type="button" class="button" onclick={() => saveFigure(format)}>
          Save as {format.toUpperCase()}
        </button>
      {/each}
    </div>
    <h3>A chapter as a video</h3>
    <div class="control-row">
      <Select
        label="Chapter"
        value={chapterStart}
        options={chapters.map(({ start, title }) => [start, title])}
        onchange={(start) => run && chosenChapters.set(run, (chapterStart = start))}
      />
      <button type="button" class="button" onclick={saveVideo}>Save the video</button>
      <span class="hint">
        {filmed.length > MOST_FILMED_STEPS ? `${MOST_FILMED_STEPS} of its ` : ''}{counted(
          filmed.length,
          'step',
        )}
      </span>
    </div>
    <h3>A handout to print</h3>
    <div class="control-row">
      <label class="hint steps">
        Steps <input
          bind:value={() => steps, (text) => run && typedSteps.set(run, (steps = text))}
          placeholder="1, 4-6"
        />
      </label>
      <Switch
        label="Worksheet"
        checked={isWorksheet}
        onchange={(on) => (chosen.isWorksheet = on)}
      />
      <button type="button" class="button" onclick={saveHandout}>Save the handout</button>
    </div>
    <p class="hint">A worksheet asks about each step, and leaves the answers to a last page.</p>
  </fieldset>
  <ExportProgress {job} />
</Dialog>

<style>
  .steps {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.35rem;
  }
  input {
    flex: 1;
    min-width: 6rem;
    color: var(--ink);
  }
</style>
