import { execFile } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { asJson } from '../../web/engine/bench/report';
import { NO_RESULTS, withEvent } from '../../web/engine/bench/results';
import { scratch } from '../command/graphfold';
import { CALLS, FILES, NOT_CALLED } from './calls';
import { commandFor, COMMANDS, flagsOf, nameOf } from './flags';
import { hold, keysOf } from './listing';

const COMMAND = resolve(process.env.TEST_BUILD ?? 'dist', 'cli/graphfold.js');

const stepsOf = (call: string) => call.split(' && ').map((step) => step.split(' '));

async function run(call: string) {
  const cwd = mkdtempSync(join(scratch, 'call-'));
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
  let printed = '';
  for (const words of stepsOf(call))
    printed = (await promisify(execFile)('node', [COMMAND, ...words], { cwd })).stdout;
  return printed;
}

const outputs = new Map<string, Promise<string>>();
const outputOf = (call: string) => outputs.get(call) ?? outputs.set(call, run(call)).get(call);

test.concurrent.for(CALLS)('graphfold %s', async ([call, expected], { expect }) => {
  const printed = await outputOf(call);
  if (expected instanceof RegExp) expect(printed).toMatch(expected);
  else expect(JSON.parse(printed)).toMatchObject(expected);
});

test('the flags, with their choices and defaults', () => hold('flags', COMMANDS.flatMap(flagsOf)));

test('every flag and choice is in one of the calls in calls.ts', () => {
  const used = CALLS.flatMap(([call]) => stepsOf(call)).flatMap((words) =>
    words.flatMap((word, at) => [
      `${nameOf(commandFor(words))} ${word}`,
      `${word} ${words[at + 1]}`,
    ]),
  );
  const offered = COMMANDS.flatMap((command) =>
    command.options.flatMap(({ long, argChoices = [] }) => [
      `${nameOf(command)} ${long}`,
      ...argChoices.map((choice) => `${long} ${choice}`),
    ]),
  );
  expect(offered.filter((flag) => ![...used, ...NOT_CALLED].includes(flag))).toEqual([]);
});

/** Whether two lines cross depends on the clock, so that key is taken from an event instead. */
function crossingKeys() {
  const events = [
    { type: 'chart', chart: {} },
    { type: 'crossing', chart: 0, x: 1 },
  ];
  return keysOf(
    { suites: [asJson({}, events.reduce(withEvent, NO_RESULTS))] },
    'graphfold bench: ',
  );
}

test('the JSON keys', { timeout: 600_000 }, async () => {
  const isMap = (path: string) => /^graphfold index dump: \.(paths|[plh]_index)$/.test(path);
  const keys = crossingKeys();
  for (const [call, expected] of CALLS) {
    if (expected instanceof RegExp) continue;
    const name = nameOf(commandFor(stepsOf(call).at(-1)));
    keys.push(...keysOf(JSON.parse(await outputOf(call)), `${name}: `, isMap));
  }
  hold('json', keys);
});
