import { listed } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import type { Random } from '../../../views/seeded';
import { dashed, gridView, LINE_NOTATION, randomGrid, routeBetween, type Grid } from './grids';
import { weakPointsIn } from './weak-points';

const STATIONS = { 1: 6, 2: 7, 3: 9 };

const joins = (lines: string[], [from = '', to = '']: string): boolean =>
  !!routeBetween(lines, from, to);

/** So many stations that lie close together, with every line that could be built between them. */
function site(random: Random, count: number): Grid {
  const { stations: all, places, lines, spare } = randomGrid(random, 1, 0);
  const [possible, stations] = [[...lines, ...spare].sort(), random.sample(all, 1)];
  while (stations.length < count) {
    const outside = possible.map((line) => [...line].filter((end) => !stations.includes(end)));
    stations.push(random.pick(outside.filter(({ length }) => length === 1).flat()) ?? '');
  }
  const inside = possible.filter((line) => [...line].every((end) => stations.includes(end)));
  return { stations: stations.sort(), places, lines: inside, spare: [] };
}

/** Drops lines at random, for as long as each that is left lies on a cycle. */
function thinned(random: Random, lines: string[]): string[] {
  return random.sample(lines).reduce((kept, dropped) => {
    const rest = kept.filter((line) => line !== dropped);
    return joins(rest, dropped) && rest.every((line, at) => joins(rest.toSpliced(at, 1), line))
      ? rest
      : kept;
  }, lines);
}

export const designGrid: TaskKind = {
  id: 'design-grid',
  title: 'Build a fragile grid',
  family: 'design',
  section: 'stations',
  async make(random, level) {
    const grid = site(random, STATIONS[level]);
    const solution = thinned(random, grid.lines);
    // A ring has no cut node, and with few lines to leave out there would be nothing to choose.
    if (solution.length === grid.stations.length || grid.lines.length < solution.length + 2)
      return undefined;
    const built = (lines: string[]): Grid => ({ ...grid, lines });
    const cuts = await weakPointsIn(built(solution), '2-vertex');
    const [cut] = cuts.names;
    if (!cut || (await weakPointsIn(grid, '2-vertex')).names.length > 0) return undefined;
    return {
      input: { stations: grid.stations, lines: grid.lines },
      situation: `The dotted lines are the ones that could be built between these ${grid.stations.length} stations.`,
      question:
        'Build a grid that joins them all and survives the failure of any one line, but has a station whose failure would split it.',
      form: 'set',
      things: 'lines',
      notation: LINE_NOTATION,
      picture: () => [
        gridView(grid, {
          line: () => ({ tone: 'removed' }),
          picks: { of: 'edges' },
        }),
      ],
      solution,
      because:
        'Every line lies on a cycle, and yet the cycles meet in a cut node. So surviving any line does not mean surviving any station.',
      hint: `Think of a figure of eight: two cycles that cover all the stations and share just one. ${cut} could be that one.`,
      async judge(answer) {
        const [first = ''] = grid.stations;
        const apart = grid.stations.filter((station) => !joins(answer, first + station));
        if (apart.length > 0)
          return `No route leads from ${first} to ${listed(apart)}. All stations must be joined.`;
        const bridges = await weakPointsIn(built(answer), '2-edge');
        const [bridge] = bridges.names;
        if (bridge)
          return `${dashed(bridge)} is a bridge: its failure would cut off ${listed(bridges.cutOffBy(bridge))}. Every line must lie on a cycle.`;
        return (await weakPointsIn(built(answer), '2-vertex')).names.length > 0
          ? undefined
          : 'It survives any line, but any station too. Try two cycles that share just one station. You may need to add some lines, and take others back.';
      },
      async replay(answer) {
        const bridges = await weakPointsIn(built(answer), '2-edge');
        return (bridges.names.length > 0 ? bridges : await weakPointsIn(built(answer), '2-vertex'))
          .replay;
      },
    };
  },
};
