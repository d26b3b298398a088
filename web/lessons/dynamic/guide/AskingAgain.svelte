<script lang="ts">
  import { count } from '../../../engine/wording';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Stepper from '../../../views/controls/Stepper.svelte';
  import { proofAt, realDrawing } from '../real-drawing';
  import { edgeName } from '../wording';
  import GridMap from './GridMap.svelte';
  import PlanRow from './PlanRow.svelte';
  import { framesAt, type Plan } from './plans';

  const { document, schedule, frames }: Plan = $props();

  let step = $state(0);
  const answers = $derived(framesAt({ frames }, 'answer'));
  const frame = $derived(answers[step]);
</script>

<section id="again">
  <h2>Asking again costs the whole grid each time</h2>
  <p>
    Here is a repair plan: a list of {schedule.length} <b>operations</b>. Each one takes a line
    down, puts a line up, or asks a query. We want the answer to every query, as the grid will be at
    that moment.
  </p>
  <p>
    One search through the grid finds every bridge, and the obvious way is to search again after
    each change. We count <b>work</b> as the number of nodes, lines and operations handled, so each search
    costs the size of the whole grid. Yet each time only one line has changed, and the two dense meshes
    are searched again to learn what we already knew.
  </p>
  {#if frame}
    {@const { moment, scene } = frame}
    {@const cost = scene.work.recompute - (answers[step - 1]?.scene.work.recompute ?? 0)}
    {@const change = schedule.operation(moment - 1)}
    {@const cut = proofAt(frame)?.witness.cut}
    <Toy
      task="Step from query to query, and watch the work pile up."
      outcome="{edgeName(schedule, change.ends)} is {change.action === 'insert'
        ? 'up'
        : 'down'}. Are {edgeName(schedule, schedule.operation(moment).ends).replace(
        '–',
        ' and ',
      )} safe? {cut?.type === 'bridge'
        ? `No: ${edgeName(schedule, cut.bridge)}, for one, is a bridge`
        : 'Yes, by two routes'}. That search cost {cost}, which makes {count(
        scene.work.recompute,
      )} so far."
      graph={document}
      settings={{ step: frames.indexOf(frame) }}
    >
      {#snippet controls()}<Stepper bind:step last={answers.length - 1} />{/snippet}
      <PlanRow
        {schedule}
        markOf={(at) => ({ tone: at === moment ? 'current' : at < moment ? 'done' : undefined })}
      />
      <GridMap label="The grid at this query" graph={schedule.graph} drawing={realDrawing(frame)} />
    </Toy>
  {/if}
</section>
