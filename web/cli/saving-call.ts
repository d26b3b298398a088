/** From the verdict of `bench --graph` to a file, and from the file to a program. */

import { parse, resolve } from 'node:path';
import { extensionOf } from '../engine/structures';
import type { Saveable } from '../engine/wasm/bench';
import { readingFlags, type GraphOptions } from './input';
import { printable } from './output';

function forShell(word: string): string {
  return /^[\w./,:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function buildingFlags({ kind, k, ones, order }: Saveable): string[] {
  const flags = {
    plain: ['--k', String(k), ...(ones ? ['--ones'] : [])],
    compact: ['--layout', 'compact'],
    entropy: ['--codes', 'entropy'],
  };
  return [...flags[kind], ...(order === 'file' ? [] : ['--order', order])];
}

/** The call reads the graph as the benchmark did, and never writes over it. */
export function savingLines(structure: Saveable, path: string, options: GraphOptions): string[] {
  const [stem, extension] = [parse(path).name, extensionOf(structure.kind)];
  const isTaken = resolve(`${stem}.${extension}`) === resolve(path);
  const out = `${stem}${isTaken ? '-saved' : ''}.${extension}`;
  const call = [
    ...['graphfold', structure.kind === 'entropy' ? 'refs' : 'k2'],
    path.startsWith('-') ? `./${path}` : path,
    ...readingFlags(options),
    ...buildingFlags(structure),
    ...['--out', out],
  ];
  return [
    `To save “${structure.name}”, with the nodes’ names:`,
    `  ${call.map(forShell).join(' ')}`,
    'To load it in JavaScript, with loadStructure from graphfold and readFileSync from node:fs:',
    `  const structure = loadStructure(readFileSync(${JSON.stringify(out)}));`,
  ].map(printable);
}
