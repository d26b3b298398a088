import type { GraphArrays, ReadOptions, Recipe } from './types';

/** Where nodes go, by their ids. */
export type Places = Map<string, [x: number, y: number]>;

export interface FileSource {
  kind: 'file';
  files: File[];
  options: ReadOptions;
  /** Of the files when they were first read. They are not read again if it has changed. */
  checksum?: number;
  places?: Places;
  /** Files that are a graph each become the matrices of one. */
  asMatrices?: boolean;
}

/** Everything that the worker needs to make a graph. */
export type Source =
  | FileSource
  | { kind: 'recipe'; recipe: Recipe; directed?: boolean }
  | { kind: 'arrays'; arrays: GraphArrays; toggle?: [number, number]; directed?: boolean };

export function textSource(text: string, options: ReadOptions = {}, places?: Places): FileSource {
  return { kind: 'file', files: [new File([text], '')], options, places };
}

/** Goes back to the source, so that switching there and back loses no edge's direction. */
export function withDirection(source: Source, directed: boolean): Source {
  return source.kind === 'file'
    ? { ...source, options: { ...source.options, directed } }
    : { ...source, directed };
}
