<script lang="ts">
  import type { Document } from '../../../kit/document';
  import { toyGraph } from '../../../kit/guide/computed.svelte';
  import { getGuideHost } from '../../../kit/guide/host';
  import Question from '../../../kit/guide/Question.svelte';
  import { numbered } from '../../../kit/sample';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import Race from './Race.svelte';

  const [LAYER, CHILDREN] = [120, 24];

  /** Each program uses some libraries, at random. */
  async function tangle(): Promise<Document> {
    const [random, libraries] = [new Random(1), range(LAYER, 2 * LAYER)];
    const lists = range(0, 2 * LAYER).map((node) =>
      node < LAYER ? random.sample(libraries, CHILDREN).sort((a, b) => a - b) : [],
    );
    return toyGraph('A tangle without hubs', await numbered(lists)());
  }

  const { open } = getGuideHost();
  const graphs = { 'No cycles, no hubs': tangle, Random: () => open('uniform.5000.2.1') };
</script>

<section id="loses">
  <h2>An index loses without hubs, or when the graph changes</h2>
  <p>
    An index lives on regularity. Where many arrows cross at random, with no cycles and no hubs,
    nothing can be shared, and the index outgrows even the table.
  </p>
  <p>
    In a random graph with cycles, searching from both ends at once is often enough: the two
    searches soon meet, or one soon runs out. That needs only the arrows reversed. An index reads
    less still, but must first repay its building.
  </p>
  <p>
    And an index describes one fixed graph. One new arrow can close a cycle and change every number,
    so after a change we build it again.
  </p>
  <Race
    task="Compare the index with the table. Then, on the random graph, compare the two searches."
    {graphs}
    methods={['bfs', 'bidirectional', 'intervals', 'labels']}
  />
  <Question
    prompt="A graph changes after every two or three questions. What should answer them?"
    right={[
      'A search, with no index',
      'Building an index looks at the whole graph several times, which a few questions cannot repay.',
    ]}
    wrong={[
      [
        'Labels, since they read so little',
        'They would have to be built again after each change. What does that cost, beside one search?',
      ],
      [
        'The table, since it takes one read',
        'It is the dearest of all to build, and each change would spoil it.',
      ],
    ]}
  />
</section>
