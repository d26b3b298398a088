<script lang="ts">
  import Guide from '../../../kit/guide/Guide.svelte';
  import Chains from './Chains.svelte';
  import Cycles from './Cycles.svelte';
  import Hubs from './Hubs.svelte';
  import Joining from './Joining.svelte';
  import Losing from './Losing.svelte';
  import Ordering from './Ordering.svelte';
  import Ranges from './Ranges.svelte';
  import Searching from './Searching.svelte';
  import Storing from './Storing.svelte';
  import Winning from './Winning.svelte';
</script>

{#snippet sections()}<Chains />{/snippet}

<Guide
  title="Does my program depend on it?"
  lead="A program uses packages, which use other packages. You will learn to say at once whether one depends on another, with far less than a table of every answer."
  further={{ about: 'chains, which shorten a search', ids: ['chains'], sections }}
>
  <Searching />
  <Storing />
  <Cycles />
  <Ordering />
  <Ranges />
  <Hubs />
  <Joining />
  <Winning />
  <Losing />
  {#snippet summary()}
    <p>
      <b>Why it works.</b> The table of every answer repeats itself. Packages on a cycle share a row.
      A package’s row holds its children’s rows. And most paths pass the same few hubs.
    </p>
    <p>
      <b>By hand.</b> Contract the cycles. For intervals, number each tree from the bottom up, and join
      each package’s number with its children’s intervals. For labels, search both ways from each landmark
      in turn, and prune where the lists already share one.
    </p>
    <p>
      <b>When it loses.</b> On dense graphs without cycles or hubs, on graphs that change, and on random
      graphs, where a search from both ends is enough.
    </p>
    <p>To try your own packages, open a Cargo.lock or a package-lock.json.</p>
    <p class="hint">
      Supernodes are by Tarjan; the order by Larson and Deshpande; intervals by Agrawal, Borgida and
      Jagadish; labels by Yano, Akiba, Iwata and Yoshida; and chains follow Boula.
    </p>
  {/snippet}
</Guide>
