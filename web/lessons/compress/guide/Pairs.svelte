<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import { range } from '../../../views/geometry';
  import { Random } from '../../../views/seeded';
  import { menus, scattered, type Lists } from '../regular';
  import BetToy from './BetToy.svelte';

  const [regular, random] = [menus(new Random(5), 12, 4), scattered(new Random(2), 12, 4)];
  const lists = (own: number): Lists => [...regular.slice(0, 12 - own), ...random.slice(12 - own)];
</script>

<section id="repair">
  <h2>Re-Pair bets that pairs repeat</h2>
  <p>
    Many pages carry the same menu, so the same entries stand side by side in many lists. Take the
    most frequent such pair, give it a <mark data-tone="result">name</mark> such as R1, and write that
    name wherever the pair stood. Names can pair up in turn, until a whole menu is one name. To read a
    list, replace names by their pairs until none is left.
  </p>
  <p>
    Nodes and names are both <b>symbols</b>, and all symbols take the same number of bits. A
    <b>rule</b>
    says what a name stands for; together they are a <b>grammar</b>. A rule costs two symbols and
    each use saves one, so we stop when no pair stands in three lists.
  </p>
  <BetToy
    method="repair"
    task="Give more and more pages links of their own in place of a menu. You can also click cells."
    slider={{ label: 'Pages without a menu', values: range(0, 13, 2), first: 0 }}
    {lists}
    rows={7}
  />
  <Question
    prompt="The rules are R1 = 2 5, R2 = R1 7 and R3 = 0 R2. Which nodes are in the list R3 9? Write them in order."
    right={['0 2 5 7 9', 'R3 becomes 0 R2, then 0 R1 7, and then 0 2 5 7.']}
    wrong={[
      ['0 2 5 7', 'That is R3. The list has one more symbol.'],
      ['0 7 9', 'R2 starts with the name R1, which must be replaced too.'],
    ]}
    hint="Replace each name by its pair, again and again, until only numbers are left."
  />
</section>
