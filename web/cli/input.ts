import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Help, InvalidArgumentError, Option, type Command } from 'commander';
import { doubtOf, FORMAT_NAMES } from '../engine/formats';
import { readFiles, type FileReading } from '../engine/read-files';
import type { Format, NamedBytes, ReadOptions } from '../engine/types';
import { checkFileSize, textOfFile } from '../engine/wasm/formats';
import sheetsPath from '../engine/wasm/sheets_bg.wasm?url';
import { warmUp, type WarmUp } from '../engine/warm-up';
import { choicesIn } from './named-choices';
import { moduleBytes, startEngine } from '../engine/node';

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

export interface GraphOptions {
  as?: Format;
  /** The format to take where several are likely. */
  prefer?: Format;
  directed?: boolean;
  undirected?: boolean;
  /** Titles, or numbers from 1. */
  columns?: [string, string];
  header?: boolean;
  part?: string;
  json?: boolean;
  /** What is built next, to have its code optimised while a large file is read. */
  warm?: WarmUp;
}

/** Adds a subcommand that reads a graph. */
export function graphCommand(program: Command, name: string, description: string): Command {
  return withReadingOptions(
    program.command(name).description(description).argument('<FILE>', 'the graph'),
  );
}

function twoColumns(typed: string): [string, string] {
  const [source, target, ...more] = typed.split(',').map((column) => column.trim());
  if (!source || !target || more.length > 0 || source === target)
    throw new InvalidArgumentError('Name two different columns, as in 2,3 or from,to.');
  return [source, target];
}

/** The flags that read a file in the same way again. */
export function readingFlags(options: GraphOptions): string[] {
  const { as: format, directed, undirected, columns, header, part } = options;
  return [
    format ? ['--as', format] : [],
    directed ? ['--directed'] : [],
    undirected ? ['--undirected'] : [],
    columns ? ['--columns', columns.join(',')] : [],
    header === undefined ? [] : [header ? '--header' : '--no-header'],
    part === undefined ? [] : ['--part', part],
  ].flat();
}

/** In `--help`, these follow the command's own options. */
export function withReadingOptions(command: Command): Command {
  const earlier = command.options.length;
  addReadingOptions(command);
  const shared = command.options.slice(earlier);
  const rank = (option: Option): number =>
    option.long === '--help' ? 2 : +shared.includes(option);
  return command.configureHelp({
    visibleOptions: (shown) => new Help().visibleOptions(shown).sort((a, b) => rank(a) - rank(b)),
  });
}

function addReadingOptions(command: Command): void {
  command
    .addOption(
      new Option('--as <FORMAT>', 'read the file as this format').choices(
        Object.keys(FORMAT_NAMES),
      ),
    )
    .addOption(new Option('--directed', 'edges have a direction').conflicts('undirected'))
    .option('--undirected', 'edges have no direction')
    .option(
      '--columns <SOURCE,TARGET>',
      'the columns of an edge’s ends, by title or from 1',
      twoColumns,
    )
    .option('--header', 'the table starts with a header')
    .option('--no-header', 'the table starts with its first edge')
    .option('--part <NAME>', 'the sheet of a workbook or the file in an archive')
    .option('--json', 'print one JSON object');
}

/** Runs `work`, and names the file in any error. */
export function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const choices = doubtOf(error).choices.map((format) => `--as ${format}`);
    const hint = choices.length > 0 ? `. To settle it, add ${choices.join(' or ')}` : '';
    throw new Error(`${path}: ${SYSTEM_REASONS[code] ?? message}${hint}`, { cause: error });
  }
}

export function load(path: string): NamedBytes {
  checkFileSize(statSync(path).size);
  return { name: basename(path), bytes: readFileSync(path) };
}

/** A BV graph is named by its `.graph` file, and its `.properties` and any `.ids` lie beside it. */
function companionsOf(path: string): string[] {
  const beside = (extension: string): string[] =>
    [path.replace(/\.graph$/i, extension)].filter((other) => other !== path && existsSync(other));
  return beside('.properties').flatMap((properties) => [properties, ...beside('.ids')]);
}

/** `content` is the file's, if that has been read already. */
export function readGraph(
  path: string,
  options: GraphOptions,
  content?: Uint8Array,
): FileReading & { readMs: number } {
  startEngine();
  const { as: format, prefer, header } = options;
  const directed = options.undirected ? false : options.directed;
  return withFile(path, () => {
    const main = content ? { name: basename(path), bytes: content } : load(path);
    if (options.warm) warmUp(main.bytes.length, [options.warm]);
    const files = [main, ...companionsOf(path).map(load)];
    const read = (chosen: ReadOptions): FileReading =>
      readFiles(
        files,
        { format, prefer, directed, header, ...chosen },
        () => moduleBytes(sheetsPath),
        () => {},
      );
    const chosen = choicesIn(options, read);
    const start = performance.now();
    const reading = read(chosen);
    return { ...reading, readMs: performance.now() - start };
  });
}

/** Gives `answer` the text of a query file, if one is named. */
export function answerFile<T>(
  path: string | undefined,
  answer: (text: string) => T,
): T | undefined {
  return path === undefined
    ? undefined
    : withFile(path, () => answer(textOfFile(load(path).bytes)));
}
