// Predictions during a search for near-shortest paths.

import { counted } from '../../../engine/wording';
import { amongMistakes, amongOutcomes } from '../../../player/questions';
import type { Question } from '../../../player/run';
import type { Position } from '../../../player/timeline';
import { nameIn } from '../wording';
import { reckoning } from './narration';
import { distanceOf, type NearScene, type NearSearched, type NearStep } from './scene';

const section = 'near';

const OUTCOMES = {
  taken: 'It steps there and goes on',
  hopeless: 'The turn is hopeless',
  repeat: 'Already on the path',
  listed: 'A new route is listed',
  early: 'A route arrives, but too early',
};

function turnQuestion(
  searched: NearSearched,
  scene: NearScene,
  node: number,
  right: keyof typeof OUTCOMES,
): Question {
  const name = nameIn(searched.indexed);
  const { node: from = 0, edges = 0 } = scene.path?.last ?? {};
  const isTarget = node === searched.question.target;
  // Only a small map shows the distances.
  const left = distanceOf(searched, node) ?? 'infinite';
  const told = searched.indexed.scale === 'small' ? '' : `, whose distance is ${left}`;
  const arrival = `${name(node)} is the target, where a route ends, and this is edge ${edges + 1} of ${scene.length}.`;
  return amongOutcomes(
    {
      kind: 'turn',
      prompt: `This round lists routes of ${counted(scene.length, 'edge')}. After ${counted(edges, 'edge')} the search is at ${name(from)}, and tries ${name(node)}${told}. What happens?`,
      hint: 'First see whether the node is on the path. If not, add up the edges so far, this one, and the node’s distance.',
      section,
    },
    OUTCOMES,
    right,
    (wrong) => {
      if (wrong === 'repeat') return `${name(node)} is not on the path so far.`;
      if (isTarget) return arrival;
      if (wrong === 'listed' || wrong === 'early') return `${name(node)} is not the target.`;
      return right === 'repeat'
        ? `${name(node)} is on the path already, so its distance does not matter.`
        : `${reckoning(searched, scene, node)}.`;
    },
  );
}

export function nearQuestion(
  searched: NearSearched,
  { step, before }: Position<NearStep, NearScene>,
): Question | undefined {
  const { indexed, question } = searched;
  const name = nameIn(indexed);
  if (step.type === 'try' && step.outcome !== 'surplus' && indexed.scale !== 'large')
    return turnQuestion(searched, before, step.node, step.outcome);
  // Only a small map shows every edge and distance.
  if (step.type === 'measure' && step.via !== undefined && indexed.scale === 'small') {
    const asked = {
      kind: 'distance',
      prompt: `The backward search comes to ${name(step.node)}. What is its distance to ${name(question.target)}?`,
      hint: 'Find its child with the least distance, and add the edge to that child.',
      section,
    };
    return amongMistakes(asked, step.distance, [
      [step.distance - 1, `That is the distance of ${name(step.via)}. The edge to it counts too.`],
      [step.distance + 1, 'That counts the nodes of the way, and a distance counts its edges.'],
    ]);
  }
  if (step.type !== 'bound' || step.longest === indexed.nodeCount - 1) return;
  const { shortest, longest } = step;
  const asked = {
    kind: 'bound',
    prompt: `The shortest route has ${counted(shortest, 'edge')}. How many may a route have that is at most ${question.percent}% longer?`,
    hint: 'Take that share of the shortest length, round it down, and add it.',
    section,
  };
  return amongMistakes(asked, longest, [
    [shortest, 'That is the shortest length, with nothing to spare.'],
    [longest - shortest, 'Those are only the edges to spare. Add the shortest length.'],
    [longest + 1, `That is more than ${question.percent}% longer.`],
  ]);
}
