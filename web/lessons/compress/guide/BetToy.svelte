<!-- One method on a small graph, whose regularity the reader makes or spoils. -->
<script lang="ts">
  import type { Method } from '../../../engine/services/compress-options';
  import { computed, toyGraph } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { numbered } from '../../../kit/sample';
  import CellRow from '../../../views/CellRow.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import type { MatrixPick } from '../../../views/matrix/model';
  import { buildRun, outcomeOf } from '../encode/run';
  import { build } from '../compute';
  import { METHODS } from '../methods';
  import type { Cell } from '../ordered';
  import Picture from '../Picture.svelte';
  import { flipped, type Lists } from '../regular';
  import SizeBars from '../SizeBars.svelte';
  import type { MethodFrame } from '../steps';

  interface Props {
    method: Method;
    task: string;
    slider: { label: string; values: number[]; first: number };
    lists: (value: number) => Lists;
    /** How many of the rows of the result are shown. */
    rows: number;
  }

  const { method, task, slider, lists, rows }: Props = $props();

  let value = $derived(slider.first);
  let flips = $state.raw<Cell[]>([]);

  const result = computed(
    () => flipped(lists(value), flips),
    async (lists) => {
      const document = await toyGraph(
        `A graph for ${METHODS[method].name}`,
        await numbered(lists)(),
      );
      const built = await build(document.graph, method);
      const run = buildRun(built, built.trace);
      return { document, frame: run.frameAt(run.lastStep) };
    },
  );

  /** The matrix may show the nodes in another order than the lists have them. */
  function flip({ ordered, matrix = ordered.matrix }: MethodFrame, pick: MatrixPick): void {
    const nodeAt = (index: number): number => ordered.nodes[Number(matrix.nameAt(index))] ?? 0;
    if (pick.kind === 'area') flips = [...flips, [nodeAt(pick.area.top), nodeAt(pick.area.left)]];
  }
</script>

{#if result.current}
  {@const { document, frame } = result.current}
  {@const { ordered, arrows, matrix, marks } = frame}
  <Toy {task} outcome={outcomeOf(frame)} graph={document} settings={{ mode: 'build', method }}>
    {#snippet controls()}
      <Slider
        label={slider.label}
        values={slider.values}
        {value}
        isLive
        onchange={(chosen) => ([value, flips] = [chosen, []])}
      />
    {/snippet}
    <div class="beside top">
      <div class="square" class:large={ordered.size > 32}>
        <Picture {ordered} {arrows} {matrix} {marks} isAlone onpick={(pick) => flip(frame, pick)} />
      </div>
      <div class="stack">
        <SizeBars subject={frame} />
        {#each frame.rows.slice(0, rows) as row, at (at)}<CellRow {...row} />{/each}
      </div>
    </div>
  </Toy>
{/if}

<style>
  .square {
    position: relative;
    width: min(23rem, 100%);
    margin-inline: auto;
    aspect-ratio: 1;
  }
  /* For the zoom buttons. */
  .large {
    margin-top: 1.5rem;
  }
</style>
