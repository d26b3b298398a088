import { mayHoldWorkbook } from './formats';
import type { GraphArrays, GraphInfo, HowRead, NamedBytes, ReadOptions } from './types';
import { mergeGraphs, read } from './wasm/formats';
import { Graph } from './wasm/graphfold';
import { initSync, sheetsAsCsv, unpackArchive } from './wasm/sheets';

export interface FileReading {
  graph: Graph;
  arrays: GraphArrays;
  info: GraphInfo;
  how: HowRead;
  /** Pairs of x and y; empty unless the file places every node. */
  positions: Float32Array;
}

/**
 * Reads files for the page and the command alike, once the engine and the formats module have
 * started. `sheetsModule` is called only for an archive.
 */
export function readFiles(
  files: NamedBytes[],
  options: ReadOptions,
  sheetsModule: () => BufferSource | WebAssembly.Module | undefined,
  progress: (share: number) => void,
): FileReading {
  let hasWorkbook = false;
  const parts = files.flatMap((file) => {
    const module = mayHoldWorkbook(file.name, file.bytes) ? sheetsModule() : undefined;
    if (!module) return file;
    initSync({ module });
    const sheets = sheetsAsCsv(file.bytes);
    hasWorkbook ||= sheets !== undefined;
    return sheets ?? unpackArchive(file.name, file.bytes);
  });
  const format = hasWorkbook && options.format === 'xlsx' ? undefined : options.format;
  const { arrays, how, positions } = read(parts, { ...options, format }, progress);
  const graph = Graph.fromArrays(arrays);
  const shown = hasWorkbook && how.format === 'edges' ? 'xlsx' : how.format;
  return {
    graph,
    arrays,
    how,
    positions,
    info: { ...graph.shape(), format: shown, notices: how.notices },
  };
}

/** The graph of all their edges, which keeps each reading as a matrix with its title. */
export function mergeReadings(readings: [title: string, FileReading][]): FileReading {
  const arrays = mergeGraphs(readings.map(([title, { arrays }]) => [title, arrays]));
  const [graph, [first]] = [Graph.fromArrays(arrays), readings];
  if (!first) throw new Error('expected at least one graph, found none');
  const shape = graph.shape();
  const notices = readings.flatMap(([title, { info }]) =>
    [
      ...info.notices,
      ...(shape.directed && !info.directed
        ? ['It is undirected and others are not, so its edges lead both ways.']
        : []),
    ].map((notice) => `${title}: ${notice}`),
  );
  const [, { how, info }] = first;
  return {
    graph,
    arrays,
    how: { ...how, notices, parts: [], part: 0 },
    info: { ...shape, format: info.format, notices },
    positions: new Float32Array(),
  };
}
