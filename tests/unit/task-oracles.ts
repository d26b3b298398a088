// Each task solved from its input alone, by the rules that the guide and the task state. If the
// engine broke a tie in a way that the page does not tell, these would differ from it.

import { COMPRESS_GOALS, COMPRESS_SOLVERS } from './compress-oracles';

const range = (start, end) =>
  Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);
const unique = (items) => [...new Set(items)];
const cellName = (side) => (cell) => `r${Math.floor(cell / side)}c${cell % side}`;

function treeOf(side, cells) {
  const holds = ({ row, column, size }) =>
    cells.some((cell) => (Math.floor(cell / side) ^ row) < size && ((cell % side) ^ column) < size);
  const blocks = [{ row: 0, column: 0, size: side }];
  for (const { row, column, size } of blocks) {
    if (size === 1 || !holds({ row, column, size })) continue;
    const half = size / 2;
    for (const part of range(0, 4))
      blocks.push({
        row: row + half * (part >> 1),
        column: column + half * (part & 1),
        size: half,
      });
  }
  return blocks.slice(1).map((block) => ({ ...block, bit: Number(holds(block)) }));
}

function runsOf(items, isSame) {
  const runs = [];
  items.forEach((item, at) =>
    at > 0 && isSame(items[at - 1], item) ? runs.at(-1).push(item) : runs.push([item]),
  );
  return runs;
}

function blocksOf(reference, list) {
  const lengths = runsOf(reference, (a, b) => list.includes(a) === list.includes(b)).map(
    (run) => run.length,
  );
  return [...(list.includes(reference[0]) ? [] : [0]), ...lengths].slice(0, -1);
}

function code(value, isZeta) {
  const binary = (value + 1).toString(2);
  if (!isZeta) return '0'.repeat(binary.length - 1) + binary;
  const groups = Math.ceil(binary.length / 3);
  return `${'0'.repeat(groups - 1)}1${binary.padStart(3 * groups, '0').replace(/^001/, '00')}`;
}

const after = (lines, stop) =>
  lines.flatMap((line) => (line.includes(stop) ? line.slice(line.indexOf(stop) + 1) : []));

function riding(lines, from, to) {
  const queue = new Set([from]);
  const taken = [];
  for (const stop of queue) {
    taken.push(stop);
    if (after(lines, stop).includes(to)) return { taken, isFound: true };
    after(lines, stop).forEach((next) => queue.add(next));
  }
  return { taken, isFound: false };
}

const changes = (lines) =>
  lines.flatMap((line) =>
    line
      .slice(1)
      .flatMap((stop) =>
        lines.filter((other) => other !== line && other.slice(0, -1).includes(stop)),
      ),
  ).length;

const pairsOf = (paths) =>
  paths.flatMap((nodes, path) => nodes.map((node, at) => ({ node, name: `p${path}@${at}` })));

function pooling(paths, { blocks, pairs }) {
  const [triggers, held] = [[], new Map()];
  let writes = 0;
  for (const { node, name } of pairsOf(paths)) {
    const used = [...held.values()].reduce((sum, count) => sum + Math.ceil(count / pairs), 0);
    if (used === blocks && (held.get(node) ?? 0) % pairs === 0) {
      triggers.push(name);
      writes += held.size;
      held.clear();
    }
    held.set(node, (held.get(node) ?? 0) + 1);
  }
  return { triggers, writes: writes + held.size };
}

function reached(lines, from) {
  const seen = new Set([from]);
  for (const station of seen)
    for (const line of lines) if (line.includes(station)) seen.add(line.replace(station, ''));
  return seen;
}
const isJoined = (lines, [a, b]) => reached(lines, a).has(b);
const cutting = (lines, pair) => lines.filter((_, at) => !isJoined(lines.toSpliced(at, 1), pair));
const isSafe = (lines, pair) => isJoined(lines, pair) && cutting(lines, pair).length === 0;
const stationsOf = (lines) => unique(lines.join(''));
const cutNodesOf = (lines) =>
  stationsOf(lines).filter((failed) => {
    const [first, ...others] = stationsOf(lines).filter((it) => it !== failed);
    const rest = lines.filter((line) => !line.includes(failed));
    return others.some((other) => !isJoined(rest, [first, other]));
  });
function leadsTo(arrows, from, to) {
  const found = new Set([from]);
  for (const name of found) for (const [a, b] of arrows) if (a === name) found.add(b);
  return found.has(to);
}
const supernodeOf = (arrows, name) =>
  stationsOf(arrows).filter((it) => leadsTo(arrows, name, it) && leadsTo(arrows, it, name));
