import type { Api } from './client';
import { runningWith } from './later-module';
import type { OpenGraph } from './open-graph';
import address from './wasm/compact_bg.wasm?url';

const run = runningWith(address, ({ compact }, module) => compact.start(module));

/** Runs `work` in the engine's worker, once the module of the compact layouts is there. */
export function withCompact<T>(
  graph: OpenGraph,
  label: string,
  work: (service: Api['compact'], api: Api) => Promise<T>,
): Promise<T> {
  return run(graph, label, (api) => work(api.compact, api));
}
