<!-- A task's views, with what has been picked. Without `onpick` it is a still picture, for paper. -->
<script lang="ts">
  import CellRow, { type RowCell } from '../../views/CellRow.svelte';
  import GraphDrawing from '../../views/graph/GraphDrawing.svelte';
  import type { Drawing, Layout } from '../../views/graph/model';
  import { square } from '../../views/matrix/area';
  import MatrixView from '../../views/matrix/MatrixView.svelte';
  import type { MatrixMarks } from '../../views/matrix/model';
  import type { Tone } from '../../views/tone';
  import { cellName, cellNamed, edgeName, picksIn } from './picks';
  import type { Answer, GraphView, MatrixView as Matrix, Row, Task, View } from './task';

  interface Props {
    task: Task;
    answer: Answer;
    refused?: string;
    /** What has been picked is known to be right. */
    isChecked?: boolean;
    onpick?: (name: string) => void;
  }

  const { task, answer, refused, isChecked, onpick }: Props = $props();

  const views = $derived(task.picture(answer));
  /** Places never change within a task, and a new layout would put dragged nodes back. */
  const layouts = $derived(
    task.picture([]).map((view): Layout | undefined =>
      view.type === 'graph'
        ? {
            kind: 'given',
            positions: Float32Array.from(view.places.flatMap(({ x, y }) => [x, y])),
          }
        : undefined,
    ),
  );

  function toneOf(name: string | undefined): Tone | undefined {
    if (name === undefined) return undefined;
    if (name === refused) return 'current';
    return answer.includes(name)
      ? (task.pickedTone ?? (isChecked ? 'result' : 'current'))
      : undefined;
  }

  function pickIn(view: View, name: string): void {
    if (picksIn(view).includes(name)) onpick?.(name);
  }

  function cellsOf({ cells }: Row): RowCell[] {
    return cells.map(({ pick, ...cell }) => ({
      ...cell,
      tone: cell.tone ?? toneOf(pick),
      ...(pick !== undefined &&
        onpick && {
          name: cell.name ?? String(cell.text),
          anchor: pick,
          isPressed: answer.includes(pick),
          onclick: () => onpick(pick),
        }),
    }));
  }

  /** A picked cell is an edge, so it shows a 1. */
  function pickedIn({ side, picks }: Matrix): number[] {
    return picks ? answer.map((name) => cellNamed(side, name)) : [];
  }

  function marksOf(view: Matrix): MatrixMarks {
    const { side, marks } = view;
    const shades = pickedIn(view).map((cell) => ({
      area: square(Math.floor(cell / side), cell % side),
      tone: isChecked ? ('result' as const) : ('current' as const),
      coloursOne: true,
    }));
    return { side, cuts: [], ...marks, shades: [...(marks?.shades ?? []), ...shades] };
  }

  function drawingOf(view: GraphView): Drawing {
    const { drawing, names, picks } = view;
    if (picks?.of === 'edges') {
      const edges = drawing.edges.map((edge) => {
        const name = edgeName(view, edge);
        return { ...edge, tone: toneOf(name) ?? edge.tone };
      });
      return { ...drawing, edges };
    }
    const nodes = drawing.nodes.map((node) => ({
      ...node,
      tone: (picks && toneOf(names[node.key])) ?? node.tone,
    }));
    return { ...drawing, nodes };
  }
</script>

<div class="views">
  {#each views as view, at (at)}
    <div class={view.type}>
      {#if view.type !== 'matrix' && view.title}<h3>{view.title}</h3>{/if}
      {#if view.type === 'rows'}
        {#each view.rows as row, at (at)}<CellRow {...row} cells={cellsOf(row)} />{/each}
      {:else if view.type === 'matrix'}
        {@const { side } = view}
        {@const ones = [...new Set([...view.ones, ...pickedIn(view)])]}
        {@const cells = ones.map((it): [number, number] => [Math.floor(it / side), it % side])}
        <MatrixView
          content={{ size: side, nameAt: String, ones: cells }}
          marks={marksOf(view)}
          onpick={(pick) =>
            pick.kind === 'area' &&
            pickIn(view, cellName(side, pick.area.top * side + pick.area.left))}
        />
        <p class="visually-hidden">
          Ones: {cells.map(([row, column]) => `row ${row}, column ${column}`).join('; ') || 'none'}
        </p>
      {:else}
        {@const { names, picks, drawing } = view}
        <div class="graph-box">
          <GraphDrawing
            label={view.title ?? 'The graph'}
            isAlone
            drawing={drawingOf(view)}
            arrangement={{ layout: layouts[at] }}
            nameOf={(key) => names[key] ?? ''}
            onpicknode={picks?.of === 'nodes' ? (key) => pickIn(view, names[key] ?? '') : undefined}
            onpickedge={picks?.of === 'edges'
              ? (edge) => pickIn(view, edgeName(view, edge))
              : undefined}
          />
        </div>
        {#if drawing.edges.length > 0}
          <p class="visually-hidden">
            Edges: {drawing.edges.map(({ from, to }) => `${names[from]}–${names[to]}`).join(', ')}
          </p>
        {/if}
      {/if}
    </div>
  {/each}
</div>

<style>
  .views {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: 0.8rem 1.5rem;
  }
  .rows {
    display: grid;
    gap: 0.45rem;
  }
  .matrix {
    position: relative;
    width: min(21.5rem, 100%);
    margin-inline: auto;
    aspect-ratio: 1;
  }
  .graph-box {
    position: relative;
    max-width: 36rem;
    height: 17rem;
    margin-inline: auto;
  }
  h3 {
    color: var(--ink-soft);
    font-size: 0.95rem;
    font-weight: 650;
  }
</style>
