import { Option, type Command } from 'commander';
import { connectivityCopy } from '../../engine/node';
import { JOINS, REACH_METHODS } from '../../engine/services/reach-options';
import { Reach, type ReachJoin, type ReachMethod } from '../../engine/wasm/connectivity';
import { answerFile, graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { printFacts, printJson, printNotices } from '../output';

interface ReachOptions extends GraphOptions {
  method: ReachMethod;
  join: ReachJoin;
  queries?: string;
}

function run(path: string, options: ReachOptions): void {
  const { method, join, queries } = options;
  const { arrays, info } = readGraph(path, options);
  const graph = connectivityCopy(arrays);
  const index = withFile(path, () => new Reach(graph, { method, join, isTraced: false }));
  const { facts, buildMs } = index.building();
  const { bits, superEdges, ...counts } = facts;
  const asked = answerFile(queries, (text) => index.answer(graph, text));
  const figures = {
    ...counts,
    super_edges: superEdges,
    by_order: method === 'topological' ? asked?.byOrder : undefined,
    index_bits: bits,
    build_ms: buildMs,
    query_ms: asked?.queryMs,
  };

  if (options.json)
    return printJson({ ...figures, answers: asked?.answers, notices: info.notices });
  printNotices(info.notices);
  printFacts(
    Object.entries(figures).flatMap(([key, value]) =>
      value === undefined ? [] : [[key.replace('_ms', ' (ms)').replace('_', ' '), value]],
    ),
  );
  printFacts((asked?.answers ?? []).map((answer, at) => [`query ${at + 1}`, answer]));
}

export default function addReach(program: Command): void {
  graphCommand(program, 'reach', 'index a graph, to tell at once whether one node leads to another')
    .option('--queries <FILE>', 'answer for each source and target in this file')
    .addOption(
      new Option('--method <METHOD>', 'the index, or a plain search')
        .choices(REACH_METHODS)
        .default('labels'),
    )
    .addOption(
      new Option('--join <JOIN>', 'how the closure is built').choices(JOINS).default('semi-naive'),
    )
    .action(run);
}
