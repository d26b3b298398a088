<!-- Steps through the first range's shrinking of the rings, for one property. -->
<script lang="ts">
  import type { Property } from '../../../engine/types';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Stepper from '../../../views/controls/Stepper.svelte';
  import { RING_LINES, RING_PLACES } from '../samples';
  import GridMap from './GridMap.svelte';
  import { framesAt, planFrom, smallDrawing } from './plans';

  const { property, queries }: { property: Property; queries: string } = $props();

  let step = $state(0);
  const plan = computed(
    () => ({ property, queries }),
    ({ property, queries }) => planFrom([RING_LINES, queries], RING_PLACES, { property }),
  );
  const frames = $derived(
    plan.current
      ? framesAt(
          plan.current,
          'active',
          'contract',
          'blocks',
          'forest',
          'prune',
          'redraw',
          'join',
          'reduced',
        ).filter(({ step }) => step?.call?.depth === 0)
      : [],
  );
  const frame = $derived(frames[step]);
</script>

{#if plan.current && frame}
  <Toy
    task="Step through, and watch the grid shrink around its active stations."
    outcome={frame.narration}
    isStepped
    graph={plan.current.document}
    settings={{ property, step: plan.current.frames.indexOf(frame) }}
  >
    {#snippet controls()}<Stepper bind:step last={frames.length - 1} />{/snippet}
    <GridMap
      label="The grid as it shrinks"
      graph={plan.current.schedule.graph}
      rem={12}
      drawing={smallDrawing(frame)}
    />
  </Toy>
{/if}
