import type { Command } from 'commander';
import { startEngine } from '../../engine/node';
import { decodeSimilar } from '../../engine/wasm/formats';
import { load, withFile } from '../input';
import { printFacts, printJson } from '../output';

function run(path: string, node: string, options: { json?: boolean }): void {
  startEngine();
  const lists = withFile(path, () => decodeSimilar(load(path).bytes, [node]));
  for (const { successors, listsRead } of lists) {
    if (options.json) return printJson({ successors, lists_read: listsRead });
    printFacts([
      ['successors', successors.length > 0 ? successors.join(', ') : null],
      ['lists read', listsRead],
    ]);
  }
}

export default function addDecode(program: Command): void {
  program
    .command('decode')
    .description('read one node’s list from a .similar file, and unpack no more than its chain')
    .argument('<FILE>', 'what refs --method similarity --out wrote')
    .argument('<NODE>', 'its id, or its number from 0 if the file is anonymous')
    .option('--json', 'print one JSON object')
    .action(run);
}
