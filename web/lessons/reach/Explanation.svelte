<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>The cost</h3>
<p>
  A search takes O(n + m) for each question. Finding the supernodes, the chains and a topological
  order takes O(n + m) once, but a question may still search. Intervals answer by one binary search,
  and labels by one pass over two short lists. Both can grow quadratically, so they are refused past
  30 million entries. The closure is always quadratic, and is refused past 1,000 nodes. A read is
  one edge or one entry of the index.
</p>

<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph="reach-hub" settings={{ mode: 'build' }}>Label a graph with a hub</Try>, and see how
    soon later searches are pruned.
  </li>
  <li>
    <Try graph="reach-eleven" settings={{ mode: 'build', method: 'chains' }}>
      Merge a diamond into a chain
    </Try>, and see why its group needs two lists.
  </li>
  <li>
    <Try graph="cargo-packages" settings={{ mode: 'compare' }}>
      Compare all methods on real packages
    </Try>. Then open a Cargo.lock or package-lock.json of your own.
  </li>
</ul>

<h3>Whose methods they are</h3>
<p>
  Strongly connected components: Tarjan (1972). The order: Larson and Deshpande (1989). Intervals:
  Agrawal, Borgida and Jagadish (1989), here with a simpler choice of tree. Labels: Yano, Akiba,
  Iwata and Yoshida (2013), after Cohen, Halperin, Kaplan and Zwick (2002). The joins: Bancilhon and
  Ramakrishnan, Ioannidis (both 1986) and Lu (1987). Chains follow Boula (2007), with a stricter
  rule for twins.
</p>
