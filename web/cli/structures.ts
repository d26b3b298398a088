/** What `k2` and `refs` share: orders, and structures that are saved and loaded. */

import { closeSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { startCompact, startEngine } from '../engine/node';
import { ORDERS } from '../engine/orders';
import { extensionOf } from '../engine/structures';
import type { Graph, NodeOrder, StructureRecipe } from '../engine/types';
import { Built } from '../engine/wasm/compact';
import { checkFileSize } from '../engine/wasm/formats';
import { withFile } from './input';
import type { Written } from './output';

const SIGNATURE = '\x89GFOLD';

export function orderOption(): Option {
  return new Option('--order <ORDER>', 'the order of the nodes').choices(ORDERS).default('file');
}

/** Those of these options that the user typed, as flags. */
export function typedAmong(command: Command, names: string[]): string[] {
  const isTyped = (option: Option): boolean =>
    names.includes(option.attributeName()) &&
    command.getOptionValueSource(option.attributeName()) === 'cli';
  return command.options.filter(isTyped).map((option) => option.long ?? '');
}

/** A pipe can be read only once, so only a plain file is looked into. */
function isSaved(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(SIGNATURE.length)];
  readSync(file, start);
  closeSync(file);
  return start.toString('latin1') === SIGNATURE;
}

/** The file's own structure, if it holds one that `suits`, and no option asks for another. */
export function loaded(
  path: string,
  command: Command,
  suits: (kind: StructureRecipe['kind']) => boolean,
): Built | undefined {
  const others = command.options
    .map((option) => option.attributeName())
    .filter((name) => !['json', 'queries', 'out', 'layout', 'codes', 'as'].includes(name));
  if (typedAmong(command, others).length > 0) return undefined;
  return withFile(path, () => {
    if (!isSaved(path)) return undefined;
    startEngine();
    startCompact();
    checkFileSize(statSync(path).size);
    const structure = Built.load(readFileSync(path));
    if (suits(structure.facts().parts.kind)) return structure;
    structure.free();
  });
}

export function build(graph: Graph, order: NodeOrder, recipe: StructureRecipe): Built {
  startCompact();
  return new Built(graph.arrays(), order.nodes, recipe, () => {});
}

export function write(path: string, content: string | Uint8Array): Written {
  withFile(path, () => writeFileSync(path, content));
  return { path, bytes: Buffer.byteLength(content) };
}

/** Writes nothing without a name. */
export function save(structure: Built, name: string | undefined): Written[] {
  if (name === undefined) return [];
  const extension = `.${extensionOf(structure.facts().parts.kind)}`;
  const path = name.endsWith(extension) ? name : name + extension;
  return [
    write(
      path,
      withFile(path, () => structure.save()),
    ),
  ];
}

export function orderKeys(order: NodeOrder | undefined): object {
  return { order_bits: order?.bits ?? 0, order_ms: order?.ms ?? 0 };
}

/** A reordered size never stands without the cost of its order. */
export function orderFacts(order: NodeOrder | undefined, edges: number): [string, number][] {
  if (!order?.bits) return [];
  return [
    ['more per edge to keep the old node numbers', order.bits / Math.max(1, edges)],
    ['ordering (ms)', order.ms],
  ];
}
