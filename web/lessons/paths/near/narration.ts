import { count, counted } from '../../../engine/wording';
import type { Position } from '../../../player/timeline';
import { nameIn, spelled } from '../wording';
import { distanceOf, type NearScene, type NearSearched, type NearStep } from './scene';

/** Where the engine gives up. */
const MOST_TRIED = 50_000_000;

const edges = (value: number): string => counted(value, 'edge');

/** Why a turn from the end of the path to `node` fits the round's length, or does not. */
export function reckoning(searched: NearSearched, scene: NearScene, node: number): string {
  const name = nameIn(searched.indexed);
  const [used, left] = [(scene.path?.last.edges ?? 0) + 1, distanceOf(searched, node)];
  if (left === undefined)
    return `No path leads from ${name(node)} to ${name(searched.question.target)}`;
  const verdict = used + left > scene.length ? 'is more than' : 'fits in';
  return `That uses ${edges(used)} and leaves at least ${count(left)} to go, and ${count(used)} + ${count(left)} ${verdict} ${count(scene.length)}`;
}

function routeOf({ indexed, paths }: NearSearched, index: number): string {
  return spelled(indexed, Uint32Array.from(paths[index] ?? []));
}

function narrateTry(
  searched: NearSearched,
  before: NearScene,
  { node, outcome }: Extract<NearStep, { type: 'try' }>,
): string {
  const name = nameIn(searched.indexed);
  const { node: from = 0, edges: behind = 0 } = before.path?.last ?? {};
  const turn = `From ${name(from)}, try ${name(node)}`;
  switch (outcome) {
    case 'taken':
      return `${turn}. ${reckoning(searched, before, node)}, so the search steps there.`;
    case 'hopeless':
      return `${turn}. ${reckoning(searched, before, node)}: the turn is hopeless, and nothing beyond it is tried.`;
    case 'repeat':
      return `${turn}. It is on the path already, and a route repeats no node.`;
    case 'early':
      return `${turn}, the target. That makes only ${edges(behind + 1)}, so an earlier round has listed this route.`;
    case 'listed':
      return `${turn}, the target, after exactly ${edges(before.length)}. That is route ${before.listed + 1}: ${routeOf(searched, before.listed)}.`;
    case 'surplus':
      return `${turn}, the target. That is one route more than the ${count(searched.question.most)} asked for, so the search stops.`;
  }
}

function narrateAnswer(searched: NearSearched, { bound, tried }: NearScene): string {
  const { question, paths, complete } = searched;
  const [source, target] = [question.source, question.target].map(nameIn(searched.indexed));
  if (!bound)
    return `${source} never got a distance, so no path leads from it to ${target}, and there is nothing to search.`;
  if (bound.shortest === 0) return 'The source is the target, so the one route is that node alone.';
  const cost = `The search tried ${edges(tried)}.`;
  if (!complete)
    return `The search stopped at its limit, with ${counted(paths.length, 'route')} from ${source} to ${target}, the shortest first. ${tried < MOST_TRIED ? 'There are' : 'There may be'} more. ${cost}`;
  const advice = paths.length === 1 ? ' Allow a longer detour to look for others.' : '';
  return `${counted(paths.length, 'route leads', 'routes lead')} from ${source} to ${target} in at most ${edges(bound.longest)}. ${cost}${advice}`;
}

export function narrateNear(
  searched: NearSearched,
  { step, before, scene }: Position<NearStep | undefined, NearScene>,
): string {
  const { question, indexed, paths } = searched;
  const name = nameIn(indexed);
  const [source, target] = [name(question.source), name(question.target)];
  switch (step?.type) {
    case undefined:
      return `Which routes from ${source} to ${target} are at most ${question.percent}% longer than the shortest? First find how far each node is from ${target}: that will tell which turns are hopeless.`;
    case 'measure':
      return step.via === undefined
        ? `The target, ${target}, has distance 0. A breadth-first search spreads from it, against the edges.`
        : `${name(step.node)} has an edge to ${name(step.via)}, whose distance is ${step.distance - 1}, and none to a nearer node. So its distance is ${step.distance}.`;
    case 'bound': {
      const spare = step.longest - step.shortest;
      const why =
        step.longest === indexed.nodeCount - 1
          ? `A route repeats no node, so it has at most ${edges(step.longest)}`
          : `${question.percent}% of that, rounded down, is ${count(spare)} to spare, so a route may have ${edges(step.longest)}`;
      return `${source} has distance ${step.shortest}, so the shortest route has ${edges(step.shortest)}. ${why}.`;
    }
    case 'round':
      return `A depth-first search starts at ${source}, for routes of exactly ${edges(step.length)}. One round for each length lists the shortest first.`;
    case 'try':
      return narrateTry(searched, before, step);
    case 'back':
      return scene.path
        ? `${name(step.node)} has no turn left to try, so the search backs up to ${name(scene.path.last.node)}.`
        : `${source} has no turn left to try, so every route of ${edges(scene.length)} is listed.`;
    case 'route': {
      const length = (paths[step.index]?.length ?? 1) - 1;
      const extra = length - (scene.bound?.shortest ?? 0);
      return `Route ${step.index + 1} has ${edges(length)}, ${extra > 0 ? `${count(extra)} more than the shortest` : 'as few as any'}: ${routeOf(searched, step.index)}.`;
    }
    case 'done':
      return narrateAnswer(searched, scene);
  }
}
