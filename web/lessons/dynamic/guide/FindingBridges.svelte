<script lang="ts">
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { drawnAs } from '../../../kit/sample';
  import Stepper from '../../../views/controls/Stepper.svelte';
  import { inserting } from '../samples';
  import GridMap from './GridMap.svelte';
  import { framesAt, planFrom, smallDrawing } from './plans';

  const LINES = inserting('AB BC CA CD DE EF FG GD GH HF');
  const PLACES = drawnAs(`
A     E F
  C D     H
B     G`);

  let step = $state(0);
  const plan = computed(
    () => LINES,
    (lines) => planFrom([lines, 'Q A H'], PLACES, { search: true }),
  );
  const frames = $derived(
    plan.current ? framesAt(plan.current, 'discover', 'back', 'retreat') : [],
  );
  const frame = $derived(frames[step]);
</script>

<section id="search">
  <h2>One search finds every bridge</h2>
  <p>
    Finding bridges costs one look at every node and line. A <b>depth-first search</b> walks on to a
    new node whenever it can, and backs up only when it is stuck. It numbers the nodes as it finds
    them: that is their <b>discovery time</b>.
  </p>
  <p>
    Each node also keeps a <b>low link</b>, at first its own time. A line to an earlier node lowers
    it to that node’s time, if smaller; the line that we came by does not count. Backing up from a
    node hands its low link back, if smaller. If that low link was still its own time, nothing
    beyond leads back, and we came by a <mark data-tone="result">bridge</mark>.
  </p>
  <p>
    The same search finds blocks. If that low link is no earlier than the time of the node that we
    back up to, nothing leads round that node, and a block ends there.
  </p>
  {#if plan.current && frame}
    {@const { nodes, edges } = smallDrawing(frame)}
    <Toy
      task="Step through. Each node shows its time, then its low link."
      outcome={frame.narration}
      graph={plan.current.document}
      settings={{ search: true, step: plan.current.frames.indexOf(frame) }}
    >
      {#snippet controls()}<Stepper bind:step last={frames.length - 1} />{/snippet}
      <GridMap
        label="A small graph being searched"
        graph={plan.current.schedule.graph}
        rem={14}
        drawing={{
          edges,
          nodes: nodes.map((node) => ({
            ...node,
            tone: node.tone === 'waiting' ? (node.note ? 'done' : undefined) : node.tone,
          })),
        }}
      />
    </Toy>
  {/if}
</section>
