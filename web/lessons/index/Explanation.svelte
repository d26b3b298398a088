<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>The L-Index, and removing</h3>
<p>
  The L-Index is made from the stored P-Index, through the same pool: a node with more than one pair
  is a link, and is pushed under each of its paths. Removing a path is the mirror image of adding
  one.
</p>

<h3>The cost</h3>
<p>
  Memory is the pool, a fixed cache of pages and the path being read. With B blocks of c pairs, N
  pairs take from N / (B · c) flushes, if every block fills, to N / B, if none gets a second pair. A
  flush rewrites one list for each key in the pool, and those writes are most of the time.
</p>

<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph="index-four" settings={{ mode: 'p', blocks: 4, pairs: 5 }} step="end">
      Make the blocks larger
    </Try>. Why are there still four flushes?
  </li>
  <li>
    <Try graph="index-four" settings={{ mode: 'add' }}>Add two paths</Try>, and find the one old
    list in the L-Index that changes.
  </li>
  <li>
    <Try graph="index-four" settings={{ mode: 'p', method: 'runs' }}>Build by sorted runs</Try>, and
    compare the lists rewritten.
  </li>
</ul>

<h3>Whose method it is</h3>
<p>
  The P-Index is from Boula (2007), who calls it the PathIndex. The L-Index, and the upkeep of both
  in a pool of blocks, are from Kontogianni (2009). The H-Index is by Bouros, Skiadopoulos,
  Dalamagas, Sacharidis and Sellis (2009). The store underneath is redb, by Christopher Berner.
</p>
