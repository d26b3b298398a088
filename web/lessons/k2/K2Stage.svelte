<script lang="ts">
  import { Pencil } from '@lucide/svelte';
  import { shortened } from '../../engine/wording';
  import Select from '../../views/controls/Select.svelte';
  import GraphView from '../../views/graph/GraphView.svelte';
  import LevelTree from '../../views/LevelTree.svelte';
  import MatrixView from '../../views/matrix/MatrixView.svelte';
  import type { MatrixPick } from '../../views/matrix/model';
  import Panel from '../../views/Panel.svelte';
  import PanelGrid from '../../views/PanelGrid.svelte';
  import { bitMark } from './bit-marks';
  import BitsPanel from './BitsPanel.svelte';
  import type { K2Frame } from './frame';
  import { graphMarks } from './graph-marks';
  import { graphLinks, pickedArea, pickInGraph, pointedBit, type Pointed } from './pointing';

  interface Props {
    frame: K2Frame;
    isEditing: boolean;
    onedit: (isEditing: boolean) => void;
    onpick: (pick: MatrixPick) => void;
    onmatrix: (matrix: number) => void;
  }

  const { frame, isEditing, onedit, onpick, onmatrix }: Props = $props();

  const tree = $derived(frame.tree);
  // Starts afresh for each tree, whose rows and positions are its own.
  let pointed = $derived.by((): Pointed | undefined => void tree);

  const point = (pick: MatrixPick | undefined): void => void (pointed = pick && { pick });
  const nodeAs = $derived(frame.query?.type === 'predecessors' ? 'column' : 'row');
  const marks = $derived(graphMarks(frame));
  const levels = $derived(
    tree.levels.map(({ depth, start, end }) => ({
      title: String(depth),
      start,
      end,
      anchor: frame.path[depth - tree.firstDepth],
      groupLength: depth === 0 ? end : undefined,
    })),
  );
  const linked = $derived((pointed?.matrix ?? frame.shown) === frame.shown ? pointed : undefined);
  const grownLevels = $derived(tree.levels.filter(({ start }) => start < frame.written).length);
</script>

<PanelGrid template="'graph matrix tree' minmax(0, 1fr) 'bits bits bits' auto / 24fr 35fr 38fr">
  <Panel
    title="Matrix"
    area="matrix"
    hint={isEditing ? 'Click a cell to flip it' : 'Click a cell or name, or drag'}
  >
    {#snippet tools()}
      {#if tree.matrices.length > 0}
        <Select
          label="Matrix shown"
          isLabelHidden
          value={frame.shown}
          options={tree.matrices.map(({ title }, at) => [at, shortened(title, 18)])}
          onchange={onmatrix}
        />
      {:else if tree.graph.scale === 'small'}
        <button
          type="button"
          class="button small"
          aria-pressed={isEditing}
          onclick={() => onedit(!isEditing)}
        >
          <Pencil />Edit
        </button>
      {/if}
    {/snippet}
    <MatrixView
      content={tree.contentOf(frame.shown)}
      marks={frame.matrix}
      linked={linked && pickedArea(tree.graph.info.nodes, linked.pick)}
      touchSelects={frame.query?.type === 'range' || frame.query?.type === 'any'}
      onhover={point}
      {onpick}
    />
  </Panel>
  <BitsPanel {frame} {pointed} onpoint={(next) => (pointed = next)} />
  <Panel title="Tree" area="tree" hint="One bit for each block, level by level">
    <LevelTree
      label="The tree, with {grownLevels} of {levels.length} levels"
      {levels}
      groupLength={tree.groupLength}
      grown={frame.written}
      focus={Math.min(frame.path.length, grownLevels) - 1}
      markAt={(position) => bitMark(frame, pointed, position)}
      onhover={(position) => (pointed = pointedBit(tree, position))}
    />
  </Panel>
  <Panel title="Graph" area="graph">
    <GraphView
      graph={tree.graph}
      {marks}
      links={linked && graphLinks(tree, linked)}
      onhover={(part) => point(pickInGraph(tree, part, nodeAs))}
      onpick={(part) => {
        const pick = pickInGraph(tree, part, nodeAs);
        if (pick) onpick(pick);
      }}
    />
  </Panel>
</PanelGrid>
