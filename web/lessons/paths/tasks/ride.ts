import type { TaskKind } from '../../../kit/practise/task';
import { around, linesView, mapView, randomTown, rideOf, RIDING_RULES } from './networks';

export const ride: TaskKind = {
  id: 'ride',
  title: 'Ride whole lines',
  family: 'do',
  section: 'ride',
  async make(random, level) {
    const town = await randomTown(random, level);
    const [from = '', to = ''] = random.sample(town.stops, 2);
    const { taken, steps, isFound, ends, lastLine } = await rideOf(town, from, to);
    if (!isFound || taken.length < 3 + level || taken.length > 5 + level) return undefined;
    const isNext = (stop: string, at: number): boolean =>
      at === 0 || around(town, stop).some(({ before }) => before.at(-1) === taken[at - 1]);
    // Following the one route must not do.
    if (taken.every(isNext)) return undefined;
    const walked = (await rideOf(town, from, to, 'bfs-adjacency')).taken;
    // The slip is a stack of segments that are still taken from the front, as under a limit.
    const stacked = (await rideOf(town, from, to, 'dfs-segments', town.stops.length)).taken;
    // Segments must compete, so that another way to search gives another order.
    if ([walked, stacked].some((other) => taken.every((stop, at) => stop === other[at])))
      return undefined;
    const last = taken.at(-1) ?? '';
    const onward = town.lines[lastLine ?? 0] ?? [];
    const untilDifferent = (others: string[]): string[] | undefined =>
      taken.every((stop, at) => stop === (others[at] ?? stop)) ? undefined : others;
    return {
      input: { lines: town.lines, from, to },
      situation: `Search from ${from} to ${to} by riding, with a queue of segments. ${RIDING_RULES}`,
      question: `Which stops are taken, starting with ${from}?`,
      form: 'sequence',
      things: 'stops',
      picture: () => [linesView(town), mapView(town, { [from]: 'from', [to]: 'to' })],
      solution: taken,
      because: `${last} is the first stop taken that comes before ${to} on one of its lines, p${lastLine}. Its merge-join succeeds, and the search is over.`,
      hint: 'Keep the queue on paper. When you take a stop, first see whether it comes before the target on some line. If not, put the rest of each of its lines at the back. The segment in front stays there until all its stops are taken.',
      mistakes: {
        stack: [
          untilDifferent(stacked),
          'That stop is on the segment that joined last, as a stack would have it. In a queue, the oldest segment goes first, and it stays in front until it is used up.',
        ],
        edgeByEdge: [
          untilDifferent(walked),
          'A plain breadth-first search would take that stop now, because it is near. Riding goes on along the segment in front, to its end.',
        ],
        toTheTarget: [
          [...taken, onward[onward.indexOf(last) + 1] ?? ''],
          `There is no need to ride on. ${last} comes before ${to} on p${lastLine}, so its merge-join has ended the search.`,
        ],
        backwards: [
          [
            from,
            around(town, from)
              .find(({ before }) => before.length > 0)
              ?.before.at(-1) ?? '',
          ],
          `That stop comes before ${from} on its line. Only the rest of a line joins the queue.`,
        ],
      },
      explain({ at, given, wanted }) {
        const before = taken[at - 1];
        if (!before) return `The search starts by taking the source, ${from}.`;
        if (!wanted) return `The search is over: merge-join the lists of ${before} and ${to}.`;
        if (!given)
          return `${before} does not come before ${to} on any line, so the search goes on.`;
        const isQueued = taken
          .slice(0, at)
          .some((stop) => around(town, stop).some(({ after }) => after.includes(given)));
        return isQueued
          ? `${given} is in the queue, but other stops are ahead of it. Which segment has waited longest?`
          : `${given} is not in the queue. No stop that was taken comes before it on a line.`;
      },
      replay: async ({ length }) => ({
        graph: town.document,
        settings: { mode: 'search', ...ends, step: steps[length] ?? steps.at(-1) },
      }),
    };
  },
};
