/** The ways in which a user brings a graph, and what the page says and does afterwards. */

import { Cancelled } from '../engine/backend.svelte';
import { doubtOf } from '../engine/formats';
import { textSource, type FileSource } from '../engine/source';
import type { Format, ReadOptions, SequenceKind } from '../engine/types';
import { LESSONS } from '../lessons/all';
import { titleOfFiles } from '../engine/wording';
import { isClaimed, nextClaim } from '../kit/file-claims';
import { pickFiles } from '../views/pick-files';
import { dialogs } from './dialogs.svelte';
import type { Draft } from '../kit/document';
import { linkOf } from './documents/links';
import { isWorkspaceFile, readWorkspaceFile } from './documents/workspace-file';
import { remember } from './following';
import { messages } from '../kit/messages.svelte';
import { addressOf, navigate, parseAddress, route } from '../kit/router.svelte';
import type { Sample } from '../kit/sample';
import { session } from '../kit/session.svelte';

export const SEVERAL_READINGS =
  'This text can be read in several ways. Choose the one that you mean.';

function lessonsTaking(sequence: SequenceKind | undefined): string[] {
  return LESSONS.filter(({ takes }) => sequence && takes === sequence).map(({ name }) => name);
}

/** The open lesson, if it suits the graph. From the home page, a plain graph goes to the first. */
export function lessonFor(sequence: SequenceKind | undefined): string {
  const own = lessonsTaking(sequence);
  const fitting = own.length > 0 ? own : [...LESSONS.map(({ name }) => name), 'bench'];
  return fitting.includes(route.name) ? route.name : (fitting[0] ?? '');
}

/** Throws if it is no graph. */
async function openAndTell(draft: Draft | Promise<Draft>): Promise<void> {
  const document = await session.open(draft);
  messages.current = undefined;
  const lesson = lessonFor(document.graph.info.sequence);
  if (lesson !== route.name || route.part) navigate(addressOf(lesson));
  dialogs.isReadingShown = document.source.kind === 'file' && !document.sample;
}

export async function openSample({ id, title, source }: Sample): Promise<void> {
  const draft = async (): Promise<Draft> => ({ title, sample: id, source: await source() });
  await openAndTell(draft()).catch((error: unknown) => session.fail(title, error));
}

function preferred(): ReadOptions {
  return {
    prefer: lessonsTaking('walks').includes(route.name) ? 'paths' : undefined,
  };
}

/** Where the file could be several things, the message asks which. */
export async function openSource(title: string, source: FileSource): Promise<void> {
  try {
    await openAndTell({ title, source });
  } catch (error) {
    session.fail(title, error);
    if (error instanceof Cancelled || !messages.current) return;
    const readAs = (format: Format): void =>
      void openSource(title, { ...source, options: { ...source.options, format } });
    const doubt = doubtOf(error);
    const question = {
      kind: 'warning',
      title: `Which graph is in “${title}”?`,
      lines: [SEVERAL_READINGS],
    };
    Object.assign(messages.current, { doubt, readAs }, doubt.sketches.length > 1 && question);
  }
}

export function chooseFile(): void {
  pickFiles(openFiles);
}

export async function openFiles(files: File[]): Promise<void> {
  const [first] = files;
  if (!first) return;
  if (await isWorkspaceFile(first))
    return openWorkspace(first).catch((error: unknown) => session.fail(first.name, error));
  for (const { name, opens } of LESSONS) {
    if ((name === route.name && !route.part) || !(await opens?.(first))) continue;
    navigate(addressOf(name));
    await nextClaim();
  }
  if (await isClaimed(files)) return;
  // A folder is read as an archive is.
  const asMatrices =
    lessonsTaking('matrices').includes(lessonFor(undefined)) && !first.name.includes('/');
  await openSource(titleOfFiles(files), { kind: 'file', files, options: preferred(), asMatrices });
}

async function openWorkspace(file: File): Promise<void> {
  const { draft, address } = await readWorkspaceFile(file);
  const document = await session.load(draft);
  const { name, parameters } = parseAddress(address);
  await remember(document);
  navigate(addressOf(name, { ...parameters, graph: await linkOf(document) }));
}

export function pasteText(text: string): Promise<void> {
  return openSource('Pasted text', textSource(text, preferred()));
}

/** Throws if the text is no graph, so that the caller can keep it for mending. */
export function openText(text: string, format?: Format): Promise<void> {
  return openAndTell({
    title: 'Pasted text',
    source: textSource(text, { ...preferred(), format }),
  });
}
