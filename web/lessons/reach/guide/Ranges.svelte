<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import BuildToy from './BuildToy.svelte';
</script>

<section id="intervals">
  <h2>What a package reaches is a few ranges of numbers</h2>
  <p>
    To say yes at once too, choose better numbers. Keep one parent for each package; any will do,
    and we take the last in the order. That leaves <mark data-tone="done"> trees </mark>. Number
    each package just after everything below it in its tree. Then a package and all below it have
    consecutive numbers: one <b>interval</b>, stored as its first and last.
  </p>
  <p>
    The arrows that the trees left out still count. So, children first, give each package its own
    number and the intervals of <i>all</i> its children. Merge those that overlap or touch: 0 and 1–4
    make 0–4. Now X reaches Y just if Y’s number lies in an interval of X.
  </p>
  <BuildToy
    task="Step through the numbering, then the intervals. Watch I, which needs two."
    graph="reach-eleven"
    settings={{ method: 'intervals' }}
  />
  <Question
    prompt="X has number 9. One child has the intervals 0–2 and 6, and the other has 3 and 7–8. What does X get?"
    right={['0–3 and 6–9', 'Ten numbers, of which eight are reached, fit in two intervals.']}
    wrong={[
      ['0–9', 'Does any child reach 4 or 5?'],
      ['0–3 and 6–8', 'X reaches itself too.'],
    ]}
  />
</section>
