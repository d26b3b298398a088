// Small inputs whose answers can be checked by eye.

import { readFileSync } from 'node:fs';

/** The line a → b → c in every format that is read as text. */
export const LINE_IN = {
  edges: 'a b\nb c\n',
  adjacency: 'a: b\nb: c\n',
  matrix: '0 1 0\n0 0 1\n0 0 0\n',
  paths: 'a b c\n',
  operations: 'I a b\nI b c\nQ a c\n',
  mtx: '%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n',
  dimacs: 'p edge 3 2\ne 1 2\ne 2 3\n',
  metis: '3 2\n2\n1 3\n2\n',
  pajek: '*Vertices 3\n*Arcs\n1 2\n2 3\n',
  graph6: 'Bg\n',
  graphml:
    '<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/><edge source="b" target="c"/></graph></graphml>',
  gexf: '<gexf><graph defaultedgetype="directed"><nodes><node id="a" label="Abbey"/><node id="b"/><node id="c"/></nodes><edges><edge source="a" target="b"/><edge source="b" target="c"/></edges></graph></gexf>',
  gml: 'graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]',
  dot: 'digraph { a -> b -> c }',
  literal: "[('a', 'b'), ('b', 'c')]",
  arrows: 'c <- b <- a',
  dl: 'dl n=3 format=edgelist1 data:\n1 2\n2 3\n',
  gdf: 'edgedef>node1,node2\na,b\nb,c\n',
  sif: 'a eats b\nb eats c\n',
  tgf: 'a\nb\nc\n#\na b\nb c\n',
  'cargo-lock':
    '[[package]]\nname = "a"\nversion = "1"\ndependencies = ["b"]\n[[package]]\nname = "b"\nversion = "1"\ndependencies = ["c"]\n[[package]]\nname = "c"\nversion = "1"\n',
  'package-lock':
    '{"name": "a", "lockfileVersion": 3, "packages": {"": {"version": "1", "dependencies": {"b": "1"}}, "node_modules/b": {"version": "1", "dependencies": {"c": "1"}}, "node_modules/c": {"version": "1"}}}',
  json: '{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]}',
};

/** Something that only this format writes for that line. */
export const WRITTEN_AS = {
  csv: /^Source,Target,Type\r\na,b,Directed/,
  edges: /^a\sb$/m,
  json: /"links":/,
  graphml: /<graphml/,
  gexf: /<gexf/,
  gml: /^graph \[/m,
  dot: /"a" -> "b"/,
  mtx: /^%%MatrixMarket/,
  paths: /^a\sb(\sc)?$/m,
};

export const WORKBOOK = readFileSync('tests/fixtures/ferries.xlsx');

/** Each order puts the successors of `h` differently. */
export const FAN = 'a x\ny z\nb y\nh a\nh b\na z\nh x\nh y\nh z\nz h\nz b\nz x\nz y\nb x\n';
export const FAN_IN_ORDER = {
  file: [...'axyzb'],
  bfs: [...'axzyb'],
  degree: [...'zxyba'],
  random: [...'bazyx'],
};

/** There is one way from a to e, and none back. */
export const TWO_PATHS = 'a b c\nc d e\n';
export const A_TO_E = ['a', 'b', 'c', 'd', 'e'];
export const STORED_SEARCHES = [
  ...['children', 'nodes', 'segments'].flatMap((step) => [`bfs-${step}`, `dfs-${step}`]),
  ...['pfs-p', 'links', 'bidirectional'],
];
export const SEARCHES = [...STORED_SEARCHES, 'bfs-adjacency', 'dfs-adjacency', 'pfs-h'];

/** Six nodes with nearly the same ten successors, eight of them in a row. */
export const SIMILAR_LISTS = [0, 1, 2, 3, 4, 5]
  .flatMap((node) =>
    [20, 21, 22, 23, 24, 25, 26, 27, 40 + node, 41 + node].map((to) => `${node} ${to}\n`),
  )
  .join('');
