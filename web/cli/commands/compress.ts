import { Option, type Command } from 'commander';
import { startCompact } from '../../engine/node';
import { COMPRESSORS, type Method } from '../../engine/services/compress-options';
import type { Order } from '../../engine/types';
import { EncodedGraph, OrderedGraph } from '../../engine/wasm/compact';
import { answerFile, graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { printable, printFacts, printJson, printNotices } from '../output';
import { orderOption } from '../structures';

interface CompressOptions extends GraphOptions {
  method: Method;
  order: Order;
  queries?: string;
}

const withWords = (key: string, joint: string): string =>
  key.replace(/[A-Z]/g, (letter) => joint + letter.toLowerCase());

function run(path: string, options: CompressOptions): void {
  const { method, order, queries } = options;
  const { graph, info, arrays } = readGraph(path, options);
  startCompact();
  const ordered = new OrderedGraph(arrays, graph.order(order, () => {}).nodes, method);
  const encoded = withFile(path, () => new EncodedGraph(ordered, method, false, () => {}));
  const { bits, directoryBits, baselineBits, orderBits, counts, buildMs } = encoded.facts();
  const found = Object.entries(counts).filter(([key]) => key !== 'method');
  const asked = answerFile(queries, (text) => encoded.answer(ordered, text));
  const perEdge = (total: number): number | null => (info.edges > 0 ? total / info.edges : null);

  if (options.json) {
    return printJson({
      bits,
      index_bits: directoryBits,
      baseline_bits: baselineBits,
      bits_per_edge: perEdge(bits),
      order_bits: orderBits,
      ...Object.fromEntries(found.map(([key, value]) => [withWords(key, '_'), value])),
      build_ms: buildMs,
      answers: asked?.answers,
      query_ms: asked?.queryMs,
      notices: info.notices,
    });
  }
  printNotices(info.notices);
  const facts: Parameters<typeof printFacts>[0] = [
    ['bits', bits],
    ['of which the directory', directoryBits],
    ['bits per edge', perEdge(bits)],
    ['baseline, gaps alone', perEdge(baselineBits)],
  ];
  if (orderBits > 0) facts.push(['more per edge to keep the old node numbers', perEdge(orderBits)]);
  for (const [key, value] of found) facts.push([withWords(key, ' '), value]);
  printFacts([...facts, ['build (ms)', buildMs]]);
  printFacts(
    (asked?.answers ?? []).map((list, at) => [
      `query ${at + 1}`,
      printable([list].flat().join(', ')),
    ]),
  );
}

export default function addCompress(program: Command): void {
  graphCommand(program, 'compress', 'compress a graph by one of six more methods')
    .addOption(
      new Option('--method <METHOD>', 'the compressor').choices(COMPRESSORS).makeOptionMandatory(),
    )
    .addOption(orderOption())
    .option('--queries <FILE>', 'answer the successors queries in this file')
    .showHelpAfterError(`(--method takes ${COMPRESSORS.join(', ')}; --help lists the options)`)
    .action(run);
}
