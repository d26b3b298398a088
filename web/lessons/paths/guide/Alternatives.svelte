<script lang="ts">
  import { counted } from '../../../engine/wording';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Slider from '../../../views/controls/Slider.svelte';
  import NearMap from '../near/NearMap.svelte';
  import { nearRun } from '../near/run';
  import { FIELDS } from '../settings';
  import { endsNamed, type Network } from './town';

  const { document, collection }: Network = $props();

  let asked = $derived({ ...endsNamed(collection, 'A', 'X'), percent: 0 });
  const ending = computed(
    () => asked,
    async (asked) => {
      const run = nearRun(await collection.near({ ...asked, most: FIELDS.most.initial }));
      return run.frameAt(run.lastStep);
    },
  );
</script>

<section id="near">
  <h2>The distance left tells which turns are hopeless</h2>
  <p>
    A trip planner offers a few routes that are nearly as short as the shortest. Trying every route
    would take far too long. So first search backward from the target, and note each stop’s
    <b>distance</b> to it, in edges.
  </p>
  <p>
    Then walk from the start, trying each turn and backing up when stuck. Do that once for each
    length, so that short routes come first. Before a turn, add up the edges so far, this one, and
    the distance left. If that is more than the length, the turn is
    <mark data-tone="removed">hopeless</mark>: skip it and all beyond it. Skip a stop that is on
    your path already, too. The method is by Byers and Waterman (1984), and Carlyle and Wood (2003).
  </p>
  {#if ending.current?.kind === 'near'}
    {@const { view } = ending.current}
    {@const { paths, question } = view.searched}
    <Toy
      task="Allow a longer detour, or click another target. The small numbers are distances."
      outcome={paths.length > 0
        ? `With a detour of up to ${question.percent}% more edges than the shortest, the search lists ${counted(paths.length, 'route')}.`
        : 'There is no route.'}
      graph={document}
      settings={{ mode: 'near', ...asked }}
    >
      {#snippet controls()}
        <Slider
          label="Detour"
          value={asked.percent}
          values={[0, 25, 50, 75, 100]}
          format={(percent) => `${percent}%`}
          isLive
          onchange={(percent) => (asked = { ...asked, percent })}
        />
      {/snippet}
      <div class="picture" style:--height="21rem">
        <NearMap {view} isAlone onpick={(target) => (asked = { ...asked, target })} />
      </div>
    </Toy>
  {/if}
  <Question
    prompt="You want routes of 7 edges, and have gone 3. The next stop has distance 4. Do you turn there?"
    right={['No', '3 edges, this one and 4 more make 8, so no route of 7 goes that way.']}
    wrong={[
      ['Yes, it just fits', 'The edge to that stop counts too.'],
      ['Only trying it can tell', 'No way on from that stop is shorter than its distance.'],
    ]}
  />
</section>
