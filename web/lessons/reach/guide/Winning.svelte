<script lang="ts">
  import { getGuideHost } from '../../../kit/guide/host';
  import Race from './Race.svelte';

  const { open } = getGuideHost();
  const graphs = {
    'Many web pages': () => open('web.20000.5.1'),
    'Fewer pages': () => open('rust-docs'),
    Packages: () => open('cargo-packages'),
  };
</script>

<section id="wins">
  <h2>The larger the graph, the more an index wins</h2>
  <p>
    A search grows with the graph. Supernodes help wherever there are many cycles, as among web
    pages that link back, and the order helps again. Intervals and labels need only a handful of
    reads. Intervals stay few where the graph is nearly a tree, and labels where it has hubs.
  </p>
  <p>
    The price is space. These indexes keep a few numbers of 32 bits for each node. On a few hundred
    packages that is no better than the table. But the table’s rows grow with the graph, and theirs
    hardly do.
  </p>
  <Race
    task="Go to the smaller graphs, and watch the lead shrink."
    {graphs}
    methods={['bfs', 'supernodes', 'topological', 'intervals', 'labels']}
  />
</section>
