import type { Document } from '../../../kit/document';
import { initialSettings } from '../../../kit/fields';
import { range } from '../../../views/geometry';
import { indexRun } from '../compute';
import type { ReachFrame } from '../frame';
import { FIELDS, type Settings } from '../settings';

/** Every frame of the lesson's own run, with what it was made from. */
export interface Played {
  document: Document;
  settings: Partial<Settings>;
  frames: ReachFrame[];
  last: ReachFrame;
}

export async function played(document: Document, settings: Partial<Settings>): Promise<Played> {
  const run = await indexRun(document.graph, { ...initialSettings(FIELDS), ...settings });
  const frames = range(0, run.lastStep + 1).map((step) => run.frameAt(step));
  return { document, settings, frames, last: run.frameAt(run.lastStep) };
}

export function nodeNamed({ graph }: Document, name: string): number {
  return range(0, graph.info.nodes).find((node) => graph.name(node).split('@')[0] === name) ?? 0;
}
