import { readFileSync } from 'node:fs';
import { expect, LessonPage, test, tooLargeForALink } from './lesson-page';
import { loadRecords, recordKeys } from './records';

async function openLarge(lesson: LessonPage, name: string, edges: number) {
  await lesson.drop({ [name]: tooLargeForALink(edges) });
  await expect(lesson.graphButton).toContainText(name);
  await expect(lesson.page).toHaveURL(/graph=local/);
  await lesson.settled();
}

async function recents(lesson: LessonPage) {
  await lesson.page.keyboard.press('Escape');
  await lesson.button('Open a recent graph').click();
  await expect(lesson.panel('Recent graphs')).toBeVisible();
  await lesson.settled();
  return lesson.panel('Recent graphs');
}

const linkIn = (fixture: string) =>
  /local\.\w+/.exec(readFileSync(`tests/fixtures/${fixture}`, 'utf8'))[0];

test('each tab keeps its own graph, and the list finds and deletes each', async ({
  lesson,
  page,
  context,
}) => {
  const other = new LessonPage(await context.newPage());
  await Promise.all([lesson.open('#/k2?v=1'), other.open('#/refs')]);
  await openLarge(lesson, 'first.txt', 6000);
  await openLarge(other, 'second.txt', 6001);
  // A tab notes its visit some time after it shows the graph, so each waits for that in turn.
  const list = lesson.panel('Recent graphs');
  const expectListed = (rows: RegExp[]) =>
    expect(async () => {
      await recents(lesson);
      await expect(list.getByRole('link')).toHaveText(rows, { timeout: 1000 });
    }).toPass({ timeout: 30_000 });
  await page.reload();
  await expect(lesson.graphButton).toContainText(/first\.txt.*6,000 edges/s);
  await expectListed([/first\.txt/, /second\.txt/]);
  await other.page.reload();
  await expect(other.graphButton).toContainText(/second\.txt.*6,001 edges/s);
  await openLarge(other, 'second.txt', 6001);
  await expectListed([/second\.txt/, /first\.txt.*6,000 edges/]);

  await lesson.expectAccessible();
  await lesson.button('Delete second.txt').click();
  await lesson.button('Bring second.txt back').click();
  await lesson.button('Delete first.txt').click();
  const first = page.url();
  await list.getByRole('link', { name: 'second.txt' }).click();
  await expect(lesson.graphButton).toContainText('second.txt');
  await expect(list).toBeHidden();
  await page.getByRole('switch', { name: 'Directed' }).click();
  await expectListed([/undirected/, /second\.txt/]);

  await other.page.goto(first);
  await expect(other.page.getByRole('alert')).toContainText('this browser does not keep it');
});

test('a series of edits takes one place, and samples take none', async ({ lesson, page }) => {
  await lesson.open('#/k2?graph=karate');
  await lesson.drop({ 'small.txt': 'a b\nb c' });
  await lesson.graphMenu('Edit the graph');
  for (const nodes of [4, 5, 6]) {
    const before = page.url();
    await lesson.button('Add a node').click();
    await expect(lesson.graphButton).toContainText(`${nodes} nodes`);
    await expect(page).not.toHaveURL(before);
  }
  await expect((await recents(lesson)).getByRole('link')).toHaveText([
    /small\.txt \(edited\).*6 nodes/,
    /small\.txt.*3 nodes/,
  ]);
  expect(await recordKeys(page)).toHaveLength(4);
});

for (const fixture of ['last-v1.json', 'recent-v1.json']) {
  test(`the graph in ${fixture} opens by its link, with its file`, async ({ lesson, page }) => {
    await loadRecords(page, fixture);
    await lesson.open(`./#/k2?v=1&graph=${linkIn(fixture)}`);
    await expect(lesson.graphButton).toContainText(/ferries\.csv.*3 nodes · 3 edges/s);
    await expect(lesson.panel('Graph')).toContainText('港');
    await expect((await recents(lesson)).getByRole('link')).toHaveText([/ferries\.csv/]);
    expect(await recordKeys(page)).not.toContain('last');
    await page.reload();
    await lesson.graphMenu('How it was read');
    await page.getByRole('switch', { name: 'Header' }).click();
    await expect(lesson.graphButton).toContainText('5 nodes · 4 edges');
  });
}

