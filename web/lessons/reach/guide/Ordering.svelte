<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import AskToy from './AskToy.svelte';
</script>

<section id="order">
  <h2>An order says no to half of all questions</h2>
  <p>
    Without cycles, we can line the packages up so that every arrow points forward: a <b>
      topological order
    </b>. Queue those without a parent. Take the first, and give it the next <b>position</b>, from
    0. Queue each of its children whose parents have all been taken, and repeat.
  </p>
  <p>
    A path can only go forward too. So if the target stands before the source, the answer is no,
    without a search. Otherwise we must still search, but can <mark data-tone="removed">
      leave out
    </mark> all that stands after the target. The small numbers are the positions.
  </p>
  <AskToy
    task="Click a package to ask about it. From F, try D and then J. Then ask about D from I."
    graph="reach-eleven"
    method="topological"
    sources={['F', 'A', 'I']}
    target="D"
  />
  <Question
    prompt="X stands before Y in the order. What do we know?"
    right={[
      'Y does not reach X',
      'Whether X reaches Y is still open: I stands before D above, and does not reach it.',
    ]}
    wrong={[
      [
        'X reaches Y',
        'Two packages that have nothing to do with each other must stand in some order too.',
      ],
      ['X does not reach Y', 'Paths go forward, so one from X to Y is possible.'],
    ]}
  />
</section>
