import type { Saving } from '../../../engine/saving';
import type { GraphStatistics } from '../../../engine/types';

interface Row {
  title: string;
  /** The method, and the settings that are not its usual ones. */
  method: string;
  saving: Pick<Saving, 'totalBits' | 'baselineBits'>;
  figures: GraphStatistics;
}

const MOST_ROWS = 12;

let rows = $state.raw<Row[]>([]);

/** Those measured since the page was loaded, from the largest saving to the worst loss. */
export function comparedGraphs(): Row[] {
  const ratio = ({ saving }: Row): number => saving.totalBits / saving.baselineBits;
  return rows.toSorted((one, other) => ratio(one) - ratio(other));
}

export function addToComparison(row: Row): void {
  const others = rows.filter(({ title, method }) => title !== row.title || method !== row.method);
  rows = [...others, row].slice(-MOST_ROWS);
}
