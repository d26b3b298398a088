import type { Command } from 'commander';
import { startCompact, startEngine } from '../../engine/node';
import { Raster, type RasterAnswer } from '../../engine/wasm/compact';
import { readGrid } from '../../engine/wasm/formats';
import { answerFile, load, withFile } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices } from '../output';

interface RasterOptions {
  k: number;
  queries?: string;
  json?: boolean;
}

function shown(answer: RasterAnswer): string {
  if (!Array.isArray(answer)) return String(answer ?? 'no data');
  return answer.map(([row, column]) => `(${row}, ${column})`).join(' ') || 'no cell';
}

function run(path: string, { k, queries, json }: RasterOptions): void {
  startEngine();
  startCompact();
  const { grid, notices } = withFile(path, () => readGrid(load(path).bytes));
  const raster = withFile(path, () => new Raster(grid, k, 0));
  const { rows, columns, distinct, size, buildMs } = raster.facts();
  const perCell = (bits: number): number => bits / (rows * columns);
  const asked = answerFile(queries, (text) => raster.answer(text));

  printNotices(notices);
  if (json) {
    return printJson({
      rows,
      columns,
      distinct,
      t_bits: size.t,
      max_bits: size.max,
      min_bits: size.min,
      bits: size.total,
      bits_per_cell: perCell(size.total),
      plain_bits_per_cell: perCell(size.plain),
      build_ms: buildMs,
      notices,
      ...(asked && { answers: asked.answers, query_ms: asked.queryMs }),
    });
  }
  printFacts([
    ['rows', rows],
    ['columns', columns],
    ['distinct values', distinct],
    ['bits in T', size.t],
    ['bits in Max', size.max],
    ['bits in Min', size.min],
    ['bits for rank and widths', size.directory + size.widths],
    ['bits per cell', perCell(size.total)],
    ['bits per cell in a plain grid', perCell(size.plain)],
    ['build (ms)', buildMs],
  ]);
  if (asked) printFacts(asked.answers.map((answer, at) => [`query ${at + 1}`, shown(answer)]));
}

export default function addRaster(program: Command): void {
  program
    .command('raster')
    .description('build a k²-raster from a grid of values and query it')
    .argument('<FILE>', 'a table of numbers without a header, or an ESRI ASCII grid')
    .option('--k <K>', 'cut each block into k×k', integer(2, 16), 2)
    .option('--queries <FILE>', 'answer the queries in this file')
    .option('--json', 'print one JSON object')
    .action(run);
}
