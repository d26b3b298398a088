<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import ShrinkingToy from './ShrinkingToy.svelte';
</script>

<section id="cactus">
  <h2>Against two failing lines, the grid becomes a cactus</h2>
  <p>
    To survive any two lines, two stations need three routes that share no line. Below, H and I have
    them: directly, by G, and by J. Such stations form a <b>3-edge component</b>, and we melt each.
    Then no line lies on two cycles, since that would give a third route. What remains is a
    <b>cactus</b>: cycles that touch in single nodes, and bridges.
  </p>
  <p>
    Each cycle is a block, so we shrink it as before, with two differences. A redrawn cycle must
    visit its stations in the same order; the question below shows why. And two double lines in a
    row stay double, because routes may now share a station.
  </p>
  <ShrinkingToy property="3-edge" queries="Q A B, Q K M, Q L M" />
  <Question
    prompt="A cycle visits W, X, Y and Z, in that order. Later we add the lines W–X and Y–Z. Do W and Y then have three routes that share no line?"
    right={[
      'No, two lines still part them',
      'Cut X–Y and Z–W. Had the cycle visited W, Y, X, Z, the new lines would cross, and the answer would be yes. So the order matters.',
    ]}
    wrong={[
      [
        'Yes, since each has three lines',
        'Three lines at each end are not enough. Draw it: how many lines lead from W and X over to Y and Z?',
      ],
      [
        'Yes, since each new line adds a route',
        'A second W–X helps only between W and X. Look for the narrowest place.',
      ],
    ]}
  />
</section>
