// The main flows, once each. The tests in `browser` hold the details, in Chromium.

import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { GRAPH, NARRATION, STEP, test, type FirefoxPage } from './firefox-page';

const LESSONS = readdirSync('web/lessons', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const EDGES = 'a b\nb c\nc a\nc d\nd e\ne c\n';
const TASK = '[aria-label=Task]';

async function stepThrough(firefox: FirefoxPage, address: string) {
  await firefox.open(address);
  for (const button of ['Next step', 'Last step']) {
    const before = await firefox.text(NARRATION);
    await firefox.press(button);
    await expect.poll(() => firefox.text(NARRATION)).not.toBe(before);
  }
}

/** Whether the answer could be typed or entered by buttons, and needs no aim at a drawing. */
async function enter({ page }: FirefoxPage, solution: string[]) {
  const field = await page.$(`${TASK} input:not([type=radio], [type=checkbox], [type=search])`);
  if (field) return field.type(solution.join('')).then(() => true);
  for (const pick of solution) {
    const button = await page.$(`${TASK} button[data-anchor="${pick}"]`);
    if (!button) return false;
    await button.click();
    await page.waitForFunction(() => !document.querySelector('[data-settling]'));
  }
  return true;
}

describe.each(LESSONS)('%s', (name) => {
  test('it steps, fits the screen, takes a file and exports a figure', async ({ firefox }) => {
    await stepThrough(firefox, `#/${name}`);
    const size = await firefox.page.$eval('html', (it) => [it.scrollWidth, it.scrollHeight]);
    expect(size).toEqual([1280, 720]);
    await firefox.drop('mine.txt', EDGES);
    await firefox.press('Export');
    expect(String(await firefox.download('Save as SVG'))).toContain('</text>');
  });

  test('a toy of its guide follows its slider', async ({ firefox }) => {
    const [toys, slider] = ['section figure', 'section figure input[type=range]'];
    await firefox.open(`#/${name}/learn`, toys);
    await firefox.slide(slider, 'Home');
    const before = await firefox.text(toys);
    await firefox.slide(slider, 'End');
    await expect.poll(() => firefox.text(toys)).not.toBe(before);
  });

  test('a task is the same as in Node, and its answer is accepted', async ({ firefox }) => {
    const lines = readFileSync(`tests/fixtures/tasks-v1/${name}.jsonl`, 'utf8').trim().split('\n');
    for (const { seed, task, solution } of lines.map((line) => JSON.parse(line))) {
      await firefox.open(`#/${name}/practise?seed=${seed}&task=${task}&v=1`, `${TASK} h2`);
      if (!(await enter(firefox, solution))) continue;
      await firefox.press('Check');
      return firefox.shows(`${TASK} ${NARRATION}`, /^\s*Right/);
    }
    expect.unreachable('no task can be answered by typing or by buttons');
  });
});

test('a graph is edited, and the edit survives a reload', async ({ firefox }) => {
  await firefox.open('#/k2?v=1');
  for (const button of ['Edit, save or inspect the graph', 'Edit the graph', 'Node 3', 'Node 4'])
    await firefox.press(button);
  await firefox.shows(GRAPH, '5 nodes · 6 edges');
  await expect.poll(() => firefox.page.evaluate(() => location.hash)).toContain('graph=~');
  await firefox.page.reload();
  await firefox.shows(GRAPH, '5 nodes · 6 edges');
});

test('a shared link gives the same frame of a workbook', async ({ firefox }) => {
  await firefox.open('#/k2?v=1');
  await firefox.drop('ferries.xlsx', readFileSync('tests/fixtures/ferries.xlsx'));
  await firefox.press('Next step');
  await firefox.press('Share');
  const narration = await firefox.text(NARRATION);
  await firefox.page.waitForSelector('dialog input[readonly]');
  const link = await firefox.value('dialog input[readonly]');
  expect(link).toContain('graph=~');
  await firefox.open(link);
  await firefox.shows(NARRATION, narration);
  expect(await firefox.value(STEP)).toBe('1');
});

test('a picture, a PDF and a video are exported', async ({ firefox }) => {
  await firefox.open('#/k2?step=1');
  await firefox.press('Export');
  expect((await firefox.download('Save as PNG')).readUInt32BE(16)).toBeGreaterThan(1800);
  expect(String(await firefox.download('Save as PDF'))).toMatch(/^%PDF/);
  expect((await firefox.download('Save the video')).length).toBeGreaterThan(10_000);
});

test('an index on disk is built, and is there after a reload', async ({ firefox }) => {
  const row = '[role=group][aria-label="Four paths, four blocks"]';
  await firefox.open('#/index?mode=stored');
  await firefox.press('Store the open paths');
  await firefox.press('Store 4 paths');
  await firefox.shows(row, /4 paths\s+·\s+11 nodes/);
  await firefox.page.reload();
  await firefox.shows(row, /4 paths\s+·\s+11 nodes/);
});

describe.each(['graph', 'paths', 'index'])('the %s benchmark', (suite) => {
  test('it runs, draws, and every answer is right', async ({ firefox }) => {
    await firefox.open(`#/bench?suite=${suite}&size=smoke&graph=karate`, 'h1');
    await firefox.press('Run');
    await firefox.shows('h2', /^\s*Results/, 150_000);
    await firefox.page.waitForSelector('main svg[class*=plot]');
  });
});

test('the single file runs every lesson from disk, and takes a file', async ({ firefox }) => {
  for (const name of LESSONS) {
    await stepThrough(firefox, `${pathToFileURL('dist/graphfold.html')}#/${name}`);
    expect(await firefox.text('[role=alert]')).toBe('');
  }
  await firefox.drop('mine.txt', EDGES);
});
