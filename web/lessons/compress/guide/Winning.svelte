<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { CONTEST_GRAPHS } from '../samples';
  import ContestToy from './ContestToy.svelte';
</script>

<section id="contest">
  <h2>The winner depends on the graph</h2>
  <p>
    Two more bets have lessons of their own. The k²-tree bets on large blank blocks in the matrix,
    and references bet that a list is nearly a copy of one just before it. That makes eight methods,
    and we can simply run them all. A bar that ends before the dashed line <mark data-tone="result">
      beats the baseline
    </mark>, and a longer one <mark data-tone="removed">loses to it</mark>.
  </p>
  <p>
    Each method wins on one of these graphs. With practice you can tell which from the matrix: look
    for equal rows, a staircase, shapes, a chequered pattern, lone edges or blank blocks. A real
    site has several regularities at once.
  </p>
  <ContestToy
    task="Pick each graph in turn. Look at its matrix, and find the regularity that the winner bets on."
    cases={CONTEST_GRAPHS.map(([id, title]) => [title, id])}
  />
  <Question
    prompt="You must store a new, large graph. How do you choose a method?"
    right={[
      'Run them on it',
      'They build in seconds, and no ranking carries over from one graph to another. Open your file in Explore.',
    ]}
    wrong={[
      [
        'Take the one that won on the real site',
        'That site has its own regularities, and your graph may have others.',
      ],
      ['Take the one that won by most', 'It won on a graph that was made for its bet.'],
    ]}
  />
</section>
