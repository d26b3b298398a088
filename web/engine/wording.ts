const whole = new Intl.NumberFormat('en-US');
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});
const moment = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});
const conjunction = new Intl.ListFormat('en-GB');
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e]/;

export function count(value: number): string {
  return whole.format(value);
}

export function rounded(value: number): string {
  return threeDigits.format(value);
}

/** `1.2M`, where there is little room. */
export function brief(value: number): string {
  return compact.format(value);
}

/** `part` of `whole` as a whole percentage, or with one decimal where that would show little. */
export function percent(part: number, whole: number): string {
  const share = (100 * part) / whole;
  return whole > 0 ? `${share.toFixed(share > 0 && share < 10 ? 1 : 0)}%` : '–';
}

/** `12% smaller`, or `3.0% larger`: a loss is told as one. */
export function compared(size: number, baseline: number): string {
  if (size === baseline) return 'no smaller';
  return `${percent(Math.abs(baseline - size), baseline)} ${size < baseline ? 'smaller' : 'larger'}`;
}

/** `1 edge`, `2 edges`. */
export function counted(value: number, noun: string, plural = `${noun}s`): string {
  return `${count(value)} ${value === 1 ? noun : plural}`;
}

/** `a, b and 7 more`, where `shown` are the first of `total`. */
export function listed(shown: string[], total = shown.length): string {
  const more = total - shown.length;
  return conjunction.format(more > 0 ? [...shown, `${count(more)} more`] : shown);
}

/** Keeps a right-to-left name from reordering what stands beside it, so a path reads in order. */
export function isolated(name: string): string {
  return RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name;
}

/** A user's name for something, fit to stand in a sentence. */
export function shortened(text: string, length: number): string {
  const letters = [...text];
  const kept = letters.slice(0, Math.max(1, length - 1)).join('');
  return isolated(letters.length > length ? `${kept}…` : text);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A folder's files go by its name, and those that differ only in their extension by their stem. */
export function titleOfFiles(files: { name: string }[]): string {
  const names = [...new Set(files.map(({ name }) => name.split('/')[0] ?? name))];
  const stems = [...new Set(names.map((name) => name.replace(/\.[^.]*$/, '')))];
  const shown = names.length > 1 && stems.length === 1 ? stems : names;
  return listed(shown.slice(0, 2), shown.length);
}

/** `21 Dec, 09:30`, in the user's own time. */
export function when(date: number | string): string {
  return moment.format(new Date(date));
}

/** A cell of a table that is saved. */
export type Cell = string | number | boolean | null | undefined;
