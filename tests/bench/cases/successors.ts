import { startCompact } from '../../../web/engine/node';
import { usualRecipe } from '../../../web/engine/structures';
import { Built } from '../../../web/engine/wasm/compact';
import { K2, Refs } from '../../../web/engine/wasm/graphfold';
import { race } from '../measure';
import { besidePeer, expectSame, graphOf, runNatively } from '../native';

/** As in `crate/peers`. */
const QUERIES = 500_000;

/** Listing the successors of scattered nodes, beside the `webgraph` crate. */
export default function successors(file: string | undefined): object[] {
  const native = runNatively('successors', file);
  const graph = graphOf(file);
  const { nodes, edges } = graph.shape();
  const scattered = Uint32Array.from(
    { length: QUERIES },
    (_, at) => (Math.imul(at, 0x9e3779b9) >>> 0) % nodes,
  );
  const tree = new K2(graph, { k: 2, variant: 'plain', rankStep: 256, order: 'file' }, 'silent');
  const lists = new Refs(graph, {
    ...{ method: 'window', window: 7, maxChain: 3 },
    ...{ minInterval: 4, dispersion: 50, order: 'file' },
  });
  startCompact();
  const build = (kind: 'compact' | 'entropy'): Built =>
    new Built(graph.arrays(), graph.order('file', () => {}).nodes, usualRecipe(kind), () => {});
  const [compact, entropy] = [build('compact'), build('entropy')];
  const { t, l, directory } = tree.sizes().tree;
  const { statistics, totalBits } = lists.sizes();
  const bits = {
    references: totalBits,
    k2: t + l + directory,
    compact: compact.facts().bits,
    entropy: entropy.facts().bits,
  };
  const sums = { references: 0, k2: 0, compact: 0, entropy: 0 };
  const ms = race({
    references: () => () => (sums.references = lists.checksum(scattered)),
    k2: () => () => (sums.k2 = tree.checksum(scattered)),
    compact: () => () => (sums.compact = compact.checksum(scattered)),
    entropy: () => () => (sums.entropy = entropy.checksum(scattered)),
  });
  [tree, lists, compact, entropy, graph].forEach((held) => held.free());

  return ['webgraph', 'webgraph, plain offsets'].flatMap((against) =>
    (['references', 'k2', 'compact', 'entropy'] as const).map((structure) => {
      const [wasm, peer] = [{ ms: ms[structure], result: sums[structure] }, native(against)];
      expectSame(structure, native(structure), wasm, peer);
      return {
        structure,
        against,
        ...besidePeer(native(structure), wasm, peer),
        'bits/edge': (bits[structure] / edges).toFixed(3),
        // Its stream is the same as ours, which a test in `crate/peers` holds.
        'their bits/edge': ((statistics.bits + (peer.offsetBits ?? NaN)) / edges).toFixed(3),
      };
    }),
  );
}
