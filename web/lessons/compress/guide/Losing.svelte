<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import ContestToy from './ContestToy.svelte';
</script>

<section id="loses">
  <h2>Without its regularity, every bet is lost</h2>
  <p>
    Shuffling the numbers keeps the graph, but destroys close numbers, shapes, blank blocks and
    similar neighbours. Some bets survive, since lists share the same entries under any numbers, and
    chunks number the nodes anew.
  </p>
  <p>
    A random graph has no regularity at all. The methods then pay for machinery that finds nothing,
    and none gains much. Nor is size the only price. A method that must follow names or virtual
    nodes, or read a whole band of shapes, takes longer to give you one list.
  </p>
  <ContestToy
    task="Shuffle the real site, and see which methods fall behind. Then try a random graph."
    cases={[
      ['A real site', 'rust-docs'],
      ['Shuffled', 'rust-docs', 'random'],
      ['Random', 'uniform.2000.8.1'],
    ]}
    isTimed
  />
  <Question
    prompt="Your nodes have random numbers that you cannot change, but many lists share large parts. Which method suits that?"
    right={['Virtual nodes', 'A shared part is shared under any numbers.']}
    wrong={[
      ['Patterns', 'Shapes need the similar rows to be neighbours.'],
      ['Chunks', 'They number the nodes anew, and keeping the old numbers costs extra.'],
      [
        'The k²-tree',
        'With random numbers the ones are spread evenly, and few large blocks are blank.',
      ],
    ]}
  />
</section>
