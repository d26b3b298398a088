import { Option, type Command } from 'commander';
import { Refs, type Graph, type RefsSettings } from '../../engine/wasm/graphfold';
import { partsOf } from '../../engine/parts';
import {
  METHODS,
  MOST_WINDOW,
  SHAPE_WARNING,
  depthLimit,
  type MaxChain,
} from '../../engine/services/refs-options';
import { WORD_MODEL_WARNING, wordRatios } from '../../engine/word-model';
import { rounded } from '../../engine/wording';
import { answerFile, graphCommand, readGraph, type GraphOptions } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices, writtenFacts, type Written } from '../output';
import { runEntropyCoded } from '../entropy-coded';
import { loaded, orderFacts, orderKeys, orderOption, typedAmong, write } from '../structures';

interface RefsOptions extends GraphOptions, Omit<RefsSettings, 'maxChain'> {
  maxChain?: MaxChain;
  codes: 'bv' | 'entropy';
  offsetStep?: number;
  out?: string;
  anonymous?: boolean;
  queries?: string;
}

function maxChain(text: string): MaxChain {
  return text === 'none' ? text : integer(0)(text);
}

function writeFiles(lists: Refs, graph: Graph, name: string, options: RefsOptions): Written[] {
  const { method, anonymous = false } = options;
  const files =
    method === 'similarity' ? { similar: lists.similarFile(graph, anonymous) } : lists.files(graph);
  const stem = name.replace(/\.(graph|similar)$/, '');
  return Object.entries(files).map(([extension, content]) =>
    write(`${stem}.${extension}`, content),
  );
}

function withParts(total: number, inRecords: number): string {
  const [records, offsets] = partsOf(total, inRecords);
  return `${rounded(total)} (records ${records}, offsets ${offsets})`;
}

function run(path: string, options: RefsOptions, command: Command): void {
  const { method, out, queries, codes, offsetStep = 1 } = options;
  const [misplaced] = typedAmong(command, ['method', 'window', 'minInterval', 'dispersion']);
  if (codes === 'entropy' && misplaced) command.error(`error: ${misplaced} is for --codes bv`);
  if (options.anonymous && (method !== 'similarity' || out === undefined))
    command.error('error: --anonymous is for --method similarity with --out');
  const isChosen = typedAmong(command, ['codes']).length > 0;
  const saved = loaded(
    path,
    command,
    (kind) => kind === 'entropy' && (!isChosen || codes === kind),
  );
  if (saved || codes === 'entropy') return runEntropyCoded(path, options, saved);
  const { graph, info } = readGraph(path, { ...options, warm: 'refs' });
  const [order, { edges, notices }] = [graph.order(options.order, () => {}), info];
  const lists = new Refs(graph, { ...options, maxChain: depthLimit(method, options.maxChain) });
  lists.group(offsetStep);
  const { statistics, offsetBits, totalBits, buildMs } = lists.sizes();
  const { bits, references, cyclesCut, searchesBounded, depthCounts } = statistics;
  const perEdge = (size: number): number | null => (edges > 0 ? size / edges : null);
  const { wordRatio, publishedRatio } = wordRatios(statistics);
  const maxDepth = Math.max(0, depthCounts.length - 1);
  const asked = answerFile(queries, (text) => lists.answer(graph, text));
  const written = out === undefined ? [] : writeFiles(lists, graph, out, options);

  printNotices(options.anonymous ? [...notices, SHAPE_WARNING] : notices);
  if (options.json) {
    return printJson({
      bits,
      bits_per_edge: perEdge(bits),
      offset_bits: offsetBits,
      total_bits_per_edge: perEdge(totalBits),
      word_ratio: wordRatio,
      published_ratio: publishedRatio,
      references,
      cycles_cut: cyclesCut,
      searches_bounded: searchesBounded,
      max_depth: maxDepth,
      build_ms: buildMs,
      ...orderKeys(order),
      ...(asked && { answers: asked.answers, query_ms: asked.queryMs }),
    });
  }
  const ofSimilarity: [string, number][] = [
    ['cycles cut', cyclesCut],
    ['searches bounded', searchesBounded],
  ];
  printFacts([
    ['bits in records', bits],
    ['bits in offsets', offsetBits],
    ['total bits', totalBits],
    ['total bits per edge', edges > 0 ? withParts(totalBits / edges, bits / edges) : null],
    ...orderFacts(order, edges),
    ['references', references],
    ...(method === 'similarity' ? ofSimilarity : []),
    ['deepest chain', maxDepth],
    ['build (ms)', buildMs],
    ['word model ratio', wordRatio],
    ['as published', publishedRatio],
    ...writtenFacts(written),
  ]);
  console.log(WORD_MODEL_WARNING);
  if (asked) printFacts(asked.answers.map((list, at) => [`query ${at + 1}`, list.join(', ')]));
}

export default function addRefs(program: Command): void {
  graphCommand(program, 'refs', 'compress lists by reference, and decode them')
    .addOption(
      new Option('--method <METHOD>', 'how references are chosen')
        .choices(METHODS)
        .default('window'),
    )
    .option('--window <W>', 'how many earlier nodes are tried', integer(0, MOST_WINDOW), 7)
    .option(
      '--max-chain <N|none>',
      'the greatest depth of a chain (default: 3; none for similarity)',
      maxChain,
    )
    .option('--min-interval <N>', 'the shortest interval; 0 for no intervals', integer(0), 4)
    .option('--dispersion <N>', 'by how much degrees may differ, for similarity', integer(0), 50)
    .addOption(
      new Option('--codes <CODES>', 'entropy fits Huffman codes to the graph')
        .choices(['bv', 'entropy'])
        .default('bv'),
    )
    .option(
      '--offset-step <N>',
      'keep one offset for so many nodes (default: 1; 16 for entropy)',
      integer(1),
    )
    .addOption(orderOption())
    .option(
      '--out <NAME>',
      'write NAME.graph and the other BV files; NAME.similar for similarity, NAME.refs for entropy',
    )
    .option('--anonymous', 'leave the names out of NAME.similar')
    .option('--queries <FILE>', 'answer the successors queries in this file')
    .action(run);
}
