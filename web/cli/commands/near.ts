import type { Command } from 'commander';
import { NEAR_DEFAULTS } from '../../engine/services/paths-options';
import { nearPaths, type NearLimits } from '../../engine/wasm/graphfold';
import { counted } from '../../engine/wording';
import { graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices } from '../output';

function run(path: string, from: string, to: string, options: GraphOptions & NearLimits): void {
  const { graph, how } = readGraph(path, options);
  const found = withFile(path, () => nearPaths(graph, from, to, options));
  const { shortest = null, paths, complete } = found;

  printNotices(how.notices);
  if (options.json) return printJson({ shortest, paths, complete, notices: how.notices });
  const limit = paths.length < options.most ? 'too many edges tried' : 'raise --most for more';
  printFacts([
    ['shortest', shortest === null ? 'no path' : counted(shortest, 'edge')],
    ['paths', paths.length],
    ['complete', complete || `no: ${limit}`],
  ]);
  printFacts(paths.map((ids) => [counted(ids.length - 1, 'edge'), ids.join(' → ')]));
}

export default function addNear(program: Command): void {
  graphCommand(program, 'near', 'list the paths that are nearly as short as the shortest')
    .argument('<FROM>', 'the id of the source')
    .argument('<TO>', 'the id of the target')
    .option(
      '--percent <N>',
      'how much longer than the shortest a path may be',
      integer(0),
      NEAR_DEFAULTS.percent,
    )
    .option('--most <N>', 'the most paths to list', integer(0), NEAR_DEFAULTS.most)
    .action(run);
}
