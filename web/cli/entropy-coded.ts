/** `refs --codes entropy`. */

import { depthLimit, type MaxChain } from '../engine/services/refs-options';
import { USUAL_OFFSET_STEP } from '../engine/structures';
import type { NodeOrder, Order } from '../engine/types';
import type { Built } from '../engine/wasm/compact';
import { answerFile, readGraph, type GraphOptions } from './input';
import { printable, printFacts, printJson, printNotices, writtenFacts } from './output';
import { build, orderFacts, orderKeys, save } from './structures';

interface Options extends GraphOptions {
  order: Order;
  maxChain?: MaxChain;
  offsetStep?: number;
  out?: string;
  queries?: string;
}

const WHAT_IS_COUNTED =
  'The total is the records, offsets and codes. Queries read the codes through lookup tables, ' +
  'which are apart because they only repeat the codes for speed, and are made anew in loading.';

function compress(path: string, options: Options): [Built, NodeOrder] {
  const { graph, info } = readGraph(path, options);
  printNotices(info.notices);
  const { offsetStep = USUAL_OFFSET_STEP } = options;
  const [order, maxChain] = [
    graph.order(options.order, () => {}),
    depthLimit('best', options.maxChain),
  ];
  return [build(graph, order, { kind: 'entropy', offsetStep, maxChain }), order];
}

export function runEntropyCoded(path: string, options: Options, saved: Built | undefined): void {
  const [lists, order] = saved ? [saved] : compress(path, options);
  const { parts, bits, edges, buildMs } = lists.facts();
  if (parts.kind !== 'entropy') throw new Error('these are no references');
  const asked = answerFile(options.queries, (text) => lists.answer(text));
  const written = save(lists, options.out);
  const perEdge = (size: number): number | null => (edges > 0 ? size / edges : null);
  if (options.json) {
    return printJson({
      bits: parts.records,
      bits_per_edge: perEdge(parts.records),
      offset_bits: parts.offsets,
      code_bits: parts.codes,
      total_bits_per_edge: perEdge(bits),
      lookup_bits: parts.lookup,
      references: parts.references,
      max_depth: parts.deepest,
      build_ms: buildMs,
      ...orderKeys(order),
      ...(asked && { answers: asked.answers, query_ms: asked.queryMs }),
    });
  }
  printFacts([
    ['bits in records', parts.records],
    ['bits in offsets', parts.offsets],
    ['bits in codes', parts.codes],
    ['total bits', bits],
    ['total bits per edge', perEdge(bits)],
    ...orderFacts(order, edges),
    ['more bits in memory, for lookup tables', parts.lookup],
    ['references', parts.references],
    ['deepest chain', parts.deepest],
    ['build (ms)', buildMs],
    ...writtenFacts(written),
  ]);
  console.log(WHAT_IS_COUNTED);
  if (asked)
    printFacts(
      asked.answers.map((list, at) => [`query ${at + 1}`, printable([list].flat().join(', '))]),
    );
}
