import { execFileSync } from 'node:child_process';
import { readGraph } from '../../web/cli/input';
import { Graph } from '../../web/engine/wasm/graphfold';
import { rounded } from '../../web/engine/wording';

/** `result` shows what was done, such as a size or a checksum. */
export interface Timing {
  ms: number;
  result: number;
  /** What a rival's offsets take. */
  offsetBits?: number;
}

/** Runs one of the benchmarks in `crate/peers`, and gives its contenders by name. */
export function runNatively(name: string, file?: string): (contender: string) => Timing {
  const words = ['run', '--quiet', '--release', '--package', 'graphfold-peers', '--', name];
  const printed = execFileSync('cargo', file ? [...words, file] : words, {
    encoding: 'utf8',
    // As `webgraph` advises. Without it, Rust counts ones without the processor's instruction.
    env: { ...process.env, RUSTFLAGS: '-C target-cpu=native' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const timings = JSON.parse(printed) as Partial<Record<string, Timing>>;
  return (contender) => {
    const timing = timings[contender];
    if (!timing) throw new Error(`${name} has no contender named ${contender}`);
    return timing;
  };
}

/** The file's graph, or the one that `crate/peers` takes when it is given none. */
export function graphOf(file: string | undefined): Graph {
  return file
    ? readGraph(file, {}).graph
    : Graph.generate({ family: 'web', nodes: 300_000, degree: 10, seed: 1 });
}

export function expectSame(what: string, ...timings: Timing[]): void {
  if (new Set(timings.map(({ result }) => result)).size > 1)
    throw new Error(`${what}: the contenders disagree`);
}

/** The total, then the part that is not offsets. */
export function bitsPerEdge(edges: number, bits: number, offsetBits = NaN): string {
  return `${((bits + offsetBits) / edges).toFixed(3)} (${(bits / edges).toFixed(3)})`;
}

export function besidePeer(native: Timing, wasm: Timing, peer?: Timing): object {
  return {
    'webgraph ms': peer ? rounded(peer.ms) : '–',
    'native ms': rounded(native.ms),
    'wasm ms': rounded(wasm.ms),
    'native / webgraph': peer ? rounded(native.ms / peer.ms) : '–',
    'wasm / webgraph': peer ? rounded(wasm.ms / peer.ms) : '–',
  };
}
