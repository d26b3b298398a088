<script lang="ts">
  import { counted, listed } from '../../../engine/wording';
  import { initialSettings } from '../../../kit/fields';
  import { computed, toyGraph } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { example, RING_LINES, RING_PLACES } from '../samples';
  import { FIELDS } from '../settings';
  import { splitDrawing } from '../split/drawing';
  import { splitMaker } from '../split/run';
  import GridMap from './GridMap.svelte';

  const split = splitMaker();
  const grid = computed(
    () => RING_LINES,
    async (lines) => toyGraph('Rings that share stations', await example([lines], RING_PLACES)()),
  );
  let failed = $state<number>();
  const shown = computed(
    () => grid.current && { document: grid.current, fail: String(failed ?? '') },
    async ({ document, fail }) => {
      const settings = { mode: 'split', property: '2-vertex', fail } as const;
      const run = await split(document.graph, { ...initialSettings(FIELDS), ...settings });
      return { document, settings, frame: run.frameAt(0) };
    },
  );
</script>

<section id="stations">
  <h2>A station can fail too, and take all its lines</h2>
  <p>
    This grid survives the loss of any line. But a fire in a station takes out all its lines. A
    station whose failure parts others is a <mark data-tone="result"> cut node </mark>. To survive
    that, two stations need two routes that share no <i>station</i> on the way. A lone line is just
    one route, so it never counts. The textbook word is <b>2-vertex-connected</b>.
  </p>
  <p>
    Cut nodes divide the lines into <b>blocks</b>, one colour each below. Two lines share a block if
    one cycle holds both; a bridge is a block alone. Melting cycles would now hide the very station
    that matters, so we shrink blocks instead, as “Go further” shows.
  </p>
  {#if shown.current}
    {@const { document, settings, frame } = shown.current}
    {@const { survey } = frame}
    {@const { cutOff, failure } = survey}
    {@const names = (nodes: Iterable<number>): string =>
      listed(Array.from(nodes, (node) => survey.graph.name(node)).sort())}
    <Toy
      task="Click a station to make it fail, and again to mend it. Try H, and then G."
      outcome={failure.nodes.length === 0
        ? `The grid has ${counted(survey.groups.length, 'block')}, which meet in the cut nodes ${names(survey.worst.flatMap(({ nodes }) => nodes))}.`
        : cutOff.length > 0
          ? `${names(failure.nodes)} is a cut node. It lay on cycles, and yet without it ${names(cutOff)} are parted from the rest.`
          : `${names(failure.nodes)} lies in just one block, so all the others stay joined without it. The cut nodes are now ${names(survey.worst.flatMap(({ nodes }) => nodes))}.`}
      graph={document}
      settings={{ ...settings, fail: settings.fail || undefined }}
    >
      <GridMap
        label="The grid, with its blocks"
        graph={survey.graph}
        rem={12}
        drawing={splitDrawing(survey, frame)}
        onpicknode={(node) => (failed = node === failed ? undefined : node)}
      />
    </Toy>
  {/if}
  <Question
    prompt="In some grid, X and Y stay joined whichever other station fails, and so do Y and Z. Does the same follow for X and Z?"
    right={[
      'No, since Y itself may fail',
      'That is why blocks overlap. With lines it did follow, which is what let us melt.',
    ]}
    wrong={[
      ['Yes, by way of Y', 'Both promises were about stations other than Y. What if Y fails?'],
      [
        'Yes, since no bridge lies between them',
        'That is enough when a line fails. Here a station does.',
      ],
    ]}
  />
</section>
