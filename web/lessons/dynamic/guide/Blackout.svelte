<script lang="ts">
  import { counted, listed } from '../../../engine/wording';
  import { computed } from '../../../kit/guide/computed.svelte';
  import Toy from '../../../kit/guide/Toy.svelte';
  import { range } from '../../../views/geometry';
  import type { DrawnEdge } from '../../../views/graph/model';
  import { GRID_LINES, GRID_PLACES } from '../samples';
  import GridMap from './GridMap.svelte';
  import { planFrom } from './plans';

  const PLANT = 'A';

  /** Each as its two names, with a space between. */
  let cuts = $state.raw<string[]>([]);
  const plan = computed(
    () => cuts,
    async (cuts) => {
      const asked = [...GRID_PLACES.keys()].map((name) => `Q ${PLANT} ${name}`);
      const plan = await planFrom(
        [GRID_LINES, ...cuts.map((cut) => `D ${cut}`), ...asked],
        GRID_PLACES,
      );
      const dark = [...(plan.frames[0]?.result.witnesses ?? [])]
        .filter(([, { cut }]) => cut?.type === 'apart')
        .map(([at]) => plan.schedule.operation(at).ends[1]);
      return { ...plan, cuts, dark };
    },
  );
</script>

<section id="blackout">
  <h2>One cut line can leave a town dark</h2>
  <p>
    A power grid is a graph: its nodes are stations, and its edges are lines, which carry power both
    ways. In this small one, the power plant is at <mark data-tone="current">{PLANT}</mark>. A
    station is lit as long as some route joins it to the plant.
  </p>
  <p>
    Storms bring lines down, so real grids are run by a rule: the failure of any <i>one</i> line
    must leave nobody <mark data-tone="removed">dark</mark>. The trouble is that lines are also
    switched off for repairs. A line that was harmless to lose yesterday may be the only way in
    today.
  </p>
  {#if plan.current}
    {@const { document, schedule, dark } = plan.current}
    {@const { graph } = schedule}
    {@const nameOf = ({ from, to }: DrawnEdge): string => `${graph.name(from)} ${graph.name(to)}`}
    {@const down = plan.current.cuts}
    <Toy
      task="Click a line to cut it, and again to mend it. Try G–T. Then try F–J, and V–W as well."
      outcome="{down.length > 0 ? counted(down.length, 'line') : 'No line'} cut. {dark.length > 0
        ? `Dark: ${listed(
            dark
              .map((node) => graph.name(node))
              .sort()
              .slice(0, 5),
            dark.length,
          )}.`
        : 'Every station is lit.'}"
      graph={document}
    >
      <GridMap
        label="The grid"
        {graph}
        drawing={{
          nodes: range(0, graph.info.nodes).map((key) => ({
            key,
            tone:
              graph.name(key) === PLANT ? 'current' : dark.includes(key) ? 'removed' : undefined,
          })),
          edges: schedule.startingEdges().map(([from, to]) => ({
            from,
            to,
            tone: down.includes(nameOf({ from, to })) ? 'removed' : 'done',
            description: `Line ${nameOf({ from, to })}`,
          })),
        }}
        onpickedge={(edge) => {
          const name = nameOf(edge);
          cuts = cuts.includes(name) ? cuts.filter((cut) => cut !== name) : [...cuts, name];
        }}
      />
    </Toy>
  {/if}
</section>
