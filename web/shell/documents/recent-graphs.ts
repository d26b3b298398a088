/**
 * The user's own graphs, each kept in the browser under its link until they delete it. A graph has
 * two records, so that the list can be read without its arrays.
 */

import { startOf } from '../../engine/file-bytes';
import type { OpenedGraph } from '../../engine/graph-service';
import type { FileSource } from '../../engine/source';
import type { GraphArrays, SequenceKind } from '../../engine/types';
import { readRecord, readRecords, writeRecords } from '../../engine/storage/database';
import type { Draft } from '../../kit/document';

const VERSION = 1;
/** Larger files are not copied; their graph is kept, but cannot be read again with other choices. */
const MOST_FILE_BYTES = 64 << 20;

/** A graph without its file, and the file with how it was read. */
export interface KeptGraph {
  link: string;
  snapshot: Draft;
  origin?: { source: FileSource } & Pick<OpenedGraph, 'info' | 'how'>;
}

/** A row of the list. */
export interface RecentGraph {
  version: number;
  link: string;
  title: string;
  nodes: number;
  arcs: number;
  /** Unknown for a migrated graph that came from no file. */
  edges?: number;
  directed: boolean;
  sequence?: SequenceKind;
  /** When it was last open, in milliseconds since 1970. */
  date: number;
  /** The links of the edits that led to it. They still open, and are deleted with it. */
  earlier: string[];
}

/** Files are bytes here, since Safari's private windows refuse a Blob. */
interface GraphRecord {
  version: number;
  snapshot: Draft;
  origin?: Pick<FileSource, 'options' | 'checksum'> &
    Pick<OpenedGraph, 'info' | 'how'> & { files: { name: string; bytes: ArrayBuffer }[] };
}

const ROWS = 'recent ';
const rowKey = (link: string): string => ROWS + link;
const graphKey = (link: string): string => `graph ${link}`;
/** The first release kept one graph, as a `KeptGraph` with a version, under this key. */
const LAST = 'last';

async function copyOf({ origin }: KeptGraph): Promise<GraphRecord['origin']> {
  if (!origin) return undefined;
  const { source, info, how } = origin;
  if (source.files.reduce((sum, { size }) => sum + size, 0) > MOST_FILE_BYTES) return undefined;
  const copies = source.files.map(async (file) => ({
    name: file.name,
    bytes: (await startOf(file, file.size)).buffer,
  }));
  const { options, checksum } = source;
  return { files: await Promise.all(copies), options, checksum, info, how };
}

function rowOf({ link, snapshot, origin }: KeptGraph, edges = origin?.info.edges): RecentGraph {
  const { nameEnds, targets, directed, sequence } = (snapshot.source as { arrays: GraphArrays })
    .arrays;
  return {
    ...{ version: VERSION, link, title: snapshot.title, date: Date.now(), earlier: [] },
    ...{ nodes: nameEnds.length, arcs: targets.length, edges, directed, sequence: sequence?.kind },
  };
}

/** Where there is no room for the file as well, the graph alone is kept. */
async function write(
  kept: KeptGraph,
  row: RecentGraph,
  others: Record<string, undefined>,
): Promise<void> {
  const attempt = (origin: GraphRecord['origin']): Promise<void> => {
    const graph: GraphRecord = { version: VERSION, snapshot: kept.snapshot, origin };
    return writeRecords({ ...others, [rowKey(kept.link)]: row, [graphKey(kept.link)]: graph });
  };
  const origin = await copyOf(kept).catch(() => undefined);
  await attempt(origin).catch((error: unknown) =>
    origin ? attempt(undefined) : Promise.reject(error),
  );
}

/** Moves the first release's record into the list. Gives it if it had to stay where it is. */
async function migrateLast(): Promise<KeptGraph | undefined> {
  const last = await readRecord<KeptGraph & { version: number }>(LAST);
  if (last?.version !== 1) return undefined;
  return write(last, rowOf(last), { [LAST]: undefined }).then(
    () => undefined,
    () => last,
  );
}

/**
 * Puts a graph at the top of the list, in the place of the edit that it `follows`, if any. Says
 * whether it is new there. Throws if the browser's storage is refused or full.
 */
export async function keepGraph(
  kept: KeptGraph,
  edges: number,
  follows?: string,
): Promise<boolean> {
  const { link } = kept;
  const known = await readRecord<RecentGraph>(rowKey(link));
  const before = follows && follows !== link && (await readRecord<RecentGraph>(rowKey(follows)));
  // A link that starts with `~` holds its graph, and needs no record to open.
  const superseded = before ? [...before.earlier, before.link] : [];
  const [selfContained, local] = [true, false].map((holdsGraph) =>
    superseded.filter((other) => other.startsWith('~') === holdsGraph && other !== link),
  );
  const earlier = [...new Set([...(known?.earlier ?? []), ...(local ?? [])])];
  const row = { ...rowOf(kept, edges), earlier };
  const gone = [...(before ? [rowKey(before.link)] : []), ...(selfContained ?? []).map(graphKey)];
  const others = Object.fromEntries(gone.map((key) => [key, undefined]));
  if (known && !isFresh(kept)) await writeRecords({ ...others, [rowKey(link)]: row });
  else await write(kept, row, others);
  return !known;
}

/** The files that `findGraph` has made, which the database holds already. */
const restoredFiles = new WeakSet<File[]>();

function isFresh({ origin }: KeptGraph): boolean {
  return !!origin && !restoredFiles.has(origin.source.files);
}

export async function findGraph(link: string): Promise<KeptGraph | undefined> {
  const last = await migrateLast();
  if (last?.link === link) return last;
  const record = await readRecord<GraphRecord>(graphKey(link));
  if (record?.version !== VERSION) return undefined;
  if (!record.origin) return { link, snapshot: record.snapshot };
  const { options, checksum, info, how } = record.origin;
  const files = record.origin.files.map(({ name, bytes }) => new File([bytes], name));
  restoredFiles.add(files);
  const asMatrices = info.sequence === 'matrices';
  const source: FileSource = { kind: 'file', files, options, checksum, asMatrices };
  return { link, snapshot: record.snapshot, origin: { source, info, how } };
}

/** The latest first. */
export async function listGraphs(): Promise<RecentGraph[]> {
  const last = await migrateLast();
  const rows = [...(await readRecords<RecentGraph>(ROWS)), ...(last ? [rowOf(last)] : [])];
  return rows.filter(({ version }) => version === VERSION).sort((a, b) => b.date - a.date);
}

/** Gives the undoing. */
export async function deleteGraph({ link, earlier }: RecentGraph): Promise<() => Promise<void>> {
  const listed = (await readRecords<RecentGraph>(ROWS)).filter((row) => row.link !== link);
  const needed = new Set(listed.flatMap((row) => [row.link, ...row.earlier]));
  const keys = [
    rowKey(link),
    ...[link, ...earlier].filter((own) => !needed.has(own)).map(graphKey),
  ];
  if ((await readRecord<KeptGraph>(LAST))?.link === link) keys.push(LAST);
  const records = await Promise.all(keys.map(readRecord<object>));
  await writeRecords(Object.fromEntries(keys.map((key) => [key, undefined])));
  return () => writeRecords(Object.fromEntries(keys.map((key, at) => [key, records[at]])));
}
