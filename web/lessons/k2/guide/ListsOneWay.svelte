<script lang="ts">
  import { count, counted, listed } from '../../../engine/wording';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Bars, { countBar } from '../../../views/Bars.svelte';
  import Select from '../../../views/controls/Select.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import { range } from '../../../views/geometry';
  import { perEdge } from '../wording';
  import type { Built } from './trees';

  const { document, tree }: Built = $props();

  const PAGES = ['time/struct.Instant.html', 'fs/struct.File.html', 'vec/struct.Vec.html'];

  const { graph } = $derived(tree);
  const { nodes, edges } = $derived(graph.info);
  const pages = $derived(range(0, nodes).filter((node) => PAGES.includes(graph.name(node))));
  let node = $derived(pages[0] ?? 0);
  let type = $state<'successors' | 'predecessors'>('successors');
  const answer = computed(
    () => ({ type, node }),
    async (query) => {
      const { cells } = await tree.search(query);
      const isForward = query.type === 'successors';
      const found = range(Number(isForward), cells.length, 2).map((at) => cells[at] ?? 0);
      return { found, read: isForward ? found.length : edges };
    },
  );
</script>

<section id="lists">
  <h2>Lists answer one direction only</h2>
  <p>
    The documentation of the Rust language is a web site of {count(nodes)} pages and {count(edges)} links.
    Number the pages, and it is a graph.
  </p>
  <p>
    The usual way to store it is <b>adjacency lists</b>: for each page, the numbers of the pages
    that it links to. Each number takes 32 bits. Each page needs 32 more for its <b>offset</b>,
    which says where its list starts. That comes to {perEdge(tree, tree.sizes.arrays)} bits per link,
    or <b>edge</b>.
  </p>
  <p>
    To see where a page links <i>to</i>, read its list. To see who links to <i>it</i>, you must look
    through every list, or keep a second, reversed copy.
  </p>
  {#if answer.current}
    {@const { found, read } = answer.current}
    <Toy
      task="Turn the question round, and watch the work."
      outcome="{counted(found.length, 'page')}: {listed(
        found.slice(0, 2).map((row) => tree.nameAt(row)),
        found.length,
      )}."
      graph={document}
      settings={{ mode: type, row: node, column: node, step: 'end' }}
    >
      {#snippet controls()}
        <Tabs
          label="Question"
          value={type}
          options={[
            ['successors', 'Where it links'],
            ['predecessors', 'Who links to it'],
          ]}
          onchange={(next) => (type = next)}
        />
        <Select
          label="Page"
          value={node}
          options={pages.map((page): [number, string] => [page, graph.name(page)])}
          onchange={(page) => (node = page)}
        />
      {/snippet}
      <Bars
        isToScale
        bars={[countBar('Links found', found.length, true), countBar('Numbers read', read)]}
      />
    </Toy>
  {/if}
</section>
