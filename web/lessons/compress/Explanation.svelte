<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>The cost</h3>
<p>
  A size counts all that a query needs: the records, any table, and where every 16th record, or each
  chunk or band, starts. Each method decodes one list without decoding the graph. All build in close
  to linear time, except markers, which write the whole matrix and are refused past 1 GiB. The
  k²-tree has k = 2 and compresses ones, and references are the best in a window of 7. Under
  Benchmark, “My graph” has these same sizes, beside finer variants of both.
</p>
<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph="rust-docs">Run the contest on a real site</Try>, and then
    <Try graph="rust-docs" settings={{ order: 'random' }}>shuffle it</Try>. Which bets needed close
    numbers?
  </li>
  <li>
    <Try graph="compress-camps" settings={{ mode: 'build', method: 'summary' }}>
      Summarise two mixed camps
    </Try>, and watch two blocks appear in the matrix.
  </li>
  <li>
    <Try graph="compress-menus" settings={{ mode: 'decode', method: 'virtual' }}>
      Decode a list through a virtual node
    </Try>, and count the records that are passed over on the way.
  </li>
</ul>
<h3>Whose methods they are, and what we simplified</h3>
<ul>
  <li>
    <b>Re-Pair:</b> Larsson and Moffat (2000), put on lists by Claude and Navarro (2007). Our symbols
    have one width, and the rules are not compressed.
  </li>
  <li>
    <b>Virtual nodes:</b> Buehrer and Chellapilla (2008). We make ten passes, and write the result in
    the baseline’s code.
  </li>
  <li>
    <b>Chunks:</b> Apostolico and Drovandi (2009). Ours are short, and have plainer codes and one rule
    for guessing.
  </li>
  <li>
    <b>Patterns:</b> Asano, Miyawaki and Nishizeki (2008). They cut the matrix by web host, and we into
    bands.
  </li>
  <li>
    <b>Summary:</b> Navlakha, Rastogi and Shrivastava (2008), with the groups of Shin, Ghoting, Kim and
    Raghavan (2019). Ours loses nothing, and a supernode merges once in a pass.
  </li>
  <li><b>Markers:</b> Shah (2018). Our pieces always have 32 cells, or one whole row.</li>
</ul>
<p>The choice follows the surveys of Szkandera (2022) and Tsianaka (2017).</p>