const sideAt = (level) => (level < 3 ? 8 : 16);

/** From a task's input and level to its answer. */
export const SOLVERS = {
  ...COMPRESS_SOLVERS,
  'k2 codes': ({ widths, levels: [first, second], asked }) => {
    const marks = first.slice(0, asked).filter(([, isMarked]) => isMarked).length;
    return [(second[marks] << widths[0]) + first[asked][0]];
  },
  'refs offset': ({ lowWidth, lows, ones, asked }) => [
    ((ones[asked] - asked) << lowWidth) + lows[asked],
  ],
  'k2 write': (cells) => treeOf(8, cells).map(({ bit }) => bit),
  'k2 paint': (cells) => cells.map(cellName(8)),
  'k2 cost': ({ cells, marked, asked }, level) => {
    const size = (cells) => treeOf(sideAt(level), cells).length;
    return marked
      .filter((cell) => size([...cells, cell]) - size(cells) === asked)
      .map(cellName(sideAt(level)));
  },
  'k2 look-up': ({ cells, row, column }, level) =>
    treeOf(sideAt(level), cells).flatMap((it, at) =>
      (row ^ it.row) < it.size && (column ^ it.column) < it.size ? at : [],
    ),
  'k2 column': ({ cells, column }, level) =>
    cells
      .filter((cell) => cell % sideAt(level) === column)
      .map((cell) => Math.floor(cell / sideAt(level))),
  'refs codes': ({ values, isZeta }) => values.flatMap((value) => [...code(value, isZeta)]),
  'refs gaps': ({ list }) => list,
  'refs blocks': ({ reference, list }) => blocksOf(reference, list),
  'refs record': ({ list }) => list,
  'refs reference': ({ page, lists, list, window, maxChain }, _, task) => {
    const referenceOf = (other) =>
      task
        .picture([])[0]
        .rows.find(({ cells }) => cells[0].text === other)
        .label.match(/\d+/)?.[0];
    const depth = (other) => (referenceOf(other) ? 1 + depth(Number(referenceOf(other))) : 0);
    const shared = (other) => lists[other].filter((to) => list.includes(to)).length;
    return range(page - window, page)
      .filter((other) => depth(other) < maxChain)
      .sort((a, b) => shared(b) - shared(a))
      .slice(0, 1);
  },
  'paths index': ({ lines, from }) => unique(after(lines, from)),
  'paths join': (lines) => {
    const left = [];
    const [xs, ys] = ['X', 'Y'].map((stop) =>
      range(0, lines.length).filter((at) => lines[at].includes(stop)),
    );
    while (
      xs.length > 0 &&
      ys.length > 0 &&
      !(xs[0] === ys[0] && after([lines[xs[0]]], 'X').includes('Y'))
    )
      left.push(xs[0] <= ys[0] ? `Xp${xs.shift()}` : `Yp${ys.shift()}`);
    return left;
  },
  'paths ride': ({ lines, from, to }) => riding(lines, from, to).taken,
  'paths targets': ({ lines, from, turn }) =>
    unique(lines.flat()).filter(
      (to) =>
        to !== from &&
        riding(lines, from, to).isFound &&
        riding(lines, from, to).taken.length === turn,
    ),
  'paths changes': (lines) => [`${changes(lines) - changes(lines.slice(0, -1))} more`],
  'index rebuild': ({ paths, path }) =>
    paths[path].filter((node) => paths.filter((other) => other.includes(node)).length > 1),
  'index run': ({ paths, memory, asked }) =>
    pairsOf(paths)
      .slice(asked * memory, (asked + 1) * memory)
      .sort((a, b) => a.node.localeCompare(b.node))
      .map(({ name }) => name),
  'index links': ({ paths, path }) =>
    pairsOf(paths)
      .filter(
        ({ node }) => path.includes(node) && paths.filter((old) => old.includes(node)).length === 1,
      )
      .map(({ name }) => name),
  'index flushes': ({ paths, pool }) => pooling(paths, pool).triggers,
  'index writes': ({ paths, pool }) => [pooling(paths, pool).writes],
  'reach supernode': ({ arrows, asked }) => supernodeOf(arrows, asked).filter((it) => it !== asked),
  'reach order': (arrows, level) => {
    const parents = (name) => arrows.filter(([, to]) => to === name).map(([from]) => from);
    const names = [...'ABCDEFGHJKLMNPQ'].slice(0, 6 + 3 * level);
    const order = names.filter((it) => parents(it).length === 0);
    for (const [at, taken] of order.entries())
      order.push(
        ...names.filter(
          (it) =>
            parents(it).includes(taken) &&
            parents(it).every((parent) => order.slice(0, at + 1).includes(parent)),
        ),
      );
    return order;
  },
  'reach intervals': ({ arrows, numbered, asked }) =>
    range(0, numbered.length).filter(
      (at) => leadsTo(arrows, asked, numbered[at]) && !leadsTo(arrows, asked, numbered[at - 1]),
    ),
  'reach labels': ({ out, ins }) =>
    Object.keys(ins).filter((it) => ins[it].some((own) => out.includes(own))),
  'reach pruning': ({ arrows, earlier, asked }) =>
    stationsOf(arrows).filter(
      (it) =>
        it !== asked &&
        leadsTo(arrows, asked, it) &&
        !earlier.some((hub) => leadsTo(arrows, asked, hub) && leadsTo(arrows, hub, it)),
    ),
  'dynamic bridges': (lines) => lines.filter((line) => !isSafe(lines, line)),
  'dynamic cut-nodes': cutNodesOf,
  'dynamic change': ({ lines, line, station }) =>
    stationsOf(lines).filter(
      (other) =>
        isSafe(lines, [station, other]) &&
        !isSafe(
          lines.filter((it) => it !== line),
          [station, other],
        ),
    ),
  'dynamic permanent': ({ planned, span, whole }) => {
    const changes = planned.map((it, at) => ({ ...it, at })).filter(({ action }) => action !== 'Q');
    const isUp = (line, { start, end }) => {
      const own = changes.filter((it) => it.line === line);
      const last = own.findLast(({ at }) => at < end);
      return last ? last.at < start && last.action === 'I' : own[0].action === 'D';
    };
    return unique(changes.map(({ line }) => line)).filter(
      (line) => isUp(line, span) && !isUp(line, whole),
    );
  },
  'dynamic prune': ({ lines, active }) =>
    stationsOf(lines).filter((station) => {
      const rest = lines.filter((line) => !line.includes(station));
      const branches = lines.filter(
        (line) =>
          line.includes(station) &&
          active.some((it) => isJoined(rest, [line.replace(station, ''), it])),
      );
      return !active.includes(station) && branches.length < 3;
    }),
  'dynamic unfold': ({ lines, asked }) => cutting(lines, asked),
};

