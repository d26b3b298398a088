import { readFiles } from '../../../web/engine/read-files';
import { rounded } from '../../../web/engine/wording';
import { time } from '../measure';

const EDGES = 100_000;
/** The same at both sizes, or the table of names would leave the cache and hide the reader. */
const NAMES = 1000;

/** What comes first, one edge with `$a` and `$b` for its ends, and what comes last. */
const STYLES: Record<string, [string, string, string]> = {
  'edge list': ['', '$a $b\n', ''],
  'Python tuples': ['edges = [', "('$a', '$b'), ", ']'],
  'Python dictionary': ['{', "'$a': ['$b'],\n", '}'],
  'JSON Lines': ['', '{"source":"$a","target":"$b"}\n', ''],
  arrows: ['', '$b <- $a\n', ''],
  'arrows on one line': ['', '$a->$b, ', ''],
  Mermaid: ['graph TD\n', '$a --> $b\n', ''],
  Markdown: ['| from | to |\n|---|---|\n', '| $a | $b |\n', ''],
  'aligned columns': ['', 'Old $a   Old $b\n', ''],
  'UCINET DL': ['dl n=2000000 format=edgelist1\nlabels embedded\ndata:\n', '$a $b\n', ''],
  GDF: ['edgedef>node1,node2,directed\n', '$a,$b,true\n', ''],
  SIF: ['', '$a pp $b\n', ''],
  TGF: ['#\n', '$a $b\n', ''],
};

function msFor(style: string, edges: number): number {
  const [first, template, last] = STYLES[style] ?? ['', '', ''];
  const line = (_: unknown, at: number): string =>
    template.replace('$a', `n${at % NAMES}`).replace('$b', `n${Math.floor(at / NAMES)}`);
  const bytes = Buffer.from(first + Array.from({ length: edges }, line).join('') + last);
  const read = (): void => {
    const { graph, info } = readFiles(
      [{ name: `graph.${style}`, bytes }],
      {},
      () => undefined,
      () => {},
    );
    graph.free();
    if (info.edges !== edges) throw new Error(`${style} gave ${info.edges} edges of ${edges}`);
  };
  return Math.min(time(read), time(read), time(read));
}

/** Each notation against a plain edge list, and against itself at ten times the size. */
export default function notations(): object[] {
  msFor('edge list', EDGES);
  const times = Object.keys(STYLES).map((style) => [style, msFor(style, EDGES)] as const);
  const base = times.find(([style]) => style === 'edge list')?.[1] ?? NaN;
  return times.map(([style, ms]) => {
    return {
      style,
      ms: rounded(ms),
      'times an edge list': rounded(ms / base),
      'at ten times the edges': rounded(msFor(style, 10 * EDGES) / ms),
    };
  });
}