test('the first release’s graph still opens where there is no room to move it', async ({
  lesson,
  page,
}) => {
  await loadRecords(page, 'last-v1.json');
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await lesson.open(`./#/k2?graph=${linkIn('last-v1.json')}`);
  await expect(lesson.graphButton).toContainText('ferries.csv');
  expect(await recordKeys(page)).toEqual(['last']);
});

test('a browser that refuses Blobs, as Safari’s private windows do, keeps graph and file', async ({
  lesson,
  page,
}) => {
  await page.addInitScript(() => {
    const hasBlob = (value) =>
      value instanceof Blob ||
      (value instanceof Object && !ArrayBuffer.isView(value) && Object.values(value).some(hasBlob));
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (hasBlob(value)) throw new DOMException('Error preparing Blob/File data', 'UnknownError');
      return put.call(this, value, key);
    };
  });
  await lesson.open('#/k2?v=1');
  await openLarge(lesson, 'mine.txt', 6000);
  await page.reload();
  await lesson.graphMenu('How it was read');
  await expect(lesson.panel('How the file was read')).toContainText('6,000 edges');
});

for (const [name, words] of [
  ['QuotaExceededError', 'storage is full'],
  ['NS_ERROR_FILE_NO_DEVICE_SPACE', 'storage is full'],
  ['SecurityError', 'does not let the page store'],
]) {
  test(`${name} is said in plain words, and the graph stays open`, async ({ lesson, page }) => {
    await page.addInitScript((name) => {
      IDBObjectStore.prototype.put = () => {
        throw { name };
      };
    }, name);
    await lesson.open('#/k2?v=1');
    await openLarge(lesson, 'mine.txt', 6000);
    await expect(page.getByRole('alert')).toContainText(
      new RegExp(`not survive a reload.*${words}`),
    );
  });
}

test('persistent storage is asked for once, when the user has stored something', async ({
  lesson,
  page,
}) => {
  await page.addInitScript(() => {
    globalThis.asked = 0;
    StorageManager.prototype.persist = async () => (globalThis.asked++, false);
  });
  await lesson.open(readFileSync('tests/fixtures/link-v1.txt', 'utf8').trim());
  await recents(lesson);
  expect(await page.evaluate('asked')).toBe(0);
  await page.keyboard.press('Escape');
  await openLarge(lesson, 'first.txt', 6000);
  await openLarge(lesson, 'second.txt', 6001);
  await expect(await recents(lesson)).toContainText('has not promised to keep them');
  expect(await page.evaluate('asked')).toBe(1);
});

test('benchmark results survive another page, a reload and a later run', async ({
  lesson,
  page,
}) => {
  const results = page.getByRole('heading', { name: /^Results/ });
  await page.goto('#/bench?suite=k2&size=smoke');
  await lesson.button('Run').click();
  await expect(results).toBeVisible();
  await lesson.settled();
  const report = await lesson.download('JSON');
  for (const name of ['References', 'Benchmarks'])
    await page.getByRole('navigation').getByRole('link', { name }).click();
  await expect(results).toBeVisible();
  await page.reload();
  expect(String(await lesson.download('JSON'))).toBe(String(report));

  await page.getByRole('combobox', { name: 'Size' }).selectOption('full');
  await lesson.button('Run').click();
  await expect(page.getByRole('heading', { name: /^So far/ })).toBeVisible();
  await expect(lesson.button('JSON')).toBeVisible();
  await expect.poll(() => recordKeys(page)).toHaveLength(2);
  await page.reload();
  await expect(page.getByRole('heading', { name: /^Stopped early/ })).toBeVisible();
  await page.getByRole('combobox', { name: 'Show the run of' }).selectOption({ index: 1 });
  expect(String(await lesson.download('JSON'))).toBe(String(report));
});

test('a benchmark run of version 1 still opens', async ({ lesson, page }) => {
  await loadRecords(page, 'benchmark-v1.json');
  await page.goto('./#/bench');
  await expect(page.getByRole('heading', { name: /^Results for ferries\.csv/ })).toBeVisible();
  await expect(lesson.panel('Space').getByRole('img')).toContainText('Adjacency');
});
