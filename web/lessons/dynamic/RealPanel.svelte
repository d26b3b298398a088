<script lang="ts">
  import { count } from '../../engine/wording';
  import GraphDrawing from '../../views/graph/GraphDrawing.svelte';
  import { withLinked, type Arrangement, type GraphPart } from '../../views/graph/model';
  import Panel from '../../views/Panel.svelte';
  import type { Editor } from './editor.svelte';
  import Overview from './Overview.svelte';
  import { proofCaption } from './proof-wording';
  import { plainDrawing, proofAt, realDrawing, witnessDiagram } from './real-drawing';
  import type { DynamicFrame } from './scene';
  import { nameOf } from './wording';

  interface Props {
    frame: DynamicFrame;
    real: Arrangement;
    editor: Editor;
    linked: ReadonlySet<number>;
    onpoint: (nodes: number[]) => void;
  }

  const { frame, real, editor, linked, onpoint }: Props = $props();

  const { schedule, moment } = $derived(frame);
  const graph = $derived(schedule.graph);
  const proof = $derived(proofAt(frame));
  const hint = $derived.by(() => {
    if (editor.isOn) {
      return editor.first === undefined
        ? 'Click two nodes, or an edge to delete it'
        : `From ${nameOf(schedule, editor.first)} to…`;
    }
    if (proof) return proofCaption(proof.witness);
    return moment === schedule.length ? 'At the end' : `Before operation ${count(moment + 1)}`;
  });
  const nameInGraph = (node: number): string => graph.name(node);
  const pane = $derived({
    label: `The real graph. ${hint}`,
    subject: 'real graph',
    nameOf: nameInGraph,
    onhover: ({ node }: GraphPart) => onpoint(node === undefined ? [] : [node]),
  });
  const drawing = $derived.by(() => {
    if (!editor.isOn) return realDrawing(frame);
    return plainDrawing(schedule, editor.place, editor.first === undefined ? [] : [editor.first]);
  });
</script>

<Panel title="Real graph" area="real" {hint}>
  {#if graph.scale !== 'large'}
    <GraphDrawing
      {...pane}
      drawing={withLinked(drawing, linked)}
      arrangement={real}
      onpicknode={editor.isOn ? (node) => editor.pick(node) : undefined}
      onpickedge={editor.isOn
        ? ({ from, to }) => editor.add({ action: 'delete', ends: [from, to] })
        : undefined}
    />
  {:else if proof}
    {#key proof}<GraphDrawing {...pane} {...witnessDiagram(proof)} />{/key}
  {:else}
    <Overview
      counts={[
        ['Nodes', graph.info.nodes],
        ['Edges', schedule.edgesBefore(moment)],
      ]}
      hint="Too large to draw. Click a query to see the part that proves its answer."
    />
  {/if}
</Panel>
