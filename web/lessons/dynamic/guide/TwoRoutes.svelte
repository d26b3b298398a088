<script lang="ts">
  import { computed } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { proofAt, realDrawing } from '../real-drawing';
  import { GRID_LINES, GRID_PLACES } from '../samples';
  import { edgeName } from '../wording';
  import GridMap from './GridMap.svelte';
  import { framesAt, planFrom } from './plans';

  let station = $state('K');
  const plan = computed(
    () => station,
    async (name) => ({ name, ...(await planFrom([GRID_LINES, `Q A ${name}`], GRID_PLACES)) }),
  );
  const frame = $derived(plan.current && framesAt(plan.current, 'answer')[0]);
</script>

<section id="bridges">
  <h2>Safe means two routes, with no bridge between</h2>
  <p>
    A line that lies on a cycle is harmless to lose, since power can go round the other way. Two
    lines between the same two nodes are a cycle too. A line that lies on no cycle is called a <mark
      data-tone="result"
    >
      bridge
    </mark>: cut it, and the grid falls in two.
  </p>
  <p>
    Call two stations <b>safe</b> together if no single cut can part them. That is so just when two
    routes join them that share no line, or in other words, when you can get from one to the other
    without crossing a bridge. The textbook word is <b>2-edge-connected</b>. A <b>query</b> asks this
    of two stations.
  </p>
  {#if plan.current && frame}
    {@const { document, schedule, name } = plan.current}
    {@const cut = proofAt(frame)?.witness.cut}
    <Toy
      task="Click a station to ask whether it is safe with A. Find one that is not."
      outcome={cut?.type === 'bridge'
        ? `A and ${name} are not safe. Every route between them crosses the bridge ${edgeName(schedule, cut.bridge)}.`
        : `A and ${name} are safe. The solid route and the dashed one share no line.`}
      graph={document}
      settings={{ step: plan.current.frames.indexOf(frame) }}
    >
      <GridMap
        label="The grid, with the routes from A to {name}"
        graph={schedule.graph}
        drawing={realDrawing(frame)}
        onpicknode={(node) =>
          schedule.graph.name(node) !== 'A' && (station = schedule.graph.name(node))}
      />
    </Toy>
  {/if}
  <Question
    prompt="Two rings of lines share one station, like a figure of eight. Is a station of one ring safe with a station of the other?"
    right={[
      'Yes, since every line lies on a cycle',
      'The two routes share a station, but no line. We ask only about lines that fail.',
    ]}
    wrong={[
      [
        'No, since both routes pass one station',
        'Routes may share stations. Is there one line whose cut would part them?',
      ],
      [
        'No, since no one ring holds them both',
        'They need not share a ring. Try to find a line that lies on no cycle.',
      ],
    ]}
  />
</section>
