<!-- The graph's own edges, each node's distance beside it, and the routes as coloured lines. -->
<script lang="ts">
  import { counted } from '../../../engine/wording';
  import { range } from '../../../views/geometry';
  import GraphDrawing from '../../../views/graph/GraphDrawing.svelte';
  import { jobFor, watchLayout } from '../../../views/graph/layout.svelte';
  import { pairKey, type Drawing, type DrawnEdge } from '../../../views/graph/model';
  import { anchors } from '../frame';
  import { pointed } from '../stage/pointed.svelte';
  import type { NearView } from './view';

  interface Props {
    view: NearView;
    isAlone?: boolean;
    onpick: (node: number) => void;
  }

  const { view, isAlone, onpick }: Props = $props();

  // Apart from the drawing, so that the lines are laid again only when a route is added.
  const { searched, listed, focus } = $derived(view);
  const { graph, question, paths } = $derived(searched);
  const { directed, nodes } = $derived(graph.info);
  const arrangement = watchLayout(() => jobFor(graph));
  const keyOf = ({ from, to }: DrawnEdge): string =>
    directed ? `${from} ${to}` : pairKey(from, to);

  const lines = $derived(
    paths.slice(0, listed).map((nodes, at) => ({ name: `Route ${at + 1}`, nodes })),
  );
  const ridden = $derived(
    new Set(
      lines.flatMap(({ nodes }) =>
        nodes.slice(1).map((to, at) => keyOf({ from: nodes[at] ?? 0, to })),
      ),
    ),
  );
  const plain = $derived(
    range(0, nodes)
      .flatMap((from) => Array.from(graph.successors(from), (to): DrawnEdge => ({ from, to })))
      .filter((edge) => (directed || edge.from <= edge.to) && !ridden.has(keyOf(edge))),
  );
  const isSmall = $derived(graph.scale === 'small');

  const drawing: Drawing = $derived.by(() => {
    // A turn that is hopeless after one way there may lie on a route after another.
    const marked = view.edges.filter((edge) => edge.tone !== 'removed' || !ridden.has(keyOf(edge)));
    const edges = new Map(
      [...(isSmall ? plain : []), ...marked].map((edge) => [keyOf(edge), edge]),
    );
    return {
      directed,
      nodes: range(0, nodes).map((key) => {
        const [tone, distance] = [view.nodeTone(key), view.distance(key)];
        const isNoted = isSmall || tone === 'current';
        return {
          key,
          tone,
          isLinked: key === pointed.node,
          role: key === question.source ? 'from' : key === question.target ? 'to' : undefined,
          note: !isNoted ? undefined : distance === Infinity ? '∞' : distance?.toString(),
          anchor: anchors.node(key),
        };
      }),
      edges: [...edges.values()],
      backdrop: isSmall ? undefined : plain,
      lines,
      isLineLit: (line) => (focus === undefined ? view.isOver : line === focus),
      linkedLine: pointed.path,
    };
  });
</script>

{#key graph.lineage}
  <GraphDrawing
    label="A map of {counted(listed, 'route')} through {counted(nodes, 'node')}"
    subject="map"
    {isAlone}
    {drawing}
    {arrangement}
    nameOf={searched.indexed.name}
    onhover={({ node, line }) => Object.assign(pointed, { node, path: line })}
    onpicknode={onpick}
  />
{/key}
