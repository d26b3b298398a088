<script lang="ts">
  import BuildToy from './BuildToy.svelte';
</script>

<section id="chains">
  <h2>A part with one way in and one way out is one step</h2>
  <p>
    There is one more way to shrink the graph that a search must cross. If X’s only child is Y, and
    Y has no other parent, merge them into a <b>group</b>. Merge <b>twins</b> too: two groups with the
    same one parent and the same one child.
  </p>
  <p>
    Within a group we must still know who reaches whom. So it keeps its members in two lists, with
    twins in opposite orders. X reaches Y just if it is no later in both. Real graphs have few such
    parts, and gain little.
  </p>
  <BuildToy
    task="Step through, and compare E and F in the two lists."
    graph="reach-eleven"
    settings={{ method: 'chains' }}
  />
</section>
