import { expect, test } from 'vitest';
import { placeLevel } from './level-tree';

const room = { width: 300, narrowest: 13, widest: 30, margin: 35 };

test('a level is squeezed only if it then shows whole', () => {
  const shown = (end: number, narrowestIfWhole?: number): number =>
    placeLevel({ title: '', start: 0, end, anchor: 0 }, 4, { ...room, narrowestIfWhole }).xs.size;
  expect([shown(32), shown(32, 8), shown(64, 8)]).toEqual([16, 32, 16]);
});

test.each([4, 9, 256])(
  'with groups of %i, the anchor shows and nothing overlaps',
  (groupLength) => {
    for (const groups of [1, 3, 40]) {
      const [start, end] = [groupLength, (groups + 1) * groupLength];
      for (let anchor = start; anchor < end; anchor += 7) {
        const { xs, nodeWidth, before, after } = placeLevel(
          { title: '', start, end, anchor },
          groupLength,
          room,
        );
        const edges = [...xs.values(), room.width];
        expect(xs.has(anchor)).toBe(true);
        expect(before + xs.size + after).toBe(end - start);
        expect(edges.every((x, at) => x + 1e-9 >= (at ? edges[at - 1] + nodeWidth : 0))).toBe(true);
      }
    }
  },
);
