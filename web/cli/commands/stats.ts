import { Option, type Command } from 'commander';
import { startCompact } from '../../engine/node';
import { savingOf, type Saving } from '../../engine/saving';
import { METHODS, usualSettings } from '../../engine/services/refs-options';
import type { Method } from '../../engine/types';
import { graphStatistics } from '../../engine/wasm/compact';
import { Refs } from '../../engine/wasm/graphfold';
import { compared, count, percent } from '../../engine/wording';
import { graphCommand, readGraph, type GraphOptions } from '../input';
import { printFacts, printJson, printNotices } from '../output';

const MOST_LISTED = 8;

/** `1: 2,048; 2: 7; and 3 more`. The numbers have commas of their own. */
function tally(counts: [value: number, nodes: number][]): string {
  const shown = counts
    .slice(0, MOST_LISTED)
    .map(([value, nodes]) => `${count(value)}: ${count(nodes)}`);
  const more = counts.length - shown.length;
  return [...shown, ...(more > 0 ? [`and ${count(more)} more`] : [])].join('; ');
}

function savingFacts(saving: Saving): [string, string | number][] {
  return [
    ['total bits', saving.totalBits],
    ['without references, an offset for every list', saving.baselineBits],
    ['references make it', compared(saving.totalBits, saving.baselineBits)],
    ['nodes with a reference', percent(saving.referenceShare, 1)],
    ['nodes by chain depth', tally([...saving.depthCounts.entries()])],
    ['mean decoding (µs)', 1000 * saving.meanDecodeMs],
    ['longest decoding (µs)', 1000 * saving.longestDecodeMs],
  ];
}

function run(path: string, options: GraphOptions & { method?: Method }): void {
  const { graph, info, arrays } = readGraph(path, { ...options, warm: options.method && 'refs' });
  const { nodes, edges, notices } = info;
  startCompact();
  const { minDegree, maxDegree, meanDegree, ...figures } = graphStatistics(arrays, () => {});
  const settings = options.method && usualSettings(options.method);
  const saving = settings && savingOf(graph, settings, new Refs(graph, settings));

  if (options.json) {
    return printJson({
      nodes,
      edges,
      min_degree: minDegree,
      max_degree: maxDegree,
      mean_degree: meanDegree,
      ...figures,
      ...(saving && {
        total_bits: saving.totalBits,
        baseline_bits: saving.baselineBits,
        reference_share: saving.referenceShare,
        depth_counts: saving.depthCounts,
        mean_decode_ms: saving.meanDecodeMs,
        longest_decode_ms: saving.longestDecodeMs,
      }),
      notices,
    });
  }
  printNotices(notices);
  printFacts([
    ['nodes', nodes],
    ['edges', edges],
    ['density', figures.density],
    ['lowest degree', minDegree],
    ['highest degree', maxDegree],
    ['mean degree', meanDegree],
    ['nodes by degree', tally(figures.degrees)],
    ['components', figures.components],
    ['clustering', figures.clustering],
    ['communities', figures.communities],
    ['modularity', figures.modularity],
    ...(saving ? savingFacts(saving) : []),
  ]);
}

export default function addStats(program: Command): void {
  graphCommand(program, 'stats', 'measure degrees, components, clustering and modularity')
    .addOption(
      new Option('--method <METHOD>', 'add what references save, chosen so').choices(METHODS),
    )
    .action(run);
}
