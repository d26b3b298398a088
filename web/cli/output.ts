import { count, rounded } from '../engine/wording';

type Value = string | number | boolean | null;

/** Users' names must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function printJson(value: object): void {
  console.log(JSON.stringify(value));
}

function shown(value: Value): string {
  if (typeof value === 'number') return Number.isInteger(value) ? count(value) : rounded(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === null ? '–' : printable(value);
}

export function printTable(rows: string[][]): void {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  for (const row of rows)
    console.log(
      row
        .map((cell, at) => (at + 1 < row.length ? cell.padEnd(widths[at] ?? 0) : cell))
        .join('  ')
        .trimEnd(),
    );
}

/** Prints labels and values in two columns. */
export function printFacts(facts: [label: string, value: Value][]): void {
  printTable(facts.map(([label, value]) => [label, shown(value)]));
}

/** A file that a command has written. */
export interface Written {
  path: string;
  bytes: number;
}

export function writtenFacts(files: Written[]): [string, string][] {
  return files.map(({ path, bytes }) => ['saved', `${path} (${count(bytes)} bytes)`]);
}

/** On standard error, so that they never mix with a result. */
export function printNotices(notices: string[]): void {
  for (const notice of notices) console.error(`notice: ${printable(notice)}`);
}
