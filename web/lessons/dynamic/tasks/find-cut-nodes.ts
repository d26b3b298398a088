import { listed } from '../../../engine/wording';
import type { TaskKind } from '../../../kit/practise/task';
import { gridView, randomGrid, routeBetween } from './grids';
import { weakPointsIn } from './weak-points';

export const findCutNodes: TaskKind = {
  id: 'cut-nodes',
  title: 'Find the cut nodes',
  family: 'do',
  section: 'stations',
  async make(random, level) {
    const grid = randomGrid(random, level, 3 + level);
    const [cuts, bridges] = [
      await weakPointsIn(grid, '2-vertex'),
      await weakPointsIn(grid, '2-edge'),
    ];
    const solution = cuts.names.toSorted();
    const isOnBridge = (station: string): boolean =>
      bridges.names.some((line) => line.includes(station));
    const neighbours = (station: string): string[] =>
      grid.lines.filter((line) => line.includes(station)).map((line) => line.replace(station, ''));
    const others = grid.stations.filter((station) => !solution.includes(station));
    const hidden = solution.find((station) => !isOnBridge(station));
    const deadEnd = others.find(isOnBridge);
    const [busiest] = others.toSorted((a, b) => neighbours(b).length - neighbours(a).length);
    if (!hidden || !deadEnd || !busiest || solution.length < 3 || solution.length > 3 + level)
      return undefined;

    function wayRound(station: string): string {
      const [first = '', ...rest] = neighbours(station);
      const left = grid.lines.filter((line) => !line.includes(station));
      const routes = rest.map((other) => routeBetween(left, first, other) ?? []);
      const [longest] = routes.sort((a, b) => b.length - a.length);
      return longest
        ? `Without ${station}, its neighbours still reach each other, for instance by ${longest.join('–')}.`
        : `${station} is a dead end. Its failure takes only itself, and parts no others.`;
    }
    return {
      input: grid.lines,
      situation: 'Here is a power grid. A station that fails takes all its lines with it.',
      question: 'Which stations are cut nodes, whose failure would part two others?',
      form: 'set',
      things: 'stations',
      picture: () => [gridView(grid, { picks: { of: 'nodes' } })],
      solution,
      because: `Each is the only way between two blocks. Even ${hidden}, which touches no bridge, would cut off ${listed(cuts.cutOffBy(hidden))}.`,
      hint: 'Cover a station with your finger. Can its neighbours all still reach each other? Try the places where two cycles touch, too.',
      mistakes: {
        deadEnd: [[deadEnd], wayRound(deadEnd)],
        busiest: [[busiest], `Many lines do not make a cut node. ${wayRound(busiest)}`],
        bridgesOnly: [
          solution.filter(isOnBridge),
          'You have those at the ends of bridges. A station that touches no bridge can be a cut node too, if cycles meet only there.',
        ],
      },
      explain: ({ given }) =>
        given ? wayRound(given) : 'Another station is the only way to some part of the grid.',
      replay: () => Promise.resolve(cuts.replay),
    };
  },
};
