import { Option, type Command } from 'commander';
import { SEARCHES } from '../../engine/services/paths-options';
import {
  removePaths,
  StoreReader,
  type BuildMethod,
  type Change,
  type Contents,
  type Intent,
  type PoolSize,
  type Search,
} from '../../engine/wasm/store';
import { counted } from '../../engine/wording';
import { withFile, withReadingOptions, type GraphOptions } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices } from '../output';
import { additionOf } from '../store/addition';
import { printDump } from '../store/dump';
import { openDescriptor, withDescriptor, withStore } from '../store/file';

interface Output {
  json?: boolean;
}

interface GrowOptions extends GraphOptions, PoolSize {
  method?: BuildMethod;
  force?: boolean;
  hIndex?: boolean;
}

const MOST_POOL_PAIRS = 50_000_000;
const METHODS: BuildMethod[] = ['flush', 'runs'];
/** A store holds no adjacency lists. */
const STORED_SEARCHES = SEARCHES.filter((search) => !search.endsWith('-adjacency'));
const NO_H_INDEX =
  'pfs-h reads the H-Index, which this store does not have; build it with --h-index';

/** A figure of the H-Index, which is left out for a store that keeps none. */
function ifKept({ hPairs }: Contents, figure: number): number | undefined {
  return hPairs === undefined ? undefined : figure;
}

function factIfKept(label: string, figure: number | undefined): [string, number][] {
  return figure === undefined ? [] : [[label, figure]];
}

function contentsJson({ paths, nodes, pPairs, lPairs, hPairs }: Contents): object {
  return { paths, nodes, pairs: { p: pPairs, l: lPairs, h: hPairs } };
}

function contentsFacts({ paths, nodes, pPairs, lPairs, hPairs }: Contents): [string, number][] {
  return [
    ['paths', paths],
    ['nodes', nodes],
    ['P-Index pairs', pPairs],
    ['L-Index pairs', lPairs],
    ...factIfKept('H-Index entries', hPairs),
  ];
}

/** Names the path file in its own faults, and the store in all others. */
function changeFrom(store: string, path: string, intent: Intent, options: GrowOptions): Change {
  const { blocks, pairs, method = 'flush', hIndex: keepsHIndex = false } = options;
  const growth = { intent, pool: { blocks, pairs }, method, isUndoable: false, keepsHIndex };
  const input = withFile(path, () => openDescriptor(path));
  return withDescriptor(input, () => {
    const { notices, storeIn } = additionOf(path, input, options);
    try {
      const purpose = intent === 'add' ? 'change' : 'create';
      const change = withStore(store, purpose, (file) => storeIn(file, growth));
      return { ...change, notices: [...notices, ...change.notices] };
    } catch (error) {
      const { name, message } = error as Error;
      return withFile(name === 'BadInput' ? path : store, () => {
        throw name === 'StoreExists' ? new Error(`${message}; --force replaces it`) : error;
      });
    }
  });
}

function grow(store: string, path: string, options: GrowOptions, command: Command): void {
  if (options.blocks * options.pairs > MOST_POOL_PAIRS) {
    command.error(`error: --blocks times --pairs must be at most ${MOST_POOL_PAIRS}`);
  }
  const intent = command.name() === 'add' ? 'add' : options.force ? 'rebuild' : 'build';
  const { report, ms, notices } = changeFrom(store, path, intent, options);
  const { p, l, h, split, contents } = report;
  if (report.paths === 0) notices.push('The file holds no paths.');
  if (split > 0) notices.push(`Split ${counted(split, 'walk')} at a repeated node.`);
  printNotices(notices);
  if (options.json) {
    return printJson({
      flushes: { p: p.flushes, l: l.flushes, h: ifKept(contents, h.flushes) },
      lists_written: { p: p.writes, l: l.writes, h: ifKept(contents, h.writes) },
      build_ms: ms,
      added: report.paths,
      ...contentsJson(contents),
      notices,
    });
  }
  printFacts([
    ['paths added', report.paths],
    ['P-Index flushes', p.flushes],
    ['L-Index flushes', l.flushes],
    ...factIfKept('H-Index flushes', ifKept(contents, h.flushes)),
    ['lists written', p.writes + l.writes + h.writes],
    ['build (ms)', ms],
    ...contentsFacts(contents),
  ]);
}

