// Small graphs that each have one kind of regularity. Samples and tasks are drawn from them, so
// their draws never change.

import { range } from '../../views/geometry';
import type { Random } from '../../views/seeded';
import type { Cell } from './ordered';

export type Lists = number[][];

export const rising = (list: Iterable<number>): number[] =>
  [...new Set(list)].sort((a, b) => a - b);

export function listsOf(size: number, cells: Cell[]): Lists {
  return range(0, size).map((row) =>
    rising(cells.flatMap(([from, to]) => (from === row ? [to] : []))),
  );
}

export function flipped(lists: Lists, cells: Cell[]): Lists {
  return cells.reduce(
    (all, [row, column]) =>
      all.map((list, at) => {
        if (at !== row) return list;
        return list.includes(column)
          ? list.filter((it) => it !== column)
          : rising([...list, column]);
      }),
    lists,
  );
}

/** Cells off the diagonal, in a random order. */
export function randomCells(random: Random, size: number, count: number): Cell[] {
  const all = range(0, size).flatMap((row) =>
    range(0, size).flatMap((to): Cell[] => (to === row ? [] : [[row, to]])),
  );
  return random.sample(all, count);
}

export function scattered(random: Random, size: number, degree: number): Lists {
  return range(0, size).map(() => rising(random.sample(range(0, size), degree)));
}

/** Each list is one of a few menus, and never the one just above. */
export function menus(random: Random, size: number, length: number, kinds = 2): Lists {
  const all = range(0, kinds).map(() => rising(random.sample(range(0, size), length)));
  let kind = 0;
  return range(0, size).map(
    () => all[(kind = (kind + random.between(1, kinds - 1)) % kinds)] ?? [],
  );
}

/** So many lists share some entries, and every list has one of its own. */
export function sharedPart(random: Random, size: number, length: number, sharing: number): Lists {
  const [shared, owners] = [random.sample(range(0, size), length), random.sample(range(0, size))];
  const others = range(0, size).filter((it) => !shared.includes(it));
  return range(0, size).map((row) =>
    rising([...random.sample(others, 1), ...(owners.indexOf(row) < sharing ? shared : [])]),
  );
}

/** In breadth-first order, so its matrix is a staircase. */
export function tree(random: Random, size: number): Lists {
  let next = 1;
  return range(0, size).map((node) => {
    const children = next === node + 1 ? random.between(2, 3) : random.between(0, 3);
    return range(next, (next = Math.min(size, next + children)));
  });
}

/** A rectangle, a diagonal and a column, which do not touch. It needs 12 nodes or more. */
export function shapes(random: Random, size: number): Lists {
  const half = size >> 1;
  const [height, width, long] = [
    random.between(3, half - 1),
    random.between(3, half - 1),
    random.between(half - 1, half),
  ];
  const [left, down, column] = [
    random.between(half + 1, size - width),
    random.between(half, size - long),
    random.between(half + 1, size - 1),
  ];
  const top = random.between(0, half - 1 - height);
  return listsOf(size, [
    ...range(top, top + height).flatMap((row) =>
      range(left, left + width).map((to): Cell => [row, to]),
    ),
    ...range(0, long).map((at): Cell => [down + at, at]),
    ...range(half, size).map((row): Cell => [row, column]),
  ]);
}

/** Two mixed camps of one size, in which each node points at all of the other camp. */
export function camps(random: Random, size: number): Lists {
  const one = random.sample(range(0, size), size >> 1);
  return range(0, size).map((row) =>
    range(0, size).filter((to) => one.includes(row) !== one.includes(to)),
  );
}

export function noisyCamps(random: Random, size: number, flips: number): Lists {
  return flipped(camps(random, size), randomCells(random, size, flips));
}

/** Each list is the one three rows above, with one entry changed. */
export function drifting(random: Random, size: number, length: number): Lists {
  const lists = scattered(random, size, length).slice(0, 3);
  while (lists.length < size) {
    const model = lists.at(-3) ?? [];
    const fresh = random.sample(
      range(0, size).filter((it) => !model.includes(it)),
      1,
    );
    lists.push(rising([...random.sample(model, length - 1), ...fresh]));
  }
  return lists;
}

/** Half-full blocks of four by four, and nothing between them. */
export function clusters(random: Random, size: number, count: number): Lists {
  const blocks = randomCells(random, size / 4, count);
  const cells = (block: Cell): Cell[] =>
    random.sample(range(0, 16), 9).map((at) => [4 * block[0] + (at >> 2), 4 * block[1] + (at & 3)]);
  return listsOf(size, blocks.flatMap(cells));
}

/** Each list is two of a few parts, whose entries are mixed among one another. */
export function mixtures(random: Random, size: number, length: number, parts: number): Lists {
  const entries = random.sample(range(0, size), parts * length);
  const all = range(0, parts).map((part) => entries.slice(part * length, (part + 1) * length));
  return range(0, size).map(() => rising(random.sample(all, 2).flat()));
}
