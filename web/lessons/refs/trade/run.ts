import { pseudocode, type Run } from '../../../player/run';
import { foldRun, NO_SCENE } from '../../../player/timeline';
import { compared, count, percent, rounded } from '../../../engine/wording';
import type { Compression } from '../compression';
import type { TradePoint } from '../../../engine/services/refs';
import type { Measured, TradeFrame } from './frame';
import { questionOf } from './questions';

export function measured(lists: Compression, point: TradePoint): Measured {
  const { depthCounts } = point.statistics;
  const depths = depthCounts.reduce((sum, count, depth) => sum + count * depth, 0);
  const work = 1 + depths / Math.max(1, lists.listCount);
  return { ...point, work, deepest: depthCounts.length - 1 };
}

function summary(baseline: Measured, points: Measured[], last: Measured): string {
  const real = compared(last.totalBits, baseline.totalBits);
  const words = compared(last.statistics.wordBits, baseline.statistics.wordBits);
  const saved = ({ totalBits }: Measured): number => baseline.totalBits - totalBits;
  const sizes = `With references and no limit, this graph is ${real} in real bits, and ${words} in the word model.`;
  const knee = points.find((point) => saved(point) >= 0.8 * saved(last));
  if (saved(last) <= 0 || knee?.limit === undefined) return sizes;
  return `${sizes} A limit of ${knee.limit} already gives ${percent(saved(knee), saved(last))} of the real saving, and decodes ${rounded(knee.work)} lists for each read instead of ${rounded(last.work)}.`;
}

function narrate(lists: Compression, point: Measured, before: Measured | undefined): string {
  const size = `${lists.perEdge(point.totalBits)} bits per edge`;
  if (!before)
    return `At depth 0 no list may copy. Gaps, intervals and offsets take ${size}, and reading a list decodes just that list.`;
  const limit =
    point.limit === undefined
      ? `With no limit, the deepest chain reaches ${count(point.deepest)}`
      : `Chains may reach depth ${point.limit}`;
  return `${limit}: ${size}, which is ${compared(point.totalBits, before.totalBits)} than before. Reading a list now decodes ${rounded(point.work)} on average, and ${count(point.deepest + 1)} at worst.`;
}

export function tradeRun(lists: Compression, measurements: TradePoint[]): Run<TradeFrame> {
  const points = measurements.map((point) => measured(lists, point));
  const [baseline] = points;
  if (!baseline) throw new Error('nothing was measured');
  return foldRun({
    steps: [...points, 'verdict'],
    ...NO_SCENE,
    chapter: ({ step, at }) =>
      step === 'verdict' ? 'Verdict' : at === 1 ? 'No references' : 'Deeper chains',
    code: pseudocode(
      '        | for each limit on depth:',
      'measure |   compress the whole graph',
      'measure |   count its bits',
      'measure |   count the lists in each chain',
      'compare | compare with no references',
    ),
    legend: { current: 'this limit', done: 'smaller limits' },
    dropped: 0,
    frame({ at: step }): TradeFrame {
      const reached = Math.min(step, points.length);
      const point = points[reached - 1] ?? baseline;
      const narration =
        step === 0
          ? 'Deeper chains let more lists copy, which saves bits. But every list on a chain must be decoded to read the last. Watch both change as the limit on depth rises from 0.'
          : step > reached
            ? summary(baseline, points, point)
            : narrate(lists, point, points[reached - 2]);
      return {
        mode: 'trade',
        lists,
        points,
        reached,
        point,
        baseline,
        narration,
        line: step === 0 ? undefined : step > reached ? 'compare' : 'measure',
        counters: [
          { label: 'limit', value: point.limit ?? 'none' },
          { label: 'references', value: point.statistics.references },
          { label: 'lists per read', value: rounded(point.work) },
        ],
      };
    },
    question: ({ at }) => questionOf(lists, points[at - 1], points[at - 2]),
  });
}
