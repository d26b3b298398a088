import { engine, type Api } from './client';
import { compile } from './compile';
import type { OpenGraph } from './open-graph';

/** Like `engine.run`, for work that needs a second module in the engine's worker. */
export function runningWith(
  address: string,
  start: (api: Api, module: WebAssembly.Module) => Promise<void>,
): typeof engine.run {
  return async <T>(graph: OpenGraph, label: string, work: (api: Api) => Promise<T>) => {
    const module = await compile(address);
    return engine.run(
      graph,
      label,
      async (api) => (await Promise.all([start(api, module), work(api)]))[1],
    );
  };
}
