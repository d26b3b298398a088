import { Option, type Command } from 'commander';
import { mergeReadings, type FileReading } from '../../engine/read-files';
import { variantOf } from '../../engine/structures';
import { K2, type K2Answer, type K2Answers, type K2Settings } from '../../engine/wasm/graphfold';
import type { NodeOrder, TreeSize, VariantSizes } from '../../engine/types';
import type { Built } from '../../engine/wasm/compact';
import { count } from '../../engine/wording';
import { answerFile, graphCommand, readGraph, type GraphOptions } from '../input';
import { integer } from '../numbers';
import {
  printable,
  printFacts,
  printJson,
  printNotices,
  writtenFacts,
  type Written,
} from '../output';
import { build, loaded, orderFacts, orderKeys, orderOption, save, typedAmong } from '../structures';

interface K2Options extends GraphOptions, Omit<K2Settings, 'variant'> {
  ones: boolean;
  twoBit?: boolean;
  layout: 'plain' | 'compact';
  out?: string;
  showBits?: boolean;
  queries?: string;
}

function shown(answer: K2Answer<string>): string {
  if (typeof answer === 'boolean') return answer ? 'yes' : 'no';
  return answer.map((item) => printable([item].flat().join(' → '))).join(', ');
}

function compared({ plain, ones, twoBit }: VariantSizes): string {
  return `${count(plain)} plain, ${count(ones)} with --ones, ${count(twoBit)} with --two-bit`;
}

interface Tree {
  size: TreeSize;
  /** The length of C, if leaves take two bits. */
  c?: number;
  variants?: VariantSizes;
  edges: number;
  buildMs: number;
  notices: string[];
  order?: NodeOrder;
  written: Written[];
  digits?: { t: string; c?: string; l: string };
  answer(queries: string): K2Answers;
}

function treeIn(structure: Built, out: string | undefined): Tree {
  const { parts, edges, buildMs } = structure.facts();
  if (!('tree' in parts)) throw new Error('this is no k²-tree');
  return {
    size: parts.tree,
    c: parts.kind === 'plain' && parts.variant === 'two-bit' ? parts.c : undefined,
    variants: structure.variantSizes(),
    edges,
    buildMs,
    notices: [],
    written: save(structure, out),
    answer: (text) => structure.answer(text),
  };
}

function readAll(paths: string[], options: K2Options): FileReading {
  const warm = options.layout === 'plain' ? 'k2' : undefined;
  const readings = paths.map((path): [string, FileReading] => [
    path,
    readGraph(path, { ...options, warm }),
  ]);
  return readings.length === 1 && readings[0] ? readings[0][1] : mergeReadings(readings);
}

function treeOf(path: string, more: string[], options: K2Options, command: Command): Tree {
  const { layout, out, k, rankStep, showBits } = options;
  const variant = variantOf(options.ones, options.twoBit);
  const isChosen = typedAmong(command, ['layout']).length > 0;
  const saved =
    more.length === 0 &&
    loaded(path, command, (kind) => (isChosen ? kind === layout : kind !== 'entropy'));
  if (saved) return treeIn(saved, out);
  const { graph, info } = readAll([path, ...more], options);
  const [order, { notices }] = [graph.order(options.order, () => {}), info];
  if (layout === 'compact')
    return { ...treeIn(build(graph, order, { kind: layout }), out), order, notices };
  const written =
    out === undefined ? [] : save(build(graph, order, { kind: layout, k, variant, rankStep }), out);
  const tree = new K2(graph, { k, variant, rankStep, order: options.order }, 'silent');
  const { tree: size, c, edges, buildMs } = tree.sizes();
  const hasColours = variant === 'two-bit';
  return {
    size,
    c: hasColours ? c : undefined,
    variants: tree.variantSizes(),
    edges,
    buildMs,
    notices,
    order,
    written,
    digits: showBits ? { t: tree.t(), ...(hasColours && { c: tree.c() }), l: tree.l() } : undefined,
    answer: (text) => tree.answer(graph, text),
  };
}

function refuseWrongCall(more: string[], { layout, out }: K2Options, command: Command): void {
  const [misplaced] = typedAmong(command, ['k', 'ones', 'twoBit', 'rankStep', 'showBits']);
  if (layout === 'compact' && misplaced) command.error(`error: ${misplaced} is for --layout plain`);
  if (more.length > 0 && (layout === 'compact' || out !== undefined)) {
    const flag = out === undefined ? '--layout compact' : '--out';
    command.error(`error: ${flag} holds one matrix, so it takes one file`);
  }
}

function run(path: string, more: string[], options: K2Options, command: Command): void {
  refuseWrongCall(more, options, command);
  const tree = treeOf(path, more, options, command);
  const { size, c, variants, edges, buildMs, notices, order, digits = {} } = tree;
  const matrices = more.length > 0 ? more.length + 1 : undefined;
  const total = size.t + (c ?? 0) + size.l + size.directory;
  const bitsPerEdge = edges > 0 ? total / edges : null;
  const asked = answerFile(options.queries, tree.answer);

  printNotices(notices);
  if (options.json) {
    return printJson({
      matrices,
      t_bits: size.t,
      c_bits: c,
      l_bits: size.l,
      rank_bits: size.directory,
      bits: total,
      bits_per_edge: bitsPerEdge,
      variant_bits: variants && {
        plain: variants.plain,
        ones: variants.ones,
        two_bit: variants.twoBit,
      },
      build_ms: buildMs,
      ...orderKeys(order),
      ...digits,
      ...(asked && { answers: asked.answers, query_ms: asked.queryMs }),
    });
  }
  const facts: [string, number | string | null | undefined][] = [
    ['matrices', matrices],
    ['bits in T', size.t],
    ['bits in C', c],
    ['bits in L', size.l],
    ['bits for rank', size.directory],
    ['bits per edge', bitsPerEdge],
    ['bits without rank', variants && compared(variants)],
    ...orderFacts(order, edges),
    ['build by sorting (ms)', buildMs],
    ...Object.entries<string>(digits).map(([name, bits]): [string, string] => [
      name.toUpperCase(),
      bits,
    ]),
    ...writtenFacts(tree.written),
  ];
  printFacts(facts.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]])));
  if (asked) printFacts(asked.answers.map((answer, at) => [`query ${at + 1}`, shown(answer)]));
}

export default function addK2(program: Command): void {
  graphCommand(program, 'k2', 'build a k²-tree and query it')
    .argument('[MORE...]', 'more graphs, each a matrix of the same tree')
    .option('--k <K>', 'cut each block into k×k', integer(2, 16), 2)
    .option('--ones', 'compress blocks full of ones', false)
    .addOption(new Option('--two-bit', 'give an empty or full block two bits').conflicts('ones'))
    .addOption(
      new Option('--layout <LAYOUT>', 'compact stores repeated blocks once')
        .choices(['plain', 'compact'])
        .default('plain'),
    )
    .addOption(orderOption())
    .option('--rank-step <X>', 'bits of T for each entry of the rank directory', integer(1), 256)
    .option('--show-bits', 'print T and L, and any C')
    .option('--out <NAME>', 'save the tree as NAME.k2')
    .option('--queries <FILE>', 'answer the queries in this file')
    .action(run);
}
