import type { Command } from 'commander';
import { namedComponents, weakPointAt, weakPointCount } from '../../engine/connectivity';
import { nodeIds } from '../../engine/graph-arrays';
import { connectivityCopy } from '../../engine/node';
import { Network, Reach, type Property } from '../../engine/wasm/connectivity';
import { counted } from '../../engine/wording';
import { graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { printFacts, printJson, printNotices } from '../output';
import { propertyOption } from '../property';

const WORST_SHOWN = 10;

function sizes(title: string, components: string[][]): [string, number][] {
  const largest = components.reduce((most, { length }) => Math.max(most, length), 0);
  return [
    [title, components.length],
    ['nodes in the largest', largest],
  ];
}

function run(path: string, options: GraphOptions & { property: Property | 'strong' }): void {
  const { property } = options;
  const { info, arrays } = readGraph(path, options);
  const [graph, ids] = [connectivityCopy(arrays), nodeIds(arrays)];
  const name = (node: number): string => ids[node] ?? '';
  if (property === 'strong') {
    const components = Reach.strongComponents(graph).components.map((nodes) => nodes.map(name));
    if (options.json) return printJson({ components, notices: info.notices });
    printNotices(info.notices);
    return printFacts(sizes('components', components));
  }
  const network = withFile(path, () => new Network(graph, false));
  const parts = network.parts(property);
  const { components, bridges, cutNodes } = namedComponents(parts, property, name);
  const notices = [...info.notices, ...network.notices()];

  if (options.json) return printJson({ components, bridges, cut_nodes: cutNodes, notices });
  printNotices(notices);
  const facts = sizes(property === '2-vertex' ? 'blocks' : 'components', components);
  if (bridges) facts.push(['bridges', bridges.length]);
  if (cutNodes) facts.push(['cut nodes', cutNodes.length]);
  const worst = Array.from(
    { length: Math.min(WORST_SHOWN, weakPointCount(parts)) },
    (_, at): [string, string] => {
      const { cutsOff, nodes, edges } = weakPointAt(parts, at);
      const failing = [...nodes.map(name), ...edges.map((ends) => ends.map(name).join(' – '))];
      return [`cuts off ${counted(cutsOff, 'node')}`, failing.join(' and ')];
    },
  );
  printFacts([...facts, ...worst]);
}

export default function addComponents(program: Command): void {
  graphCommand(program, 'components', 'find components, and the bridges or cut nodes between them')
    .addOption(propertyOption('strong'))
    .action(run);
}
