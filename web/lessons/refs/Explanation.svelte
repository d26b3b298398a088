<script lang="ts">
  import Try from '../../kit/Try.svelte';
</script>

<h3>The three methods</h3>
<p>
  <strong>Window</strong> lets each node take the cheapest of the few nodes before it.
  <strong>Best</strong> weighs the same candidates, but chooses the whole forest first and then cuts
  it where that loses least. <strong>Similarity</strong> looks through the whole graph for the list with
  most shared neighbours. Two lists may then choose each other, so each cycle must be cut.
</p>

<h3>The cost</h3>
<p>
  A reference may have a reference of its own. To read a list at depth d, d other lists are decoded
  first; the limit on depth trades bits for that time. With a window of W, compressing m edges takes
  about W · m steps. The similarity search starts from a node’s rarest neighbours and stops when no
  unseen list can win. It never reads more than 4,096 entries for each edge.
</p>
<p>
  Sizes here are real bits, of the records and their offsets together. Offsets only rise, which the
  Elias-Fano form turns to account: it keeps the low bits of each, and writes the steps between
  their high parts in unary. That takes about 2 + log₂(mean record length) bits for each node.
  Published figures for WebGraph leave the offsets out, and so are smaller.
</p>
<p>
  The word model, in which the similarity method was published, charges 64 bits for each number.
  That often makes copying look better than it is, since the gap that a copy replaces seldom takes
  more than a few bits. Its plain lists also pay two words for each node, while the published tables
  fit two bits. Neither is fair: a path, where no list copies, seems to gain 25% by the first and to
  lose 48% by the second.
</p>

<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph="refs-pages" settings={{ node: 28 }}>Encode node 28</Try>, whose best match is too
    deep in a chain to be used.
  </li>
  <li>
    <Try graph="refs-drift" settings={{ mode: 'chains', maxChain: 'none', node: 23 }}>
      Lift the limit on depth
    </Try> and count the lists that it takes to read one.
  </li>
  <li>
    <Try graph="rust-docs" settings={{ mode: 'trade' }} step="end">
      See the trade on a real site
    </Try>, then put its pages in random order.
  </li>
</ul>

<h3>Whose method it is</h3>
<p>
  The record, the window and the ζ codes are from WebGraph, by Paolo Boldi and Sebastiano Vigna
  (2004); γ is Peter Elias’s, and the form of the offsets is his (1974) and Robert Fano’s (1971).
  The similarity method is by Szkandera (2022). Best follows Zuckerli, by Versari, Comsa, Conte and
  Grossi (2020). The communities in the statistics are found by the Louvain method of Blondel,
  Guillaume, Lambiotte and Lefebvre (2008).
</p>
