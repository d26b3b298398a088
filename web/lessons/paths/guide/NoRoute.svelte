<script lang="ts">
  import { guideAddress } from '../../../kit/address';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import { SEARCH_NAMES } from '../searches';
  import { costOf, endsNamed, laneOf, type Network } from './town';
  import TownMap from './TownMap.svelte';

  const { document, collection }: Network = $props();

  let ends = $derived(endsNamed(collection, 'I', 'U'));
  const lanes = computed(
    () => ends,
    (ends) =>
      Promise.all([
        laneOf(collection, 'bfs-segments', ends),
        laneOf(collection, 'bfs-adjacency', ends),
      ]),
  );
</script>

<section id="loses">
  <h2>When the answer is no, it loses</h2>
  <p>
    All of the gain came from stopping early. If there is no route, no merge-join ever succeeds. The
    search must <mark data-tone="done">take every stop</mark> that it can reach, just as breadth-first
    search does, and it pays more at each. That stays true however long the lines are.
  </p>
  <p>
    Nor does it give the best route: the one that it finds may be far longer than the shortest. Use
    it when the lines are long, most questions have a route, and any route will do. To hear “no” at
    once, do the work beforehand: <a href={guideAddress('reach')}>the guide to reachability</a> shows
    how.
  </p>
  {#if lanes.current}
    {@const [riding, walking] = lanes.current}
    {@const [ridden, walked] = [costOf(riding.searched).entries, costOf(walking.searched).entries]}
    <Toy
      task="No bus from I reaches U. Click other targets, and find one where riding wins."
      outcome="{riding.searched.route.length > 0
        ? 'There is a route'
        : 'There is no route'}, and riding {ridden < walked
        ? 'wins'
        : ridden > walked
          ? 'loses'
          : 'ties'}."
      graph={document}
      settings={{ mode: 'race', ...ends }}
    >
      <TownMap
        marks={riding.at(riding.lastStep).marks}
        onpick={(target) => (ends = { ...ends, target })}
      />
      <Bars
        title="Entries read"
        isToScale
        bars={[
          countBar(SEARCH_NAMES['bfs-segments'], ridden, true),
          countBar(SEARCH_NAMES['bfs-adjacency'], walked),
        ]}
      />
    </Toy>
  {/if}
  <Question
    prompt="A tool checks that no secret can flow from one part of a program to another. Nearly always, none can. Which search suits it?"
    right={[
      'Plain breadth-first search',
      'Both must look at all that can be reached before they say no, and the plain one does less at each stop.',
    ]}
    wrong={[
      [
        'Riding, if the program is large',
        'Riding gains only by stopping early, and a “no” never can.',
      ],
      [
        'Riding, if its lines are long',
        'Long lines make a route easier to hit. Here there is none to hit.',
      ],
    ]}
  />
</section>
