import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { K2Sizes } from '../../../web/engine/types';
import { write } from '../../../web/engine/wasm/formats';
import { rounded } from '../../../web/engine/wording';
import { inBrowser } from '../browser';
import { graphOf } from '../native';

const ROUNDS = 5;

interface Reply {
  value?: { sizes?: K2Sizes };
}

/** Runs with these flags for V8, and gives its times by name. */
type Timed = (flags: string[]) => Promise<Record<string, number>>;

/** Six calls of the package on one graph. */
const PROGRAM = `
import { readFileSync } from 'node:fs';
import { readGraph } from 'graphfold';
const graph = readGraph(readFileSync(process.argv[1]));
const times = [0, 1, 2, 3, 4, 5].map(() => {
  const start = performance.now();
  graph.k2([]);
  return performance.now() - start;
});
console.log(JSON.stringify({ first: times[0], warm: times[5] }));`;

/** 50,000 seeded insertions, deletions and queries on 10,000 nodes. */
function operations(): string {
  let state = 1;
  const node = (): number => (state = (state * 48_271) % 2_147_483_647) % 10_000;
  const edges = Array.from({ length: 23_000 }, (_, at) => `${node()} ${(10_000 + at) % 10_007}`);
  return edges
    .map(
      (edge, at) =>
        `I ${edge}\n${at < 10_000 ? '' : `D ${edges[at - 10_000]}\nQ ${node()} ${node()}\n`}`,
    )
    .join('');
}

/** The build that the k²-tree lesson's worker reports once the file is opened, in a new browser. */
function inPage(file: string, flags: string[]): Promise<Record<string, number>> {
  const work = async (page: Page): Promise<Record<string, number>> => {
    await page.addInitScript(() => {
      globalThis.Worker = class extends Worker {
        constructor(...parts: ConstructorParameters<typeof Worker>) {
          super(...parts);
          this.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
            const sizes = data.value?.sizes;
            if (sizes && sizes.tree.l > 1e5) document.body.dataset.buildMs = String(sizes.buildMs);
          });
        }
      };
    });
    await page.reload();
    await page.locator('.stage').waitFor();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open file' }).click();
    await (await chooser).setFiles(file);
    return { first: Number(await page.locator('[data-build-ms]').getAttribute('data-build-ms')) };
  };
  return inBrowser(
    '#/k2',
    work,
    flags.map((flag) => `--js-flags=${flag}`),
  );
}

/** A first call in a new process, against one that starts in optimised code, and a later call. */
export default async function firstCall(file: string | undefined): Promise<object[]> {
  const folder = mkdtempSync(join(tmpdir(), 'graphfold-'));
  const [edges, plan, pieces] = [join(folder, 'edges'), join(folder, 'plan'), [] as Uint8Array[]];
  write(graphOf(file).arrays(), 'edges', (piece) => pieces.push(piece));
  writeFileSync(edges, Buffer.concat(pieces));
  writeFileSync(plan, operations());
  const node =
    (...words: string[]): Timed =>
    (flags) => {
      const printed = execFileSync(process.execPath, [...flags, ...words], { stdio: 'pipe' });
      return Promise.resolve(JSON.parse(String(printed)) as Record<string, number>);
    };
  const command = (...words: string[]): Timed => node('dist/cli/graphfold.js', ...words, '--json');
  const cases: [string, Timed, string][] = [
    ['k2', command('k2', edges), 'build_ms'],
    ['k2 --layout compact', command('k2', edges, '--layout', 'compact'), 'build_ms'],
    ['refs', command('refs', edges), 'build_ms'],
    ['refs --codes entropy', command('refs', edges, '--codes', 'entropy'), 'build_ms'],
    ['dynamic', command('dynamic', plan), 'solve_ms'],
    ['package, k2', node('--input-type=module', '-e', PROGRAM, edges), 'first'],
    ['page, k2', (flags) => inPage(edges, flags), 'first'],
  ];
  const rows: object[] = [];
  for (const [work, run, key] of cases) {
    const rounds: Record<string, number>[][] = [];
    while (rounds.length < ROUNDS) rounds.push([await run([]), await run(['--no-liftoff'])]);
    const median = (side: number, name: string): number =>
      rounds.map((round) => round[side]?.[name] ?? NaN).sort((a, b) => a - b)[ROUNDS >> 1] ?? NaN;
    const [first, optimised, warm] = [median(0, key), median(1, key), median(0, 'warm')];
    rows.push({
      work,
      'first ms': rounded(first),
      'optimised ms': rounded(optimised),
      ratio: rounded(first / optimised),
      'warm ms': warm ? rounded(warm) : '',
    });
  }
  rmSync(folder, { recursive: true });
  return rows;
}
