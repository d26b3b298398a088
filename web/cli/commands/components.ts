import type { Command } from 'commander';
import { namedComponents, weakPointAt, weakPointCount } from '../../engine/connectivity';
import { nodeIds } from '../../engine/graph-arrays';
import { Network, type Property } from '../../engine/wasm/graphfold';
import { counted } from '../../engine/wording';
import { graphCommand, readGraph, withFile, type GraphOptions } from '../input';
import { printFacts, printJson, printNotices } from '../output';
import { propertyOption } from '../property';

const WORST_SHOWN = 10;

function run(path: string, options: GraphOptions & { property: Property }): void {
  const { property } = options;
  const { graph, info, arrays } = readGraph(path, options);
  const network = withFile(path, () => new Network(graph, false));
  const [parts, ids] = [network.parts(property), nodeIds(arrays)];
  const name = (node: number): string => ids[node] ?? '';
  const { components, bridges, cutNodes } = namedComponents(parts, property, name);
  const notices = [...info.notices, ...network.notices()];

  if (options.json) return printJson({ components, bridges, cut_nodes: cutNodes, notices });
  printNotices(notices);
  const facts: [string, number][] = [
    [property === '2-vertex' ? 'blocks' : 'components', components.length],
    ['nodes in the largest', components.reduce((most, { length }) => Math.max(most, length), 0)],
  ];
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
    .addOption(propertyOption())
    .action(run);
}
