import { readFileSync } from 'node:fs';
import type { GraphArrays } from './types';
import { initSync as initCompact } from './wasm/compact';
import compactPath from './wasm/compact_bg.wasm?url';
import { GraphCopy, initSync as initConnectivity } from './wasm/connectivity';
import connectivityPath from './wasm/connectivity_bg.wasm?url';
import { initSync as startFormats } from './wasm/formats';
import formatsPath from './wasm/formats_bg.wasm?url';
import { initSync } from './wasm/graphfold';
import modulePath from './wasm/graphfold_bg.wasm?url';

export const SITE = new URL(/* @vite-ignore */ '../site/', import.meta.url);

/** One of the page's own WebAssembly modules, which are shipped once, with the site. */
export function moduleBytes(address: string): Uint8Array<ArrayBuffer> {
  return readFileSync(new URL(address.replace(/^\.?\//, ''), SITE));
}

let isStarted = false;

export function startEngine(): void {
  if (isStarted) return;
  isStarted = true;
  startFormats({ module: moduleBytes(formatsPath) });
  initSync({ module: moduleBytes(modulePath) });
}

let hasCompact = false;

/** The module of the structures that can be saved. */
export function startCompact(): void {
  if (hasCompact) return;
  hasCompact = true;
  initCompact({ module: moduleBytes(compactPath) });
}

let hasConnectivity = false;

/** A graph in the module of connectivity and reachability, which this starts. */
export function connectivityCopy(arrays: GraphArrays): GraphCopy {
  if (!hasConnectivity) initConnectivity({ module: moduleBytes(connectivityPath) });
  hasConnectivity = true;
  return new GraphCopy(arrays);
}