function remove(store: string, numbers: number[], { json }: Output): void {
  const { report } = withFile(store, () =>
    withStore(store, 'change', (file) => removePaths(file, Uint32Array.from(numbers), false)),
  );
  if (json) printJson({ removed: report.paths, ...contentsJson(report.contents) });
  else printFacts([['paths removed', report.paths], ...contentsFacts(report.contents)]);
}

function reading<T>(store: string, work: (reader: StoreReader) => T): T {
  return withFile(store, () =>
    withStore(store, 'read', (file) => work(new StoreReader(file, false))),
  );
}

function search(
  store: string,
  source: string,
  target: string,
  { search, maxNodes, json }: Output & { search: Search; maxNodes?: number },
): void {
  const question = { search, source, target, limit: maxNodes };
  const { route, read, ms } = reading(store, (reader) => {
    const contents = reader.contents();
    if (search === 'pfs-h' && contents.hPairs === undefined) throw new Error(NO_H_INDEX);
    const { read, ...answer } = reader.search(question);
    return { ...answer, read: { ...read, h: ifKept(contents, read.h) } };
  });
  if (json) return printJson({ answer: route ?? null, lists_read: read, query_ms: ms });
  printFacts([
    ['answer', route?.join(' → ') ?? 'no path'],
    ['P-Index lists read', read.p],
    ['L-Index lists read', read.l],
    ...factIfKept('H-Index lists read', read.h),
    ['paths read', read.paths],
    ['query (ms)', ms],
  ]);
}

export default function addIndex(program: Command): void {
  const index = program.command('index').description('keep paths and their indexes in a file');
  const onStore = (name: string, description: string): Command =>
    index.command(name).description(description).argument('<STORE>', 'the store’s file');
  const command = (name: string, description: string): Command =>
    onStore(name, description).option('--json', 'print one JSON object');
  const growing = (name: string, description: string): Command =>
    withReadingOptions(onStore(name, description))
      .argument('<FILE>', 'a path file, or a graph to walk into paths')
      .option('--blocks <B>', 'blocks in the pool', integer(1, MOST_POOL_PAIRS), 10_000)
      .option('--pairs <N>', 'pairs in a block', integer(1, MOST_POOL_PAIRS), 10)
      .action(grow);

  growing('build', 'build a store from a path file or a graph')
    .addOption(
      new Option('--method <METHOD>', 'merge at every flush, or merge sorted runs once')
        .choices(METHODS)
        .default('flush'),
    )
    .option('--h-index', 'keep the H-Index too, so that pfs-h runs on the store')
    .option('--force', 'replace the store if there is one');
  growing('add', 'add the paths of a file');
  command('remove', 'remove paths; the others keep their numbers')
    .argument('<NUMBER...>', 'the paths’ numbers', (text, numbers: number[] = []) => {
      numbers.push(integer(0)(text));
      return numbers;
    })
    .action(remove);
  command('dump', 'print the paths and their indexes').action((store: string, { json }: Output) =>
    reading(store, (reader) => printDump(reader, json ?? false)),
  );
  command('search', 'find a path, reading only the lists that are needed')
    .argument('<FROM>', 'the source node')
    .argument('<TO>', 'the target node')
    .addOption(
      new Option('--search <NAME>', 'the search').choices(STORED_SEARCHES).default('bfs-segments'),
    )
    .option('--max-nodes <N>', 'the most nodes that the answer may have', integer(1))
    .action(search);
}
