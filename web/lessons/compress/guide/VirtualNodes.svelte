<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { sharedPart, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const lists = (sharing: number): Lists => sharedPart(new Random(17), 12, 5, sharing);
</script>

<section id="virtual">
  <h2>Virtual nodes bet that many lists share a part</h2>
  <p>
    Re-Pair needs the shared entries to stand side by side, and a page’s own links can come between
    them. So draw each list as arrows, from its owner on the left to its entries on the right.
  </p>
  <p>
    If 6 lists share 5 entries, that is 6 × 5 arrows. Put a <mark data-tone="result">
      virtual node
    </mark> between them, and 6 + 5 arrows say the same: one from each list, and one to each entry. We
    do so wherever it saves at least 4 arrows, enough to pay for one more list, and store the shorter
    lists as gaps. To read a list, walk on through its virtual nodes. They are never part of the answer.
  </p>
  <BetToy
    method="virtual"
    task="Change how many lists share the same five entries. How many does it take to beat the baseline?"
    slider={{ label: 'Lists that share', values: range(0, 13), first: 9 }}
    {lists}
    rows={0}
  />
  <Question
    prompt="7 lists share 4 entries. How many arrows does a virtual node save?"
    right={['17', '7 × 4 = 28 arrows go, and 7 + 4 = 11 come.']}
    wrong={[
      ['28', 'Those go, but new arrows come: into the virtual node, and out of it.'],
      ['11', 'Those are the arrows that come. How many more go?'],
      ['21', 'The virtual node needs an arrow to each shared entry too.'],
      ['24', 'Each list needs an arrow to the virtual node too.'],
    ]}
    hint="Count the arrows before, and take away those that there are afterwards."
  />
</section>
