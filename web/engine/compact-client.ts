import { engine, type Api } from './client';
import { compile } from './compile';
import type { OpenGraph } from './open-graph';
import address from './wasm/compact_bg.wasm?url';

/** Runs `work` in the engine's worker, once the module of the compact layouts is there. */
export async function withCompact<T>(
  graph: OpenGraph,
  label: string,
  work: (service: Api['compact'], api: Api) => Promise<T>,
): Promise<T> {
  const module = await compile(address);
  return engine.run(
    graph,
    label,
    async (api) => (await Promise.all([api.compact.start(module), work(api.compact, api)]))[1],
  );
}
