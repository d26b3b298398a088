<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import ContestToy from './ContestToy.svelte';
</script>

<section id="loses">
  <h2>Without its regularity, a bet gains little or loses</h2>
  <p>
    Shuffling the numbers keeps the graph, but destroys close numbers, shapes, blank blocks and
    likeness between adjacent rows. Watch the bits per edge, since the baseline grows too. Re-Pair,
    virtual nodes and summaries suffer least, because lists share the same entries under any
    numbers, and chunks win some back by numbering anew.
  </p>
  <p>
    A random graph has no regularity. A method may gain a little by its way of writing numbers, and
    most pay for machinery that finds nothing.
  </p>
  <p>
    Nor is size the only price. Lists are packed end to end, and finding one takes a short scan. A
    summary must find another list for every superedge, so it is slow to read.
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
