import type { Proof, Property } from '../../engine/types';
import { count, counted, listed } from '../../engine/wording';
import type { Schedule } from './schedule';
import { edgeName, nameOf } from './wording';

const LONGEST_SPELLED_PATHS = 44;
const HOW_MANY = ['no', 'one', 'two', 'three'];

/** A clause, without its capital or its stop. */
export function proofInWords(
  names: Pick<Schedule, 'graph'>,
  property: Property,
  { paths, cut }: Proof,
): string {
  switch (cut?.type) {
    case 'apart':
      return 'no path joins them at all';
    case 'bridge':
      if (property === '2-vertex')
        return `the bridge ${edgeName(names, cut.bridge)} is their only path, and a yes needs two`;
      return `every path between them crosses the bridge ${edgeName(names, cut.bridge)}`;
    case 'node':
      return `every path between them passes the cut node ${nameOf(names, cut.node)}`;
    case 'pair': {
      const [one, other] = cut.edges.map((ends) => edgeName(names, ends));
      return `every path between them crosses ${one === other ? `one of the two edges ${one}` : `${one} or ${other}`}`;
    }
  }
  const spelled = listed(
    paths.map((path) =>
      path
        .slice(0, LONGEST_SPELLED_PATHS)
        .map((node) => nameOf(names, node))
        .join('–'),
    ),
  );
  const [isShort, many] = [spelled.length <= LONGEST_SPELLED_PATHS, HOW_MANY[paths.length]];
  if (paths.length === 1)
    return `${isShort ? `the path ${spelled}` : `a path of ${counted((paths[0]?.length ?? 1) - 1, 'edge')}`} joins them`;
  if (paths.every(({ length }) => length === 2)) return `${many} parallel edges join them`;
  const shared = property === '2-vertex' ? 'no node on the way' : 'no edge';
  if (!isShort)
    return `${many} paths, of ${listed(paths.map(({ length }) => count(length - 1)))} edges, share ${shared}`;
  const steps = paths.flatMap((path) =>
    path.slice(1).map((node, at) => String([path[at], node].sort())),
  );
  return `the paths ${spelled} share ${shared}${new Set(steps).size < steps.length ? ', thanks to parallel ones' : ''}`;
}

/** What the picture of a proof shows. */
export function proofCaption({ paths, cut }: Proof): string {
  return {
    apart: 'No path at all',
    bridge: 'One path, and its bridge in bold',
    node: 'One path, and its cut node',
    pair: 'Two paths, and their cut in bold',
    paths:
      ['One path', 'Two paths, solid and dashed', 'Three paths: solid, dashed and dotted'][
        paths.length - 1
      ] ?? '',
  }[cut?.type ?? 'paths'];
}
