// What the tasks on references share: random lists, their pictures, and the way into a run.

import { initialSettings } from '../../../kit/fields';
import { stepWhere } from '../../../kit/practise/replay';
import type { Level, Replay, Row } from '../../../kit/practise/task';
import { range } from '../../../views/geometry';
import type { Random } from '../../../views/seeded';
import { runMaker } from '../compute';
import { encodeAmong, type Encoded } from '../guide/records';
import { FIELDS, type Settings } from '../settings';

export function rising(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** Links that lie so far apart that each is worth copying, all below 100. */
export function farLinks(random: Random, count: number): number[] {
  const places = random.sample(range(0, 11), count);
  return rising(places.map((place) => 10 + 8 * place + random.below(3)));
}

/** Some of the links, in so many runs of copied and skipped ones. */
function copiedInRuns(random: Random, links: number[], runs: number): number[] {
  const turns = random.sample(range(1, links.length), runs - 1);
  const first = random.below(3) === 0 ? 1 : 0;
  return links.filter((_, at) => (turns.filter((turn) => turn <= at).length + first) % 2 === 0);
}

export function linksRow(label: string, links: number[], isPicked = false): Row {
  return {
    label,
    cells: links.map((to) => ({ text: to, pick: isPicked ? String(to) : undefined })),
  };
}

export interface Copier extends Encoded {
  reference: number[];
  /** The numbers around the page, among which its extras lie. */
  near: number[];
}

/** A page that copies from one before it, and has extras near itself. */
export async function randomCopier(
  random: Random,
  level: Level,
  extras: { intervals: number; residuals: number },
  back = 1,
): Promise<Copier | undefined> {
  const page = random.between(112, 132);
  const [reference, near] = [farLinks(random, 7 + level), range(page - 6, page + 14)];
  const copied = copiedInRuns(random, reference, random.between(2 + Number(level > 1), 3 + level));
  const intervals = range(0, extras.intervals).flatMap(() => {
    const start = page + random.between(-6, 8);
    return range(start, start + random.between(4, 6));
  });
  const list = rising([...copied, ...intervals, ...random.sample(near, extras.residuals)]);
  const encoded = await encodeAmong({ [page - back]: reference, [page]: list }, page);
  const { intervals: runs = [], residuals = [] } = encoded.intervals ?? {};
  const isAsked = runs.length === extras.intervals && residuals.length === extras.residuals;
  return isAsked && encoded.blocks && 2 * copied.length >= reference.length
    ? { ...encoded, reference, near }
    : undefined;
}

/** The encoding of a page, at the first step that lights this line of the pseudocode. */
export async function replayAt(
  { document, page }: Encoded,
  line: string,
  changes?: Partial<Settings>,
): Promise<Replay> {
  const settings = { ...changes, node: page };
  const run = await runMaker()(document.graph, { ...initialSettings(FIELDS), ...settings });
  const step = stepWhere(run, (frame) => frame.line === line);
  return { graph: document, settings: { ...settings, step } };
}
