<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>Variants</h3>
<p>
  With “Compress ones”, a block full of ones is finished early too. It is stored as a 1 whose
  children are all 0, which cannot otherwise occur. With “Two-bit leaves” it is a 0, like an empty
  block, and the string C has a bit for each 0 of T to tell the two apart. That wins where T has
  fewer than k² − 1 empty blocks for each full one: on maps, and seldom on graphs.
</p>
<p>
  Drop several graph files together, and each becomes a matrix under one root. That saves no bits,
  but gives one structure to keep and to ask. “Raster”, the k²-raster, is for a grid of values: each
  block knows its lowest and highest, so a search skips the blocks that cannot match.
</p>

<h3>The cost</h3>
<p>
  The tree has h = ⌈log<sub>k</sub> n⌉ levels, and an edge costs at most k² bits on each; edges that lie
  close together share most of them. A link query reads at most h bits. A row or column takes about √m
  steps when m edges are spread evenly. A larger k makes the tree lower and its groups wider; a larger
  X makes the directory smaller and each rank slower.
</p>

<h3>What is shown, and what is timed</h3>
<p>
  Up to 64 nodes you watch subdivision, as the definition reads. Larger graphs and the benchmarks
  use another algorithm: sorting the cells in Z-order, which gives the same bits much faster. A test
  holds the two equal. The dense matrix is never made. The queries that you watch are the ones that
  are timed, except that a row or column is read a whole level at a time and only shown depth first.
</p>

<h3>Three things to try</h3>
<ol>
  <li>
    <Try graph="k2-clique" settings={{ variant: 'ones' }} step="end">Compress a clique</Try>, then
    choose the plain variant and count the bits that come back.
  </li>
  <li>
    <Try graph="rust-docs" settings={{ order: 'random' }} step="end">Shuffle a real web graph</Try>,
    then go back to the file’s order. The edges are the same; watch the size.
  </li>
  <li>
    <Try graph="karate" settings={{ mode: 'link', k: 4 }} step="end">
      Ask for a link with k = 4
    </Try>, then with k = 2. Compare the ranks taken with the bits per edge.
  </li>
</ol>

<h3>Whose method it is</h3>
<p>
  Nieves Brisaboa, Susana Ladra and Gonzalo Navarro (2009). Compression of ones and two-bit leaves
  are by de Bernardo, Álvarez-García, Brisaboa, Navarro and Pedreira (2013), and the k²-raster by
  Ladra, Paramá and Silva-Coira (2016). Tsianaka (2017) proposed several matrices in one tree. The
  breadth-first order follows Apostolico and Drovandi.
</p>
