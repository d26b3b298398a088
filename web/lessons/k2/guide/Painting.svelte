<script lang="ts">
  import { computed } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { counted } from '../../../engine/wording';
  import CellRow from '../../../views/CellRow.svelte';
  import type { MatrixPick } from '../../../views/matrix/model';
  import SquareMatrix from './SquareMatrix.svelte';
  import { bitsOf, buildCells, marksOf } from './trees';

  const SIDE = 8;
  /** Row 0, column 3; row 2, column 0; and row 3, column 1. */
  const ASKED = [3, 8, 13];

  let cells = $state.raw([1, 8, 11, 41]);
  const painted = computed(
    () => cells,
    (cells) => buildCells(SIDE, cells),
  );
  const asked = computed(
    () => ASKED,
    (cells) => buildCells(4, cells),
  );

  function onpick(pick: MatrixPick): void {
    if (pick.kind !== 'area') return;
    const cell = pick.area.top * SIDE + pick.area.left;
    cells = cells.includes(cell) ? cells.filter((other) => other !== cell) : [...cells, cell];
  }
</script>

<section id="bits">
  <h2>The tree is nothing but its bits</h2>
  <p>
    Write the levels one after another, from the top: that is breadth-first order. Each 1 gets a
    group of four bits on the next level, in the same order as those 1s. The last level, of single
    cells, is called <b>L</b>, for leaves: here, cells. All the others together are <b>T</b>, for
    tree. These two strings are all that we store of the tree: there is no pointer from a block to
    its children.
  </p>
  <p>
    A new link is free if its 2×2 block holds one already. Otherwise each blank block that contains
    it must be cut, for four bits each.
  </p>
  {#if painted.current}
    {@const { document, tree } = painted.current}
    {@const bits = bitsOf(tree)}
    {@const { t, l } = tree.sizes.tree}
    {@const all = bits.map(({ bit, block }) => ({
      text: Number(bit),
      tone: !bit && block.side > 1 ? ('removed' as const) : undefined,
    }))}
    <Toy
      task="Click cells to add or remove links. Find one that costs nothing, and one that costs eight bits."
      outcome="{counted(
        tree.graph.info.edges,
        'link',
      )}: T has {t} bits and L has {l}, which makes {t + l}. The matrix always has {tree.sizes
        .matrix}."
      graph={document}
      settings={{ step: 'end' }}
    >
      <div class="beside">
        <SquareMatrix {tree} rem={20} marks={marksOf(tree, bits)} {onpick} />
        <div class="stack">
          <CellRow label="T: level 1, then level 2" groupLength={4} cells={all.slice(0, t)} />
          <CellRow label="L: level 3" groupLength={4} cells={all.slice(t)} />
        </div>
      </div>
    </Toy>
  {/if}
  {#if asked.current}
    {@const digits = bitsOf(asked.current.tree)
      .map(({ bit }) => Number(bit))
      .join('')}
    <Question
      prompt="By hand: a 4×4 matrix has the rows 0001, 0000, 1000 and 0100, from the top. Write T and then L."
      right={[
        digits.replace(/.{4}(?=.)/g, '$& '),
        'The first group is T. Each of its two ones has a group in L.',
      ]}
      wrong={[[digits.slice(0, 4), 'That is T. Go on with L: four cells for each of its ones.']]}
      hint="Draw it, and cut it into four 2×2 blocks: their bits are T. Then write the four cells of each block that got a 1, in reading order. Blank blocks add nothing."
    />
  {/if}
</section>
