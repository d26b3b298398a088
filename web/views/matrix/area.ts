import type { Area } from '../../engine/types';

export interface Cell {
  row: number;
  column: number;
}

export function square(row: number, column: number, side = 1): Area {
  return { top: row, bottom: row + side - 1, left: column, right: column + side - 1 };
}

export function between(one: Cell, other: Cell): Area {
  return {
    top: Math.min(one.row, other.row),
    bottom: Math.max(one.row, other.row),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  };
}

export function holds(area: Area | undefined, row: number, column: number): boolean {
  return (
    !!area && row >= area.top && row <= area.bottom && column >= area.left && column <= area.right
  );
}

export function overlap(one: Area, other: Area): Area | undefined {
  const [top, bottom] = [Math.max(one.top, other.top), Math.min(one.bottom, other.bottom)];
  const [left, right] = [Math.max(one.left, other.left), Math.min(one.right, other.right)];
  return top <= bottom && left <= right ? { top, bottom, left, right } : undefined;
}

export function isCell(area: Area): boolean {
  return area.top === area.bottom && area.left === area.right;
}

export function cellCount({ top, bottom, left, right }: Area): number {
  return (bottom - top + 1) * (right - left + 1);
}
