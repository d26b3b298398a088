<script lang="ts">
  import Try from '../../kit/Try.svelte';

  const DENSE = { family: 'uniform', nodes: 10_000, degree: 10, seed: 1 } as const;
</script>

<h3>Searching with a limit</h3>
<p>
  With a limit on the answer’s nodes, a depth-first search cannot simply mark what it has seen: it
  may have got there by too long a way. With no marks it takes exponential time. So it remembers
  each node’s least depth, and goes on from a node again only when that improves. A limit also cuts
  long paths short, which leaves less to ride.
</p>

<h3>Other routes, and a quick no</h3>
<p>
  Routes lists every path within a detour of the shortest. Each node’s distance to the target tells
  which turns are hopeless. That distance may lead back through the path so far, so dead ends
  remain, and the search gives up after 50,000,000 edges.
</p>
<p>
  With “Ask the labels first”, two short lists of landmarks tell whether any path exists, and a
  search runs only if one does.
</p>

<h3>The cost</h3>
<p>
  The P-Index has one entry for each edge and one for each path, and the L-Index no more than that.
  A node in k paths adds up to k × (k − 1) entries to the H-Index. A search remembers how far back
  it has entered each path, so it scans no stretch twice. With a limit of L, a node is expanded at
  most L times.
</p>

<h3>Three things to try</h3>
<ul>
  <li>
    <Try graph={DENSE} settings={{ mode: 'race', decomposition: 'long' }} step="end">
      Race whole lines against edges on a dense graph
    </Try>, and compare the lengths of their answers too.
  </li>
  <li>
    <Try graph="paths-eleven" settings={{ mode: 'race', source: 1, target: 16 }}>
      Race them from 2 to 17
    </Try>, where there is no path. Who reads less?
  </li>
  <li>
    <Try graph="paths-eleven" settings={{ mode: 'limit', limited: 'dfs-nodes', limit: 6 }}>
      Search from 1 to 20 within six nodes
    </Try>, and watch node 6 being reached a second time.
  </li>
</ul>

<h3>Whose method it is</h3>
<p>
  The P-Index, which Boula (2007) calls the PathIndex, and the searches by children, nodes and
  segments are from that work. The L-Index is from Kontogianni (2009). Path-first search and the
  H-Index are by Bouros, Skiadopoulos, Dalamagas, Sacharidis and Sellis (2009). Near-shortest paths
  are by Byers and Waterman (1984), and Carlyle and Wood (2003); the labels by Yano, Akiba, Iwata
  and Yoshida (2013).
</p>
