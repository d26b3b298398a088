<script lang="ts">
  import Question from '../../../kit/guide/Question.svelte';
  import BuildToy from './BuildToy.svelte';
</script>

<section id="labels">
  <h2>Most paths pass a few hubs</h2>
  <p>
    Many paths below pass through F. Call it a <b>landmark</b>. A search forward from F notes it in
    the <b>In list</b> of all that it reaches. A search backward notes it in the <b>Out list</b> of
    all that reach it. These lists are a package’s <b>labels</b>.
  </p>
  <p>
    If X’s Out list and Y’s In list share a landmark, then X reaches Y. For the paths that avoid F,
    make every other package a landmark too, busiest first. But wherever the lists already give the
    answer, a later search is <mark data-tone="removed">pruned</mark>: it writes nothing and goes no
    further. So a landmark is noted only if no earlier one lies on any path between.
  </p>
  <BuildToy
    task="Step through F’s two searches. Then see why B’s search gives I nothing."
    graph="reach-hub"
    settings={{ method: 'labels' }}
  />
  <Question
    prompt="A hundred programs use one hub, and it uses a hundred libraries. About how many entries cover the 10,000 pairs of a program and a library?"
    right={[
      '200',
      'Each program has the hub in its Out list, and each library has it in its In list.',
    ]}
    wrong={[
      ['10,000', 'That is one for each pair, as in the table. All these pairs share one landmark.'],
      ['100', 'That covers one side. Both the Out lists and the In lists need the hub.'],
    ]}
  />
</section>
