<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>The cost</h3>
<p>
  A range of k operations has at most 2k active nodes, and a forest has fewer forks than leaves, so
  its equivalent graph has fewer than 4k nodes. Each level of the recursion therefore costs O(t) for
  t operations. A sequence longer than n² is cut into runs of n², which keeps the depth at O(log n).
  In all that is O(t log n), after one pass over the starting graph. Recomputing costs O(n + m) for
  each query that follows a change. Dividing gives only yes or no: the paths drawn on the real graph
  come from a search of their own.
</p>

<h3>Four questions</h3>
<p>
  Only the equivalent graph depends on the question. For “at all”, each piece becomes one node. For
  one failing edge, cycles are contracted and a forest remains. For one failing node, nothing is
  contracted: the forest of blocks is pruned, and each block redrawn as a cycle. For two failing
  edges, the 3-edge components are contracted first, and the cactus that remains is treated the same
  way. With a active nodes, at most 4a nodes and 7a edges are left.
</p>

<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph="dynamic-twelve" settings={{ search: true }} step={4}>Step into the search</Try> and watch
    the low links fall as each cycle closes.
  </li>
  <li>
    <Try graph="dynamic-rings" settings={{ property: '2-vertex' }}>Let a station fail</Try>, and
    watch the blocks become a forest. Then ask about two failing lines.
  </li>
  <li>
    <Try
      graph={{ family: 'uniform', nodes: 2000, degree: 1, seed: 1 }}
      settings={{ operations: 10000, mode: 'one', query: 2500 }}
    >
      Descend through 10,000 operations
    </Try>, and compare the work with recomputing.
  </li>
</ul>

<h3>Whose method it is</h3>
<p>
  Richard Peng, Bryce Sandlund and Daniel Sleator (2019); Rizas (2025) implemented and measured it.
  Bridges and blocks are found by low links, after John Hopcroft and Robert Tarjan (1973), and
  3-edge components after Yung Tsin (2007). That a “no” always has a small cut is Karl Menger’s
  theorem (1927).
</p>
