<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import ShrinkingToy from './ShrinkingToy.svelte';
</script>

<section id="blocks">
  <h2>Blocks form a forest, and a forest can be pruned</h2>
  <p>
    For failing stations, draw a square for each block and join it to the block’s stations. The
    square stands for all routes inside the block. This picture has no cycle, which makes it a <b>
      forest
    </b>, so it shrinks much as the bridges did.
  </p>
  <p>
    <b>Prune</b> its inactive dead ends. <b>Redraw</b> what is left of each block as a cycle, which
    gives any two of its stations two separate routes. A block with only two stations left becomes a
    double line, unless it was a bridge. Last, where an inactive station joins two such small
    blocks, <b>splice</b> it out. All routes passed it, so a single line remains.
  </p>
  <ShrinkingToy property="2-vertex" queries="Q A B, Q D J" />
  <Question
    prompt="The real grid had no bridge, yet the small graph has a single line from C to J. Does it still answer rightly?"
    right={[
      'Yes, since C and J lack two separate routes in both',
      'In the real grid all routes pass G. In the small one, a lone line is just one route. So both say no.',
    ]}
    wrong={[
      [
        'No, it should be a double line',
        'That would give C and J two separate routes. Where do all their routes pass?',
      ],
      [
        'No, station G should have stayed',
        'No operation in the range names G. It matters only that C and J have one route, not two.',
      ],
    ]}
  />
</section>
