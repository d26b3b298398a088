<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { flipped, randomCells, tree, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const plain = tree(new Random(3), 12);
  // Edges that lead back leave the search, and so the staircase, as it is.
  const extra = randomCells(new Random(4), 12, 132).filter(([from, to]) => to < from);
  const lists = (count: number): Lists => flipped(plain, extra.slice(0, count));
</script>

<section id="chunks">
  <h2>Chunks bet on edges to new nodes, and on repeats</h2>
  <p>
    Number the nodes as a breadth-first search meets them. When a node meets three new nodes, they
    get the next three free numbers, so it just stores “3”. <mark data-tone="result">
      These edges
    </mark> form a staircase in the matrix.
  </p>
  <p>
    A row’s other entries are its <b>rest</b>. A rest that equals the one above takes one bit.
    Otherwise we <mark data-tone="done">guess</mark> each entry, and write out only a
    <mark data-tone="current">miss</mark>. Under a rest of 2&nbsp;6, we first guess 2; after any
    entry from 2 to 5 we guess 6; and beyond that, the next number. Each row thus needs the one
    above, so we start afresh every 32 nodes: one <b>chunk</b>. The old node numbers are lost.
  </p>
  <BetToy
    method="chunks"
    task="This graph is a tree. Spoil it with random edges, or click a cell below the staircase."
    slider={{ label: 'Random edges back', values: range(0, 31, 3), first: 0 }}
    {lists}
    rows={2}
  />
  <Question
    prompt="The search starts at node 0. Nodes 0, 1 and 2 meet 3, 0 and 2 new nodes. Which new nodes does node 2 meet?"
    right={[
      '4 5',
      'Node 0 meets 1, 2 and 3. Node 1 meets none, so the next free number is still 4.',
    ]}
    wrong={[
      ['3 4', 'Node 0 has the number 0 itself, so the three that it meets are 1, 2 and 3.'],
      ['5 6', 'Node 1 meets no new node, so it uses no number up.'],
    ]}
    hint="Give out the numbers from 1 on: first to the nodes that 0 meets, then to those that 1 meets, and so on."
  />
</section>