/** Whether an answer meets a design task's goal; `undefined` where only the engine can say. */
export const GOALS = {
  ...COMPRESS_GOALS,
  'k2 design': ({ cells, links, goal }, answer) => {
    const added = answer.map((name) => 8 * Number(name[1]) + Number(name[3]));
    return (
      answer.length === links &&
      unique(answer.map((name) => name[1])).length === links &&
      treeOf(8, [...cells, ...added]).length === goal
    );
  },
  'refs design': ({ reference, links, goal }, answer) => {
    const list = answer.map(Number).sort((a, b) => a - b);
    const extras = list.filter((to) => !reference.includes(to));
    const runs = runsOf(extras, (a, b) => b === a + 1);
    const counts = [
      blocksOf(reference, list),
      runs.filter((run) => run.length >= 4),
      runs.filter((run) => run.length < 4).flat(),
    ];
    const isShaped =
      list.length === links && counts.every(({ length }, at) => length === parseInt(goal[at]));
    return isShaped && 2 * (list.length - extras.length) < reference.length ? undefined : isShaped;
  },
  'paths design': ({ lines, turns, isFound }, [from, to]) =>
    riding(lines, from, to).taken.length === turns && riding(lines, from, to).isFound === isFound,
  'index design': ({ paths, goal, pool }, answer) =>
    answer.length === paths.length &&
    pooling(
      answer.map((name) => paths[name.slice(1)]),
      pool,
    ).writes <= goal,
  'dynamic design-grid': ({ stations }, answer) =>
    stations.every((it) => isSafe(answer, [stations[0], it])) && cutNodesOf(answer).length > 0,
  'reach design': ({ arrows, goal }, answer) =>
    answer.length === 2 && supernodeOf([...arrows, answer.join('')], answer[0]).length === goal,
  'dynamic design': ({ lines, parted, kept }, answer) => {
    const left = lines.filter((line) => !answer.includes(line));
    const isApart = answer.every((line) => !line.includes(parted[0]) && !line.includes(parted[1]));
    return isApart && isJoined(left, parted) && !isSafe(left, parted) && isSafe(left, kept);
  },
};
