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
    <b>Prune</b> its inactive dead ends. <b>Redraw</b> what is left of each block as a cycle, the
    cheapest way to give any two stations two separate routes. Two stations get a double line. Last,
    <b>splice</b> out each inactive station between two blocks of just two. Its failure would part its
    neighbours, so they get a single line.
  </p>
  <ShrinkingToy property="2-vertex" queries="Q A B, Q D J" />
  <Question
    prompt="The real grid had no bridge, yet the small graph has a single line from C to J. Does it still answer rightly?"
    right={[
      'Yes, since one failure can part C and J in both',
      'In the real grid it is station G that fails. The small graph need only answer this one question.',
    ]}
    wrong={[
      [
        'No, it should be a double line',
        'That would say that no one station can part C and J. Where do all their routes pass?',
      ],
      [
        'No, station G should have stayed',
        'No operation in the range names G. It matters only that some one failure parts C and J.',
      ],
    ]}
  />
</section>
