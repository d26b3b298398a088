<script lang="ts">
  import type { TreeBit } from '../../../engine/types';
  import { count, listed } from '../../../engine/wording';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import CellRow, { type RowCell } from '../../../views/CellRow.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { square } from '../../../views/matrix/area';
  import MatrixView from '../../../views/matrix/MatrixView.svelte';
  import type { MatrixPick } from '../../../views/matrix/model';
  import { edgeName } from '../wording';
  import { bitsOf, build, buildCells, marksOf } from './trees';

  const lines = sample('k2-lines');
  const built = computed(
    () => lines.current,
    async (document) => {
      const { tree } = await build(document);
      const side = tree.graph.info.nodes;
      let apart = 0;
      for (const { has } of tree.matrices) {
        const cells = [...Array(side * side).keys()].filter((at) =>
          has(Math.floor(at / side), at % side),
        );
        apart += (await buildCells(side, cells)).tree.length;
      }
      return { document, tree, apart };
    },
  );

  let shown = $state(0);
  let cell = $state.raw({ from: 0, to: 1 });
  const asked = computed(
    () => built.current && { tree: built.current.tree, ...cell },
    ({ tree, from, to }) => tree.search({ type: 'which', from, to }),
  );

  function levelOf(bits: TreeBit[], depth: number): RowCell[] {
    return bits
      .filter(({ block }) => block.depth === depth)
      .map(({ bit, matrix }) => ({
        text: Number(bit),
        tone: matrix === shown ? 'current' : undefined,
      }));
  }

  function onpick(pick: MatrixPick): void {
    if (pick.kind === 'area') cell = { from: pick.area.top, to: pick.area.left };
  }
</script>

<section id="matrices">
  <h2>One tree can hold several matrices</h2>
  <p>
    The same towns are joined by bus, by train and by ferry. That makes three matrices, and we would
    rather keep one structure than three. So the root gets a child for each: T starts with three
    bits, and every level lists the blocks of the bus, then of the train, then of the ferry. A query
    starts at its matrix’s bit, and goes down by rank as before.
  </p>
  <p>
    Do not expect it to be smaller. No block is shared, even where two matrices agree, so it has the
    bits of three trees and three more. What you gain is one T, one L, one directory and one list of
    names.
  </p>
  {#if built.current && asked.current}
    {@const { document, tree, apart } = built.current}
    {@const { area, matrices } = asked.current}
    {@const titles = tree.matrices.map(({ title }) => title)}
    {@const bits = bitsOf(tree)}
    <Toy
      task="Switch between the matrices. Click a cell to ask which of them have that link."
      outcome="{edgeName(tree, area.top, area.left)} is in {matrices.length > 0
        ? listed(matrices.map((at) => titles[at] ?? ''))
        : 'no matrix'}. One tree takes {count(tree.length)} bits, and three take {count(apart)}."
      graph={document}
      settings={{ mode: 'which', matrix: shown, row: area.top, column: area.left }}
    >
      {#snippet controls()}
        <Tabs
          label="Matrix shown"
          value={titles[shown] ?? ''}
          options={titles.map((title) => [title, title])}
          onchange={(title) => (shown = titles.indexOf(title))}
        />
      {/snippet}
      <div class="beside">
        <div class="matrix">
          <MatrixView
            content={tree.contentOf(shown)}
            marks={{
              ...marksOf(
                tree,
                bits.filter(({ matrix }) => matrix === shown),
              ),
              target: square(area.top, area.left),
            }}
            {onpick}
          />
        </div>
        <div class="stack">
          <CellRow label="T, level 0: the matrices" cells={levelOf(bits, 0)} />
          <CellRow label="T, level 1" groupLength={4} cells={levelOf(bits, 1)} />
          <Bars
            title="Bits in T and L"
            isToScale
            bars={[countBar('One tree', tree.length, true), countBar('Three trees', apart)]}
          />
        </div>
      </div>
    </Toy>
  {/if}
  <p class="hint">Tsianaka proposed this in 2017.</p>
</section>

<style>
  .matrix {
    position: relative;
    width: min(20rem, 100%);
    margin-inline: auto;
    aspect-ratio: 1;
  }
</style>
