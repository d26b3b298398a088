<script lang="ts">
  import AskToy from './AskToy.svelte';
</script>

<section id="lists">
  <h2>A question reads two short lists</h2>
  <p>
    Landmarks are numbered by their turn, #1 first, and so each list is sorted without any effort.
    Put a finger on the start of both. If the two entries differ, move on the one with the smaller
    number. Stop when they are the same, or when a list runs out.
  </p>
  <p>
    Why is nothing missed? Of all the packages on paths from X to Y, take the one whose turn came
    first. No earlier landmark could prune its searches on the way to X or to Y, so it is in both
    lists.
  </p>
  <AskToy
    task="Click a package to ask about it. From A, try K and then L."
    graph="reach-hub"
    method="labels"
    sources={['A', 'E', 'G']}
    target="K"
  />
</section>
