<script lang="ts">
  import type { ReachJoin } from '../../../engine/types';
  import Question from '../../../kit/guide/Question.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import BuildToy from './BuildToy.svelte';

  let join = $state<ReachJoin>('semi-naive');
</script>

<section id="closure">
  <h2>Storing every answer is quick, and far too big</h2>
  <p>
    So work once, and keep the result: an <b>index</b>. The simplest is a table with a bit for every
    pair, called the <b>closure</b>. The cell in row A and column D says whether arrows lead from A
    to D, so a question takes one read. (On the diagonal, a 1 just marks a cycle.)
  </p>
  <p>
    To fill it, start from the arrows. If A reaches C, and an arrow leads from C to D, then A
    reaches D. That is a <b>join</b>, and we repeat it in rounds until nothing is
    <mark data-tone="result">new</mark>. Only the newest pairs can give anything new, so joining the
    old ones again is waste.
  </p>
  <BuildToy
    task="Fill the table round by round. At the end, compare the two ways to join."
    graph="reach-eleven"
    settings={{ method: 'closure', join }}
  >
    {#snippet control()}
      <Tabs
        label="Join"
        value={join}
        options={[
          ['semi-naive', 'Only new pairs'],
          ['naive', 'All pairs'],
        ]}
        onchange={(it) => (join = it)}
      />
    {/snippet}
  </BuildToy>
  <Question
    prompt="A registry grows from a thousand packages to a million. How many times as large does its table become?"
    right={[
      'A million times',
      'It has a thousand times the rows, each a thousand times as long: 125 gigabytes. The ideas that follow grow far more slowly.',
    ]}
    wrong={[
      ['A thousand times', 'That is the number of rows. Each row grows too.'],
      [
        'It depends on the number of arrows',
        'The table has a bit for each pair, whether that bit is 0 or 1.',
      ],
    ]}
  />
</section>
