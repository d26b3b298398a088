<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { Random } from '../../../views/seeded';
  import { scattered, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const lists = (nodes: number): Lists => scattered(new Random(1), nodes, 1);
</script>

<section id="markers">
  <h2>Markers bet on lone edges, and spend bits on every blank</h2>
  <p>
    Cut each row of the matrix into <b>pieces</b> of 32 cells; a shorter row is one piece. If a
    piece has at most one edge, write a 1 and a <mark data-tone="result">marker</mark>: the edge’s
    place, counted from 1, or 0 for none. For <mark data-tone="current">any other piece</mark>,
    write a 0 and all its cells.
  </p>
  <p>
    A marker needs 4 bits for the toy’s rows of 15, and 6 for a piece of 32. So 32 cells can shrink
    to 7 bits, which sounds fine. But an empty piece takes those 7 too, and twice the nodes make
    four times the pieces. A claim of compression means little until you know what it is measured
    against.
  </p>
  <BetToy
    method="markers"
    task="Every node has one edge. Click to give a row a second one. Then let the graph grow."
    slider={{ label: 'Nodes', values: [7, 15, 31, 64, 128, 512, 2048], first: 15 }}
    {lists}
    rows={6}
  />
  <Question
    prompt="A sparse graph grows to 10 times the nodes and 10 times the edges. About how much larger do its markers get?"
    right={[
      '100 times',
      'There are 10 times the rows, each with 10 times the pieces, and even an empty piece takes bits.',
    ]}
    wrong={[
      ['10 times', 'That would hold if only edges took bits. What does an empty piece take?'],
      ['20 times', 'Both the number of rows and the length of each row grow, and those multiply.'],
    ]}
  />
</section>
