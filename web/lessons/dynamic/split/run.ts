// “What would split it?” opens on the user's own failures, and then goes through the worst ones.

import { withConnectivity } from '../../../engine/connectivity-client';
import { sizeOf, weakPointAt, weakPointCount } from '../../../engine/connectivity';
import type { OpenGraph } from '../../../engine/open-graph';
import { latest } from '../../../kit/latest';
import { pseudocode, type CodeLine, type Frame, type Run } from '../../../player/run';
import { foldRun, NO_SCENE } from '../../../player/timeline';
import { WORDS } from '../properties';
import type { Pair } from '../schedule';
import type { Settings } from '../settings';
import { failureFrom } from './failures';
import { narrateSplit } from './narration';
import { componentCount, surveyOf, type Survey, type Trial } from './survey';

export interface SplitFrame extends Frame, Trial {
  survey: Survey;
}

function codeOf({ property }: Survey): CodeLine[] {
  const searched = {
    connected: [],
    '2-edge': ['each bridge cuts off its', '  smaller side'],
    '2-vertex': ['each cut node cuts off all', '  its sides but the largest'],
    '3-edge': [
      'each bridge, and two edges of',
      '  any cycle of the cactus,',
      '  cut off their smaller side',
    ],
  }[property];
  return pseudocode(
    `groups | find the ${WORDS[property].group[1]}`,
    ...searched.map((line) => `weak | ${line}`),
    'trial | after a failure: search again',
    'proof | for a pair: add paths until',
    'proof |   enough, or a cut stops them',
  );
}

async function trialOf(
  { graph, property, parts, simple, failure }: Survey,
  { point, from, to }: Settings,
): Promise<Trial> {
  const [recipe, rank] = [{ simple, failure }, point - 1];
  if (rank >= 0 && rank < weakPointCount(parts)) {
    const tried = await withConnectivity(graph, 'Trying the failure', ({ network }) =>
      network.tryPoint(recipe, weakPointAt(parts, rank)),
    );
    return { point: { ...tried, rank } };
  }
  if (from === undefined || to === undefined) return {};
  const ends: Pair = [from, to];
  const witness = await withConnectivity(graph, 'Looking for paths', ({ network }) =>
    network.witness(recipe, property, ends),
  );
  return { proven: { ends, witness } };
}

function splitRun(survey: Survey, own: Trial): Run<SplitFrame> {
  const { parts, property, worst } = survey;
  return foldRun({
    ...NO_SCENE,
    steps: worst.map((point, rank): Trial => ({ point: { ...point, rank } })),
    chapter: () => 'The worst failures',
    code: codeOf(survey),
    legend: { result: 'weak point', removed: 'failed', waiting: 'cut off', current: 'the pair' },
    dropped: 0,
    frame: ({ step: trial = own }): SplitFrame => ({
      ...trial,
      survey,
      narration: narrateSplit(survey, trial),
      line: trial.point
        ? 'weak'
        : trial.proven
          ? 'proof'
          : sizeOf(survey.failure) > 0
            ? 'trial'
            : 'groups',
      counters: [
        { label: WORDS[property].group[1], value: componentCount(survey) },
        { label: 'weak points', value: weakPointCount(parts) },
        { label: 'cut off', value: trial.point?.cutsOff ?? survey.cutOff.length },
      ],
    }),
  });
}

/** Makes runs, and surveys the graph again only when it, the property or the failure changes. */
export function splitMaker(): (graph: OpenGraph, settings: Settings) => Promise<Run<SplitFrame>> {
  const kept = latest<Survey>();
  return async (graph, settings) => {
    const { property, simple, fail } = settings;
    const survey = await kept([graph, property, simple, fail], () =>
      surveyOf(graph, property, { simple, failure: failureFrom(fail, graph.info.nodes) }),
    );
    return splitRun(survey, await trialOf(survey, settings));
  };
}
