<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { cellsOf } from '../ordered';
  import { listsOf, shapes, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const [cells, rows] = [cellsOf(shapes(new Random(36), 12)), new Random(7).sample(range(0, 12))];

  /** The rows and columns of so many pairs of nodes change places. */
  function lists(swaps: number): Lists {
    const moved = (node: number): number => {
      const at = rows.indexOf(node);
      return at < 2 * swaps ? (rows[at ^ 1] ?? node) : node;
    };
    return listsOf(
      12,
      cells.map(([from, to]) => [moved(from), moved(to)]),
    );
  }
</script>

<section id="patterns">
  <h2>Patterns bet on shapes in the matrix</h2>
  <p>
    A menu that neighbouring pages share is a rectangle in the matrix. Links to the home page are a
    column, and links to the next page a diagonal. Each <mark data-tone="done">shape</mark> takes just
    its kind, its size and its distance from the shape before.
  </p>
  <p>
    First drop the <mark data-tone="removed">empty columns</mark>, which closes gaps in shapes; a
    list says which columns stay. Then, at each 1 in reading order, take the largest shape that
    starts there: a row to the right, a column downwards, a rectangle (that whole row, repeated
    below), an L (the row and the column), a diagonal down to the right, or else the single cell.
    Clear its cells, and go on.
  </p>
  <BetToy
    method="patterns"
    task="Let pairs of nodes swap their numbers, and watch the shapes break. Or click a hole into the rectangle."
    slider={{ label: 'Pairs swapped', values: range(0, 7), first: 0 }}
    {lists}
    rows={1}
  />
  <Question
    prompt="A matrix has the rows 111, 110 and 100. Which shape is taken at its top left corner?"
    right={[
      'An L',
      'The top row and the left column cover 5 cells together. The middle cell is left as a single.',
    ]}
    wrong={[
      [
        'A rectangle',
        'A rectangle must repeat the whole top row of 3, and the second row is too short.',
      ],
      ['A row', 'That covers 3 cells. Another shape covers more.'],
      ['A diagonal', 'That covers 2 cells. Another shape covers more.'],
    ]}
  />
</section>
