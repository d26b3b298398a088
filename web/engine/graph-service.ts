import { bytesOf, checksumOf } from './file-bytes';
import { doubtOf, type SaveFormat } from './formats';
import { moved } from './moved';
import { reportProgress } from './progress';
import { mergeReadings, readFiles, type FileReading } from './read-files';
import type { Source } from './source';
import type { GraphArrays, GraphInfo, HowRead, NamedBytes } from './types';
import {
  belongTogether,
  checkFileSize,
  initSync as startFormats,
  pathSourceBytes,
  pathSourceOf,
  write,
  writeBv,
  type PathSource,
} from './wasm/formats';
import { Graph, walkedPaths, type WalkedPaths } from './wasm/graphfold';
import { warmUp, type WarmUp } from './warm-up';
import { workspace } from './workspace';

/** The modules that a source needs beside the engine. */
export interface Readers {
  formats?: WebAssembly.Module;
  sheets?: WebAssembly.Module;
}

export interface OpenedGraph {
  info: GraphInfo;
  how: HowRead;
  arrays: GraphArrays;
  degreeHistogram: Uint32Array;
  /** Of its files, if it has any. */
  checksum?: number;
  positions?: Float32Array;
}

export interface Saved {
  files: { extension: string; content: Blob }[];
  notices: string[];
}

function replaced(graph: Graph, next: Graph): Graph {
  graph.free();
  return next;
}

/** A graph that came from no file. */
export function described(graph: Graph): OpenedGraph {
  const unread = { format: undefined, notices: [] };
  return {
    info: { ...graph.shape(), ...unread },
    how: { ...unread, table: undefined, preview: '', parts: [], part: 0 },
    arrays: graph.arrays(),
    degreeHistogram: graph.degreeHistogram(),
  };
}

/** About what an edge takes in a file. */
const BYTES_PER_EDGE = 4;
const WARMED: WarmUp[] = ['watchedK2', 'refs'];

/** Enough of a file to tell whether it is a graph of its own. */
const GLANCE_BYTES = 1 << 14;

function areSeveralGraphs(files: NamedBytes[]): boolean {
  const starts = files.map(({ name, bytes }) => ({ name, bytes: bytes.subarray(0, GLANCE_BYTES) }));
  return files.length > 1 && !belongTogether(starts);
}

function readMatrices(
  files: NamedBytes[],
  read: (files: NamedBytes[]) => FileReading,
): FileReading {
  const readings = files.map((file): [string, FileReading] => {
    try {
      const reading = read([file]);
      reading.graph.free();
      return [file.name, reading];
    } catch (error) {
      if (error instanceof Error) error.message = `in “${file.name}”, ${error.message}`;
      throw error;
    }
  });
  const merged = mergeReadings(readings);
  merged.info.notices.unshift(
    `Each of the ${files.length} files is a matrix of one k²-tree, with nodes matched by name. Other lessons see all their edges as one graph.`,
  );
  return merged;
}

function make(source: Source, { formats, sheets }: Readers): [Graph, OpenedGraph] {
  if (formats) startFormats({ module: formats });
  if (source.kind === 'file') {
    const size = source.files.reduce((sum, file) => sum + file.size, 0);
    checkFileSize(size);
    warmUp(size, WARMED);
    // Read without waiting, so that no later call overtakes this one.
    const files = source.files.map((file) => ({
      name: file.name,
      bytes: bytesOf(file),
    }));
    const checksum = checksumOf(
      files.map(({ bytes }) => bytes),
      source.checksum,
    );
    const read = (some: NamedBytes[]): FileReading =>
      readFiles(some, source.options, () => sheets, reportProgress);
    const { graph, ...reading } =
      source.asMatrices && areSeveralGraphs(files) ? readMatrices(files, read) : read(files);
    return [graph, { ...reading, checksum, degreeHistogram: graph.degreeHistogram() }];
  }
  if (source.kind === 'recipe')
    warmUp(BYTES_PER_EDGE * source.recipe.nodes * source.recipe.degree, WARMED);
  let graph =
    source.kind === 'recipe' ? Graph.generate(source.recipe) : Graph.fromArrays(source.arrays);
  if (source.kind === 'arrays' && source.toggle)
    graph = replaced(graph, graph.withEdgeToggled(...source.toggle));
  if (source.directed !== undefined) graph = replaced(graph, graph.withDirection(source.directed));
  return [graph, described(graph)];
}

export const graphService = {
  open(source: Source, readers: Readers): OpenedGraph {
    try {
      const [graph, opened] = make(source, readers);
      workspace.graph = graph;
      return moved(opened, opened.arrays);
    } catch (error) {
      // An Error would lose its choices on the way to the page.
      const doubt = doubtOf(error);
      throw doubt.choices.length > 0 ? { message: (error as Error).message, ...doubt } : error;
    }
  },

  restore(arrays: GraphArrays): void {
    workspace.graph = Graph.fromArrays(arrays);
  },

  suggest(typed: string, limit: number): Uint32Array {
    return workspace.graph.suggest(typed, limit);
  },

  walkedPaths: (): WalkedPaths => moved(walkedPaths(workspace.graph)),

  pathSources(files: File[], formats: WebAssembly.Module): PathSource[] {
    startFormats({ module: formats });
    return files.map((file) => pathSourceOf(file.name, bytesOf(file.slice(0, pathSourceBytes()))));
  },

  save(arrays: GraphArrays, format: SaveFormat, formats: WebAssembly.Module): Saved {
    startFormats({ module: formats });
    if (format === 'bv') {
      const { files, notices } = writeBv(arrays);
      const blobs = files.map(({ name, bytes }) => ({
        extension: name,
        content: new Blob([bytes as Uint8Array<ArrayBuffer>]),
      }));
      return { files: blobs, notices };
    }
    const pieces: Blob[] = [];
    const notices = write(arrays, format, (piece) => pieces.push(new Blob([piece])));
    return { files: [{ extension: format, content: new Blob(pieces) }], notices };
  },
};
