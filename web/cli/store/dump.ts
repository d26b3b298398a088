import { writeSync } from 'node:fs';
import type { StoreReader } from '../../engine/wasm/store';
import { printable } from '../output';

const TABLES = [
  ['paths', 'Paths', 'p'],
  ['p_index', 'P-Index', ''],
  ['l_index', 'L-Index', 'p'],
  ['h_index', 'H-Index', 'p'],
] as const;
const PIECE_LETTERS = 1 << 16;
const STDOUT = 1;

/** Waits for a slow reader, where `process.stdout` would keep the whole dump in memory. */
function print(text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(STDOUT, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function spelled(item: unknown): string {
  return Array.isArray(item) ? `(${item.join(',')})` : String(item);
}

/** Prints row by row, so that memory does not follow the store's size. */
export function printDump(reader: StoreReader, asJson: boolean): void {
  let pending = '';
  const put = (text: string): void => {
    pending += text;
    if (pending.length < PIECE_LETTERS) return;
    print(pending);
    pending = '';
  };
  try {
    for (const [at, [table, title, keyMark]] of TABLES.entries()) {
      if (table === 'h_index' && reader.contents().hPairs === undefined) continue;
      put(asJson ? `${at ? '},' : '{'}"${table}":{` : `${at ? '\n' : ''}${title}\n`);
      let comma = '';
      reader.each(table, ([key, list]) => {
        if (asJson) put(`${comma}${JSON.stringify(String(key))}:${JSON.stringify(list)}`);
        else put(`${printable(`${keyMark}${key}  ${list.map(spelled).join(' ')}`)}\n`);
        comma = ',';
      });
    }
    print(asJson ? `${pending}}}\n` : pending);
  } catch (error) {
    // A reader that has had enough, such as `head`, is no fault.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
