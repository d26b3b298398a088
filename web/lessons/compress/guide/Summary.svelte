<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { Random } from '../../../views/seeded';
  import { camps, flipped, randomCells, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const [plain, noise] = [camps(new Random(8), 12), randomCells(new Random(9), 12, 40)];
  const lists = (count: number): Lists => flipped(plain, noise.slice(0, count));
</script>

<section id="summary">
  <h2>A summary bets that groups of nodes act alike</h2>
  <p>
    Suppose that nearly every node in one group points at nearly every node in another. Take each
    group as one <b>supernode</b>, and draw one <mark data-tone="result">superedge</mark> that
    claims all those edges, except any from a node to itself. That is nearly right. Then list its
    mistakes as <mark data-tone="waiting">corrections</mark>: each claimed edge that is missing, and
    each real edge that is not claimed.
  </p>
  <p>
    We find the groups by merging nodes for as long as that shortens the description. The matrix
    below shows each group’s nodes together. To read a list, gather all that the superedges claim,
    and flip each correction: an entry that is there goes, and any other comes.
  </p>
  <BetToy
    method="summary"
    task="Two camps point at each other. Flip cells, by slider or by click, until the summary no longer pays."
    slider={{ label: 'Random cells flipped', values: [0, 1, 2, 4, 8, 12, 20, 30, 40], first: 2 }}
    {lists}
    rows={3}
  />
  <Question
    prompt="A superedge leads from node 1’s supernode to the supernode of 4, 5 and 6. The corrections of node 1 are 2 and 5. What is its list?"
    right={[
      '2 4 6',
      'The superedge claims 4, 5 and 6. The 5 is there, so it goes; the 2 is not, so it comes.',
    ]}
    wrong={[
      ['2 4 5 6', 'The superedge claims 5 already, so that correction takes it away.'],
      ['4 6', 'The superedge does not claim 2, so that correction adds it.'],
    ]}
    hint="Start from 4, 5 and 6, and flip each correction. Write the result in order."
  />
</section>
