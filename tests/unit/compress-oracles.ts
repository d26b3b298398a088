// The tasks of the Compressors lesson, solved from their input alone.

import { range } from '../../web/views/geometry';

function pairs({ lists, rules }) {
  const found = [];
  for (const name of range(lists.length, lists.length + rules)) {
    const all = lists.flatMap((list) => list.slice(1).map((it, at) => [list[at], it]));
    const count = (pair) => all.filter((it) => String(it) === String(pair)).length;
    const [[a, b]] = all.toSorted((x, y) => count(y) - count(x) || x[0] - y[0] || x[1] - y[1]);
    lists = lists.map((list) => {
      const at = list.indexOf(a);
      return at >= 0 && list[at + 1] === b ? list.toSpliced(at, 2, name) : list;
    });
    found.push(a, b);
  }
  return found.map((it) => (it < lists.length ? it : `R${it - lists.length + 1}`));
}

function shapes({ cells, count }) {
  const left = new Set(cells.map(String));
  return range(0, count).map(() => {
    const [top, start] = cells.find((cell) => left.has(String(cell)));
    const run = (down, right, from = [top, start]) =>
      left.has(String(from)) ? [from, ...run(down, right, [from[0] + down, from[1] + right])] : [];
    const [row, column] = [run(0, 1), run(1, 0)];
    const height = Math.min(...row.map((cell) => run(1, 0, cell).length));
    const kinds = {
      'single cell': row.slice(0, 1),
      row,
      column,
      rectangle: row.flatMap((cell) => run(1, 0, cell).slice(0, height)),
      L: [...row, ...column.slice(1)],
      diagonal: run(1, 1),
    };
    const [[kind, covered]] = Object.entries(kinds).sort((a, b) => b[1].length - a[1].length);
    covered.forEach((cell) => left.delete(String(cell)));
    return kind;
  });
}

/** By eye, as the hint tells. */
function winner({ lists }) {
  const entries = lists.flat();
  const has = (row, column) => lists[row]?.includes(column);
  const inShapes = lists.every((list, row) =>
    list.every((to) => [-1, 1].some((by) => has(row + by, to) || has(row + by, to + by))),
  );
  const patches = new Set(lists.flatMap((list, row) => list.map((to) => `${row >> 2} ${to >> 2}`)));
  if (entries.every((it, at) => it === at + 1)) return ['Chunks'];
  if (lists.every((list) => list.length === 1)) return ['Markers'];
  if (entries.length > lists.length ** 2 / 3) return ['Summary'];
  if (new Set(lists.map(String)).size === 2) return ['Re-Pair'];
  return patches.size <= 4 ? ['k²-tree'] : inShapes ? ['Patterns'] : [];
}

export const COMPRESS_SOLVERS = {
  'compress expand': ({ rules, list }) => {
    while (list.includes('R')) list = list.replace(/R(\d+)/, (_, rule) => rules[rule - 1]);
    return list.split(' ');
  },
  'compress pairs': pairs,
  'compress saving': ({ lists, entries }) => {
    const shorter = lists.map((list) =>
      entries.every((it) => list.includes(it)) ? list.slice(entries.length - 1) : list,
    );
    return [lists.flat().length - shorter.flat().length - entries.length];
  },
  'compress shapes': shapes,
  'compress winner': winner,
  'compress summary': ({ node, leaders, superedges, corrections }) => {
    const holds = (edges, edge) => edges.some((it) => String(it) === String(edge));
    const isClaimed = (to) => to !== node && holds(superedges, [leaders[node], leaders[to]]);
    return range(0, leaders.length).filter(
      (to) => isClaimed(to) !== holds(corrections, [node, to]),
    );
  },
};

export const COMPRESS_GOALS = {
  /** The sizes are the engine's to judge. Markers on ten nodes lose with three crowded rows. */
  'compress design': ({ method, given, count }, answer) => {
    const rows = [...given.map(([row]) => row), ...answer.map((name) => Number(name[1]))];
    const crowded = new Set(rows.filter((row, at) => rows.indexOf(row) < at));
    return answer.length !== count || (method === 'markers' && crowded.size >= 3)
      ? false
      : undefined;
  },
};
