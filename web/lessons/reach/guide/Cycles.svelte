<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import BuildToy from './BuildToy.svelte';
</script>

<section id="cycles">
  <h2>Packages on a cycle reach the same things</h2>
  <p>
    A uses B, B uses C, and C uses A. Each of them reaches the other two, and so everything that
    those reach. Their rows of the table are the same, and so are their columns. We can treat them
    as one <b>supernode</b>: all the packages that reach one another. The textbook word is
    <b>strongly connected component</b>.
  </p>
  <p>
    One search finds them all. It follows arrows as deep as it can, and keeps each package <mark
      data-tone="waiting"
    >
      open
    </mark> until it knows whether anything leads back. Afterwards no cycle is left, and every idea below
    depends on that.
  </p>
  <BuildToy
    task="Step to the end, and watch the cycle become one node."
    graph="reach-eleven"
    settings={{ method: 'supernodes' }}
  />
  <Question
    prompt="W and X use each other, and so do Y and Z. X also uses Y. How many supernodes are there?"
    right={['Two', 'W and X reach Y and Z, but nothing leads back.']}
    wrong={[
      ['One', 'That needs a way back, from Y or Z to W or X.'],
      ['Four', 'W and X reach one another, so they are one.'],
    ]}
  />
</section>
