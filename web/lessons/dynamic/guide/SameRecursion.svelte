<script lang="ts">
  import type { Property } from '../../../engine/types';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import PropertySelect from '../PropertySelect.svelte';
  import { sizeName } from '../wording';
  import GridMap from './GridMap.svelte';
  import { framesAt, planOf, smallDrawing } from './plans';

  const KEPT: Record<Property, string> = {
    connected:
      'The permanent lines alone make two pieces, one colour each, and each melts into one node.',
    '2-edge': 'Cycles melt, and the bridges between them remain.',
    '2-vertex': 'Nothing melts. Each block is redrawn as a short cycle.',
    '3-edge':
      'Only stations with three routes between them melt. The cycles that are left are shortened.',
  };

  const grid = sample('dynamic-grid');
  let property = $state<Property>('connected');
  const plan = computed(
    () => grid.current && { document: grid.current, property },
    async ({ document, property }) => ({ property, ...(await planOf(document, { property })) }),
  );
  const frame = $derived(plan.current && framesAt(plan.current, 'reduced')[0]);
</script>

<section id="questions">
  <h2>One recursion answers four questions</h2>
  <p>
    Look back at how we halved time. We added the permanent lines, marked the <mark
      data-tone="waiting"
    >
      active
    </mark> stations, and shrank the graph. Only the shrinking knew what a query asks.
  </p>
  <p>
    So change the question, and keep the rest. The easiest is whether two stations are joined at
    all. Stations that permanent lines join stay joined throughout, so each piece melts into one
    node. Each harder question must remember more of the grid. But besides the active stations, it
    keeps only the few places where ways between them fork. So the graph stays as small as the
    range, and the speed is of the same kind.
  </p>
  {#if plan.current && frame?.step?.event.type === 'reduced'}
    {@const { document, schedule, frames } = plan.current}
    <Toy
      task="Choose each question in turn, and see what the repair plan’s grid shrinks to."
      outcome="{KEPT[plan.current.property]} Of {schedule.graph.info
        .nodes} stations, that leaves {sizeName(frame.step.event.size).replace('edge', 'line')}."
      graph={document}
      settings={{ property: plan.current.property, step: frames.indexOf(frame) }}
    >
      {#snippet controls()}<PropertySelect
          value={property}
          onchange={(value) => (property = value)}
        />{/snippet}
      <GridMap label="The grid, shrunk" graph={schedule.graph} drawing={smallDrawing(frame)} />
    </Toy>
  {/if}
</section>
