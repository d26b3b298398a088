import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { file, scratch } from '../command/graphfold';

/** Only Node is on this PATH, so nothing can fall back on Rust. */
const env = { PATH: join(scratch, 'bin') };
const graphfold = join(scratch, 'node_modules/.bin/graphfold');
const example = /```js\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))[1];

beforeAll(() => {
  mkdirSync(env.PATH);
  symlinkSync(process.execPath, join(env.PATH, 'node'));
  const npm = (cwd: string, ...words: string[]) =>
    execFileSync('npm', words, { cwd, encoding: 'utf8' });
  const tarball = npm('.', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  file('package.json', '{"type": "module"}');
  npm(scratch, 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`);
}, 300_000);

test('the installed command reads a workbook and serves the page', async () => {
  const printed = execFileSync(
    graphfold,
    ['info', resolve('tests/fixtures/ferries.xlsx'), '--json'],
    { env, cwd: dirname(scratch) },
  );
  expect(JSON.parse(String(printed))).toMatchObject({ format: 'xlsx', nodes: 3 });

  const server = spawn(graphfold, ['--no-open', '--port', '0'], { env });
  onTestFinished(() => void server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(address)).text()).toContain('<title>Graphfold</title>');
});

test('the packed modules are the optimised ones, each with its own part alone', () => {
  const assets = join(scratch, 'node_modules/graphfold/dist/site/assets');
  const holding = (name: string) =>
    readdirSync(assets)
      .filter((asset) => asset.endsWith('.wasm'))
      .map((asset) => new WebAssembly.Module(readFileSync(join(assets, asset))))
      .map((module) => WebAssembly.Module.exports(module).map(({ name }) => name))
      .find((exported) => exported.includes(name));
  expect(holding('runSuite')).not.toContain('sheetsAsCsv');
  expect(holding('nearPaths')).not.toContain('dynamic_solve');
  expect(holding('dynamic_solve')).not.toContain('nearPaths');
  expect(holding('sheetsAsCsv')).not.toContain('runSuite');
});

test('the example in the manual prints what its comments say', () => {
  const promised = [...example.matchAll(/\/\/ (.*)/g)].map(([, line]) => line);
  const printed = execFileSync(process.execPath, [file('example.js', example)], {
    env,
    encoding: 'utf8',
  });
  expect(printed.trim().split('\n')).toEqual(promised);
});

test('an id in place of a number is told from one', () => {
  const script = `import { readGraph } from 'graphfold';
    readGraph('0 1').build('compact').successors('1');`;
  const { stderr } = spawnSync(process.execPath, [file('id.js', script)], {
    env,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/found the string "1".* `ids`/);
});

test('the other exports answer too', () => {
  const script = `import { readGraph } from 'graphfold';
    const graph = readGraph({ 'g.csv': 'a,b\\na,c' });
    console.log(JSON.stringify([graph.references(['a']).successors, graph.write('dot').text.includes('"a" -> "c"')]));`;
  expect(
    JSON.parse(
      execFileSync(process.execPath, [file('other.js', script)], { env, encoding: 'utf8' }),
    ),
  ).toEqual([[['b', 'c']], true]);
});

test('the exports are typed', () => {
  file(
    'typed.ts',
    `${example}\n// @ts-expect-error: there is no such search\ngraph.findPaths([], { search: 'guess' });`,
  );
  const compilerOptions = { noEmit: true, strict: true, module: 'nodenext', types: [] };
  const project = file('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', project], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
