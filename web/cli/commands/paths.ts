import { Option, type Command } from 'commander';
import { Paths, type PathsSettings, type Search } from '../../engine/wasm/graphfold';
import { DECOMPOSITIONS, SEARCHES } from '../../engine/services/paths-options';
import { answerFile, graphCommand, readGraph, type GraphOptions } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices } from '../output';

interface PathsOptions extends GraphOptions, PathsSettings {
  search: Search;
  maxNodes?: number;
  queries?: string;
  guard?: boolean;
}

function run(path: string, options: PathsOptions): void {
  const { search, maxNodes, queries, guard = false } = options;
  const { graph, how } = readGraph(path, { ...options, prefer: 'paths' });
  const paths = new Paths(graph, options);
  paths.prepare(graph, search, maxNodes);
  if (guard) paths.prepareGuard(graph, search);
  const asked = answerFile(queries, (text) => paths.answer(graph, search, maxNodes, text, guard));
  const answers = asked?.routes.map((route) => (route.length > 0 ? route : null));
  const info = paths.info(graph);
  const notices = [...how.notices, ...info.notices];

  printNotices(notices);
  if (options.json) {
    return printJson({
      paths: info.paths,
      p_entries: info.pEntries,
      l_entries: info.lEntries,
      h_entries: info.hEntries,
      notices,
      build_ms: info.buildMs,
      ...(asked && { answers, query_ms: asked.queryMs }),
      ...(asked && guard && { guarded: asked.guarded }),
    });
  }
  printFacts([
    ['paths', info.paths],
    ['P-Index entries', info.pEntries],
    ['L-Index entries', info.lEntries],
    ['H-Index entries', info.hEntries],
    ['build (ms)', info.buildMs],
  ]);
  if (asked && guard) printFacts([['searches saved', asked.guarded]]);
  if (answers) {
    printFacts(answers.map((route, at) => [`query ${at + 1}`, route?.join(' → ') ?? 'no path']));
  }
}

export default function addPaths(program: Command): void {
  graphCommand(program, 'paths', 'index a collection of paths and search it')
    .option('--queries <FILE>', 'find a path for each source and target in this file')
    .addOption(
      new Option(
        '--search <NAME>',
        'how to search; the default gains where a path exists, and loses where none does',
      )
        .choices(SEARCHES)
        .default('bfs-segments'),
    )
    .option('--guard', 'ask landmark labels first, and search only where a path exists')
    .option('--max-nodes <N>', 'the most nodes that an answer may have', integer(1))
    .addOption(
      new Option('--decomposition <NAME>', 'how a graph is walked into paths')
        .choices(DECOMPOSITIONS)
        .default('random'),
    )
    .option('--seed <N>', 'the seed of those walks', integer(0), 1)
    .action(run);
}
