<!-- A lecturer's fixed set of tasks, as a link, a worksheet or a Moodle quiz. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalised, counted } from '../../engine/wording';
  import type { Lesson } from '../../kit/lesson';
  import { DIFFICULTIES } from '../../kit/practise/task';
  import { LEVELS, MOST_SEED, taskAddress, type TaskSet } from '../../kit/practise/task-set';
  import Dialog from '../../views/controls/Dialog.svelte';
  import NumberField from '../../views/controls/NumberField.svelte';
  import { range } from '../../views/geometry';
  import { closeDialog } from '../dialogs.svelte';
  import { ExportJob } from './export-job.svelte';
  import ExportProgress from './ExportProgress.svelte';
  import CopyField from './CopyField.svelte';
  import LocalNote from './LocalNote.svelte';
  import { makeMoodleQuiz } from './moodle';
  import { pictured } from './task-pictures';
  import { makeWorksheet } from './worksheet';

  const props: { about: Lesson; set: TaskSet } = $props();

  const { about, set: open } = untrack(() => ({ ...props }));
  const { kinds } = open;
  let seed = $state(open.seed);
  let ticked = $state(open.chosen ?? range(1, kinds.length + 1));
  const job = new ExportJob();

  const set = $derived({ ...open, seed, chosen: ticked.toSorted((a, b) => a - b) });
  const link = $derived(location.href.replace(/#.*/s, '') + taskAddress(about.name, set));

  function save(extension: 'html' | 'xml'): Promise<void> {
    return job.save(async (report) => {
      const all = await pictured(set, report);
      const file = await (extension === 'html'
        ? makeWorksheet(`${about.title}: worksheet`, `The same tasks, marked: ${link}`, all)
        : makeMoodleQuiz(`${about.title}, seed ${seed}`, all));
      return [file, `${about.name}-tasks-${seed}.${extension}`];
    });
  }
</script>

<Dialog title="Share a set of tasks" width={40} onclose={closeDialog}>
  <fieldset class="dialog-parts" disabled={job.isRunning}>
    <table>
      <thead>
        <tr>
          <th>Kind</th>
          {#each LEVELS as level (level)}<th>{capitalised(DIFFICULTIES[level])}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each kinds as { id, title }, at (id)}
          <tr>
            <th>{title}</th>
            {#each LEVELS as level (level)}
              <td>
                <input
                  type="checkbox"
                  aria-label="{title}, {DIFFICULTIES[level]}"
                  value={(level - 1) * kinds.length + at + 1}
                  bind:group={ticked}
                />
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="control-row">
      <NumberField
        label="Seed"
        value={seed}
        least={0}
        most={MOST_SEED}
        onchange={(it) => (seed = it)}
      />
      <span class="hint">
        {counted(ticked.length, 'task')}. Everyone with this seed gets the same ones.
      </span>
    </div>
    {#if ticked.length > 0}
      <h3>Link</h3>
      <CopyField label="Link" text={link} />
      <LocalNote />
      <h3>On paper, or in Moodle</h3>
      <div class="control-row">
        <button type="button" class="button" onclick={() => save('html')}>Save a worksheet</button>
        <button type="button" class="button" onclick={() => save('xml')}>Save as Moodle XML</button>
      </div>
      <p class="hint">
        Open the worksheet and print it; the key has a page of its own. Moodle marks all but the
        design tasks, which have many right answers and become essays.
      </p>
    {/if}
  </fieldset>
  <ExportProgress {job} />
</Dialog>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    text-align: center;
  }
  th,
  td {
    padding: 0.15rem;
    border-bottom: 1px solid var(--line);
    font-size: var(--text-small);
    font-weight: 500;
  }
  th:first-child {
    text-align: left;
  }
  td input {
    width: 1.2rem;
    height: 1.2rem;
    vertical-align: middle;
  }
</style>
