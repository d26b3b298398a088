import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Argument, Option, type Command } from 'commander';
import { asJson, type Circumstances } from '../../engine/bench/report';
import { failuresOf, NO_RESULTS, withEvent, type Results } from '../../engine/bench/results';
import { SIZES, SUITE_NAMES, SUITES } from '../../engine/bench/suites';
import { amount, describeMethod, remarkOn, spreadOf } from '../../engine/bench/wording';
import {
  initSync,
  runSuite,
  type BenchEvent,
  type BenchRequest,
  type Size,
  type Suite,
  type GraphVerdict,
} from '../../engine/wasm/bench';
import modulePath from '../../engine/wasm/bench_bg.wasm?url';
import { moduleBytes } from '../../engine/node';
import { readGraph, withReadingOptions, type GraphOptions } from '../input';
import { printJson, printNotices, printTable } from '../output';
import { savingLines } from '../saving-call';
import { withNewFile } from '../store/file';

interface BenchOptions extends GraphOptions {
  size: Size;
  graph?: string;
}

interface Subject {
  arrays: BenchRequest['graph'];
  description: Circumstances['graph'];
}

const GRAPH_SUITES: Suite[] = ['graph', 'paths'];
const CLEAR_LINE = '\r\x1b[K';
/** Where standard error is no terminal, progress is a line this often. */
const LOG_EVERY_MS = 10_000;

function subjectIn(path: string, options: GraphOptions): Subject {
  const { info, arrays } = readGraph(path, options);
  const [{ directed, nodes, edges, notices }, { offsets, targets, sequence }] = [info, arrays];
  printNotices(notices);
  return {
    arrays: { directed, offsets, targets, sequence },
    description: { title: basename(path), nodes, edges },
  };
}

function measure(request: BenchRequest): Results {
  let results = NO_RESULTS;
  let loggedAt = performance.now();
  const listen = (event: BenchEvent): void => {
    results = withEvent(results, event);
    if (event.type === 'done' && process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    if (event.type !== 'progress') return;
    const progress = `${Math.round(100 * event.share)}%  ${event.doing}`;
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + progress);
    else if (performance.now() - loggedAt >= LOG_EVERY_MS) {
      console.error(progress);
      loggedAt = performance.now();
    }
  };
  const folder = mkdtempSync(join(tmpdir(), 'graphfold-'));
  try {
    withNewFile(join(folder, 'scratch'), (file) => runSuite(request, listen, file));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return results;
}

function verdictLines({ advice, awards, notes }: GraphVerdict): string[] {
  const awarded = awards.flatMap(({ goal, name, space, time }) => [
    `${goal}: ${name}`,
    `  ${space}`,
    `  ${time}`,
  ]);
  return [...(awards.length > 0 ? [...awarded, '', ...notes, ''] : []), `Verdict. ${advice}`];
}

function print(suite: Suite, { charts, findings, verdict, published, method }: Results): void {
  console.log(`${SUITES[suite].title}\n${SUITES[suite].about}`);
  for (const { title, about, layout, x, value, points } of charts) {
    console.log(`\n${title}. ${about}`);
    const isScatter = layout === 'scatter';
    printTable([
      ['', x.label, value.label],
      ...points.map((point) => [
        ...(isScatter ? [point.label, amount(point.x, x)] : [point.series, point.label]),
        ...[amount(point.value, value), spreadOf(point, value), remarkOn(point)],
      ]),
    ]);
  }
  for (const { source, figures } of published) {
    console.log(`\nPublished, from another machine: ${source}`);
    printTable(figures);
  }
  const conclusion = verdict ? verdictLines(verdict) : findings;
  console.log(['', method && describeMethod(method), '', ...conclusion, ''].join('\n'));
}

function run(chosen: Suite | undefined, options: BenchOptions, command: Command): void {
  const { size, graph: path, json } = options;
  if (chosen === 'graph' && path === undefined)
    command.error('error: the graph suite needs --graph <FILE>');
  if (path !== undefined && chosen && !GRAPH_SUITES.includes(chosen))
    command.error(`error: only these suites take --graph: ${GRAPH_SUITES.join(', ')}`);
  const subject = path === undefined ? undefined : subjectIn(path, options);
  const lessons = SUITE_NAMES.filter((name) => name !== 'graph');
  initSync({ module: moduleBytes(modulePath) });

  const failures: string[] = [];
  const reports = (chosen ? [chosen] : subject ? ['graph' as const] : lessons).map((suite) => {
    const circumstances: Circumstances = {
      suite,
      size,
      platform: `Node ${process.version}, ${cpus()[0]?.model ?? process.arch}`,
      cores: cpus().length,
      date: new Date().toISOString(),
      graph: subject?.description,
      storage: suite === 'index' ? 'file' : undefined,
    };
    const results = measure({ suite, size, graph: subject?.arrays });
    if (!json) print(suite, results);
    const structure = results.verdict?.save;
    if (!json && structure && path !== undefined)
      console.log(savingLines(structure, path, options).join('\n'));
    failures.push(...failuresOf(results));
    return asJson(circumstances, results);
  });
  if (json) printJson({ suites: reports });
  if (failures.length > 0) throw new Error(`wrong answers in ${failures.join('; ')}`);
}

export default function addBench(program: Command): void {
  withReadingOptions(program.command('bench'))
    .description('run a suite of the Benchmarks page, or those of all lessons')
    .addArgument(new Argument('[SUITE]').choices(SUITE_NAMES))
    .addOption(
      new Option('--size <SIZE>', 'how large the inputs are; smoke is the page’s “Check only”')
        .choices(SIZES)
        .default('quick'),
    )
    .option(
      '--graph <FILE>',
      'compare every representation of this graph; with paths, race the searches on it',
    )
    .action(run);
}
