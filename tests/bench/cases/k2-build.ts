import {
  Graph,
  K2,
  peakBytesDuring,
  type Family,
  type K2Variant,
} from '../../../web/engine/wasm/graphfold';
import { rounded } from '../../../web/engine/wording';
import { race, time } from '../measure';

const CASES: [Family, k: number, K2Variant][] = [
  ['web', 2, 'plain'],
  ['web', 2, 'ones'],
  ['web', 2, 'two-bit'],
  ['web', 4, 'plain'],
  ['uniform', 2, 'plain'],
];

/** Building a k²-tree of 3 million edges by sorting. JavaScript sorting as many numbers is a yardstick. */
export default function k2Build(): object[] {
  return CASES.map(([family, k, variant]) => {
    const graph = Graph.generate({ family, nodes: 300_000, degree: 10, seed: 1 });
    const { edges } = graph.shape();
    const build = (): K2 => new K2(graph, { k, variant, rankStep: 256, order: 'file' }, 'silent');
    const first = time(() => build().free());
    // Scattered, and the same in every run.
    const numbers = Float64Array.from(
      { length: edges },
      (_, at) => Math.abs(Math.sin(at) * 1e6) % 1,
    );
    const { ours, sort } = race({
      ours: () => () => build().free(),
      sort() {
        const copy = numbers.slice();
        return () => copy.sort();
      },
    });
    const peak = peakBytesDuring(() => build().free());
    const tree = build();
    const { total } = tree.sizes();
    tree.free();
    graph.free();
    return {
      graph: `${family}, k=${k}${variant === 'plain' ? '' : `, ${variant}`}`,
      edges,
      'first ms': rounded(first),
      'build ms': rounded(ours),
      'sort ms': rounded(sort),
      'times as fast': rounded(sort / ours),
      'peak B/edge': rounded(peak / edges),
      'bits/edge': rounded(total / edges),
    };
  });
}
