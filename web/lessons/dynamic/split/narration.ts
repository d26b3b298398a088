import { sizeOf, weakPointCount } from '../../../engine/connectivity';
import { capitalised, count, counted } from '../../../engine/wording';
import { proofInWords } from '../proof-wording';
import { WORDS } from '../properties';
import { nameOf, naming } from '../wording';
import { failureName } from './failures';
import type { Survey, Trial } from './survey';

function findings({ property, parts }: Survey): string {
  const [weak, groups] = [weakPointCount(parts), parts.ends.length];
  if (property === 'connected')
    return `is in ${counted(groups, 'piece')}. Two nodes are joined just when they lie in the same one`;
  if (weak === 0)
    return `has no weak point: nodes that are joined now stay so ${WORDS[property].choice.slice(0, -1)}`;
  return {
    '2-edge': `has ${counted(weak, 'bridge')}. Without bridges, it falls into ${counted(groups, 'component')}`,
    '2-vertex': `has ${counted(weak, 'cut node')}, where its ${counted(groups, 'block')} meet`,
    '3-edge': `has ${counted(groups, 'component')} that no two failing edges divide. Between those lie bridges, and rings that two failing edges would cut. Only the worst pair of each ring is marked`,
  }[property];
}

function effect(survey: Survey, cutsOff: number, cutOff: Uint32Array): string {
  if (cutsOff === 0) return 'no node is cut off';
  const names = naming([...cutOff], (node) => nameOf(survey, node));
  return `the graph splits, and ${counted(cutsOff, 'node')}${names} ${cutsOff === 1 ? 'is' : 'are'} cut off`;
}

export function narrateSplit(survey: Survey, { point, proven }: Trial): string {
  const { graph, property, parts, failure, cutOff } = survey;
  const without = sizeOf(failure) > 0 ? `without ${failureName(graph, failure)}, ` : '';
  if (point)
    return `Weak point ${count(point.rank + 1)} of ${count(weakPointCount(parts))}: without ${failureName(graph, point)}${without && ' as well'}, ${effect(survey, point.cutsOff, point.cutOff)}.`;
  if (proven) {
    const { ends, witness } = proven;
    const [from, to] = ends.map((node) => nameOf(survey, node));
    if (ends[0] === ends[1]) return `Yes: ${from} is asked about with itself. Pick another node.`;
    return capitalised(
      `${without}are ${from} and ${to} joined ${WORDS[property].choice} ${witness.cut ? 'No' : 'Yes'}: ${proofInWords(survey, property, witness)}.`,
    );
  }
  if (without) {
    const next =
      property === 'connected'
        ? ''
        : ` What is left has ${counted(weakPointCount(parts), 'weak point')}.`;
    return `${capitalised(without)}${effect(survey, cutOff.length, cutOff)}.${next} Fail more, or click again to mend.`;
  }
  const subject =
    graph.info.sequence === 'operations'
      ? 'This graph has a plan of changes. At the plan’s end, it'
      : 'The graph';
  const next =
    graph.scale === 'large'
      ? 'Pick a pair to see what joins it'
      : 'Click a node or an edge to make it fail';
  return `${subject} ${findings(survey)}. ${next}${weakPointCount(parts) > 0 ? ', or press Play for the worst' : ''}.`;
}
