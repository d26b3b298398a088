import { InvalidArgumentError, Option, type Command } from 'commander';
import { namedWitness, type NamedWitness } from '../../engine/connectivity';
import { connectivityCopy } from '../../engine/node';
import type { FileReading } from '../../engine/read-files';
import type { Graph } from '../../engine/types';
import { Dynamic, type DynamicMethod, type Property } from '../../engine/wasm/connectivity';
import { graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { integer } from '../numbers';
import { printFacts, printJson, printNotices } from '../output';
import { propertyOption } from '../property';

interface DynamicOptions extends GraphOptions {
  graph?: string;
  method: DynamicMethod;
  property: Property;
  simple: boolean;
  window?: number;
  from?: string;
  to?: string;
  random?: number;
  seed: number;
  witness?: number;
}

const METHODS: DynamicMethod[] = ['divide', 'recompute'];
const QUERY = 2;

function positive(text: string): number {
  if (Number.isFinite(+text) && +text > 0) return +text;
  throw new InvalidArgumentError('Expected a number above 0.');
}

function nodeOf(graph: Graph, name: string | undefined): number | undefined {
  return name === undefined ? undefined : graph.nodeNamed(name);
}

/** The schedule, and the files that were read for it. */
function load(path: string, options: DynamicOptions): [Dynamic, ...FileReading[]] {
  const { simple, window: span, random: count, seed } = options;
  if (span !== undefined || count !== undefined) {
    const reading = readGraph(path, options);
    const { graph } = reading;
    return withFile(path, () => {
      const [from, to] = [nodeOf(graph, options.from), nodeOf(graph, options.to)];
      const source =
        count === undefined
          ? ({ type: 'window', span, from, to } as const)
          : ({ type: 'random', count, seed } as const);
      return [new Dynamic(connectivityCopy(reading.arrays), source, simple), reading];
    });
  }
  const file = readGraph(path, { as: 'operations' });
  const operations = connectivityCopy(file.arrays);
  if (options.graph === undefined) return [new Dynamic(operations, { type: 'file' }, simple), file];
  const start = readGraph(options.graph, options);
  return [Dynamic.startingFrom(connectivityCopy(start.arrays), operations, simple), start, file];
}

function queriesOf(dynamic: Dynamic): { at: number; ends: number[] }[] {
  const { actions, ends } = dynamic.columns();
  const queries = [...actions.keys()].filter((at) => actions[at] === QUERY);
  return queries.map((at) => ({ at, ends: [...ends.subarray(2 * at, 2 * at + 2)] }));
}

function witnessOf(dynamic: Dynamic, number: number, property: Property): NamedWitness {
  const queries = queriesOf(dynamic);
  const query = queries[number - 1];
  if (!query) throw new Error(`there is no query ${number}: the operations hold ${queries.length}`);
  return namedWitness(dynamic.witness(query.at, property), (node) => dynamic.name(node));
}

function run(path: string, options: DynamicOptions, command: Command): void {
  if (options.window === undefined && (options.from ?? options.to) !== undefined) {
    command.error('error: --from and --to choose the pair for --window');
  }
  const [dynamic, ...readings] = load(path, options);
  const witness =
    options.witness === undefined
      ? undefined
      : witnessOf(dynamic, options.witness, options.property);
  const solved = dynamic.solve(options.method, options.property);
  const answers = Array.from(solved.answers, Boolean);
  const notices = [...readings.flatMap(({ info }) => info.notices), ...solved.notices];

  if (options.json) return printJson({ answers, notices, solve_ms: solved.solveMs, witness });
  printNotices(notices);
  printFacts(
    queriesOf(dynamic).map(({ ends }, query) => [
      `query ${query + 1}`,
      `${answers[query] ? 'yes' : 'no '}  ${ends.map((node) => dynamic.name(node)).join(', ')}`,
    ]),
  );
  const facts = (witness?.paths ?? []).map((nodes): [string, string] => [
    'path',
    nodes.join(' – '),
  ]);
  if (witness?.type === 'apart') facts.push(['path', 'none']);
  if (witness?.bridge) facts.push(['bridge', witness.bridge.join(' – ')]);
  if (witness?.node !== undefined) facts.push(['cut node', witness.node]);
  for (const ends of witness?.edges ?? []) facts.push(['cut edge', ends.join(' – ')]);
  printFacts([...facts, ['solve (ms)', solved.solveMs]]);
}

export default function addDynamic(program: Command): void {
  const command = graphCommand(
    program,
    'dynamic',
    'answer connectivity queries while edges come and go',
  )
    .addOption(propertyOption())
    .option('--graph <FILE>', 'start from this graph')
    .addOption(new Option('--method <METHOD>', 'how to answer').choices(METHODS).default('divide'))
    .option('--simple', 'ignore the insertion of an edge that is there', false)
    .option('--witness <N>', 'prove the answer to the Nth query', integer(1))
    .addOption(
      new Option(
        '--window <SPAN>',
        'FILE is a timed edge list; an edge lives so long after a contact',
      )
        .argParser(positive)
        .conflicts(['graph', 'random']),
    )
    .option('--from <NODE>', 'with --window: the first node to query (default: the busiest)')
    .option('--to <NODE>', 'with --window: the second node to query (default: the next busiest)')
    .addOption(
      new Option('--random <COUNT>', 'FILE is a graph; make so many random operations on it')
        .argParser(integer(1))
        .conflicts('graph'),
    )
    .option('--seed <N>', 'the seed for --random', integer(0, 2 ** 32 - 1), 1)
    .action(run);
  for (const argument of command.registeredArguments) argument.description = 'the operations';
}
