<script lang="ts">
  import { counted } from '../../../engine/wording';
  import { computed, sample } from '../../../kit/guide/computed.svelte';
  import Question from '../../../kit/guide/Question.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import Tabs from '../../../views/controls/Tabs.svelte';
  import GraphPicture from '../GraphPicture.svelte';
  import { nodeNamed, played } from './frames';

  const packages = sample('cargo-packages');
  let target = $state('serde');
  const run = computed(
    () => packages.current && { document: packages.current, target },
    ({ document, target }) =>
      played(document, {
        method: 'bfs',
        from: nodeNamed(document, 'graphfold'),
        to: nodeNamed(document, target),
      }),
  );
</script>

<section id="search">
  <h2>A search is slowest when the answer is no</h2>
  <p>
    A flaw is found in a software package. Does your program depend on it, however indirectly? Draw
    an arrow from each package to those that it uses, its <b>children</b>; it is their
    <b>parent</b>. The question is whether a path of arrows leads there: whether your program
    <b>reaches</b> it. Every package reaches itself.
  </p>
  <p>
    A breadth-first search can stop as soon as it finds the package. But to say no, it must first
    have <mark data-tone="waiting">seen</mark> everything that your program reaches. We count its
    work in <b>reads</b>, one for each arrow followed or number looked up. These are the real
    packages behind this page.
  </p>
  {#if run.current}
    {@const { document, settings, last } = run.current}
    <Toy
      task="Ask whether graphfold depends on each of these, and compare the work."
      outcome="{last.narration} It found {counted(last.known.visits.length, 'package')}."
      graph={document}
      settings={{ ...settings, step: 'end' }}
    >
      {#snippet controls()}
        <Tabs
          label="Package"
          value={target}
          options={['serde', 'syn', 'clap'].map((it) => [it, it])}
          onchange={(it) => (target = it)}
        />
      {/snippet}
      <div class="picture" style:--height="19rem"><GraphPicture frame={last} isAlone /></div>
    </Toy>
  {/if}
  <Question
    prompt="A search from one program has just said no about one package. What will a no about another package cost, from the same program?"
    right={[
      'Just as much',
      'Every no sees all that the program reaches, whatever the target. That work is what we want to do only once.',
    ]}
    wrong={[
      [
        'Less, if that package is closer',
        'No path leads to it, so it is not close at all. When can the search stop?',
      ],
      [
        'More, if that package uses many others',
        'The search never gets there, so what lies beyond it costs nothing.',
      ],
    ]}
  />
</section>
