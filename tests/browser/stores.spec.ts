import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, LessonPage, test } from './lesson-page';

/** A small file of far more paths than a test has time to add, a flush at a time. */
function endless() {
  return gzipSync('a b c d\ne f\n'.repeat(1e6));
}

const GML =
  'graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]';

const rows = (lesson: LessonPage, name: string) =>
  lesson.page.getByRole('group', { name, exact: true });

async function storeExample(lesson: LessonPage) {
  await lesson.open('#/index?v=1');
  await lesson.button('Stored').click();
  await lesson.button('Store the open paths').click();
  await lesson.button('Store 4 paths').click();
  const row = rows(lesson, 'Four paths, four blocks');
  await expect(row).toContainText('4 paths · 11 nodes');
  return row;
}

async function add(lesson: LessonPage, files: Record<string, string | Uint8Array>) {
  await lesson.drop(files);
  await lesson.page.getByRole('combobox', { name: 'Into' }).selectOption({ index: 1 });
  await lesson.button(/^Add \d/).click();
}

/** Runs a script at the start of every worker. */
function inWorkers({ page }: LessonPage, script: string) {
  return page.route('**/worker*.js', async (route) => {
    const body = `{${script}}${await (await route.fetch()).text()}`;
    await route.fulfill({ contentType: 'text/javascript', body });
  });
}

test('a graph file is shown as paths first, waits for a yes, and can be undone', async ({
  lesson,
  page,
}) => {
  const row = await storeExample(lesson);
  const dialog = page.getByRole('dialog');
  await lesson.drop({ 'three.gml': GML });
  await expect(dialog).toContainText('This is a graph (GML)');
  await expect(dialog.getByRole('list', { name: 'Paths to store' })).toHaveText(/^[123→\s]+$/);
  await lesson.expectAccessible();
  await lesson.button('Store nothing').click();
  await expect(lesson.button('Delete')).toHaveCount(1);

  await add(lesson, { 'three.gml': GML });
  await expect(row).toContainText(/[67] paths · 11 nodes/);
  await page.reload();
  await lesson.button(/^Undo adding [23] paths/).click();
  await expect(row).toContainText('4 paths · 11 nodes · 33 pairs');
  await expect(lesson.button(/^Undo/)).toHaveCount(0);

  await lesson.drop({ 'ops.txt': 'I a b\nQ a b' });
  await expect(page.getByRole('alert')).toContainText('found a list of insertions');
  await lesson.drop({ 'photo.png': Buffer.from('89504e470d0a1a0a', 'hex') });
  await expect(page.getByRole('alert')).toContainText('found a PNG image');
});

test('rows that may be paths or weighted edges are put to the user', async ({ lesson, page }) => {
  await lesson.open('#/index?mode=stored');
  await lesson.drop({ 'rows.txt': '1 2 70\n2 3 80' });
  await expect(page.getByRole('dialog')).toContainText(/1 → 2 → 70.*may also be an edge list/s);
  await page.getByRole('combobox', { name: 'Read as' }).selectOption('edges');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['1 → 2 → 3']);
  await lesson.button('Store 1 path').click();
  await expect(rows(lesson, 'rows')).toContainText('1 path · 3 nodes');
});

test('an undo never takes back another tab’s change', async ({ lesson, page, context }) => {
  const row = await storeExample(lesson);
  await add(lesson, { 'more.txt': '8 11' });
  await expect(row).toContainText('5 paths');
  const other = new LessonPage(await context.newPage());
  await other.open('#/index?mode=stored');
  await add(other, { 'one.txt': 'a b', 'two.txt': 'b c' });
  await expect(other.button('Undo adding 2 paths')).toBeVisible();
  await lesson.button('Undo adding 1 path').click();
  await expect(page.getByRole('alert')).toContainText('Another tab has changed it');
  await expect(row).toContainText('7 paths');
});

const FULL_DISKS = {
  'a short write':
    'room = room > 0 ? 0 : -1; return room < 0 ? 0 : write.call(this, bytes.subarray(0, 9), at)',
  'a count that is an error code': 'return 2 ** 32 - 8',
  NS_ERROR_FAILURE: `throw { name: 'NS_ERROR_FAILURE' }`,
  QuotaExceededError: `throw new DOMException('', 'QuotaExceededError')`,
};

for (const [sign, fault] of Object.entries(FULL_DISKS)) {
  test(`a full disk that shows as ${sign} is named, and changes nothing`, async ({
    lesson,
    page,
  }) => {
    const row = await storeExample(lesson);
    const store = await lesson.download('Download');
    await inWorkers(
      lesson,
      `const { prototype } = FileSystemSyncAccessHandle, { write } = prototype;
       let [writes, room] = [0, 1];
       prototype.write = function (bytes, at) {
         if (writes++ < 1) return write.call(this, bytes, at);
         ${fault};
       };`,
    );
    await page.reload();
    await expect(row).toBeVisible();
    await lesson.drop({ 'copy.gfstore': store });
    await expect(page.getByRole('alert')).toContainText(/copy.gfstore.*storage is full/);
    await add(lesson, { 'more.txt': '8 11' });
    await expect(page.getByRole('alert')).toContainText(/more.txt.*storage is full/);
    await expect(row).toContainText('4 paths');
    await expect(lesson.button('Delete')).toHaveCount(1);
  });
}

test('a collection survives a reload, grows by a drop, and comes back from a download', async ({
  lesson,
  page,
}) => {
  const row = await storeExample(lesson);
  await add(lesson, { 'more.txt': '8 2 11 12\n8 11\n' });
  await expect(row).toContainText('6 paths · 13 nodes');
  await lesson.drop({ 'bad.txt': '1,2,3\n4,,5\n' });
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await lesson.expectAccessible();

  await page.reload();
  await lesson.button('Stored').click();
  await lesson.button('Remove').click();
  const numbers = page.getByRole('textbox', { name: 'Path numbers' });
  await numbers.fill('1 9');
  await expect(page.getByRole('dialog')).toContainText('no path 9');
  await numbers.fill('0 2');
  await lesson.button('Remove these').click();
  await lesson.button('Undo removing 2 paths').click();
  await expect(row).toContainText('6 paths · 13 nodes');
  await lesson.button('Remove').click();
  await numbers.fill('1');
  await expect(page.getByRole('list', { name: 'Paths to remove' })).toHaveText('9 → 4 → 3 → 6');
  await lesson.button('Remove these').click();
  await expect(row).toContainText('5 paths');
  const download = page.waitForEvent('download');
  await lesson.button('Download').click();
  const bytes = readFileSync(await (await download).path());
  await lesson.button('Delete').click();
  await lesson.button('Delete for good').click();
  await expect(row).toHaveCount(0);

  await lesson.drop({ 'newer.gfstore': Buffer.from(bytes).fill(9, 16, 17) });
  await expect(page.getByRole('alert')).toContainText('newer format version 9');
  await lesson.open('#/k2?v=1');
  await lesson.drop({ 'back.gfstore': bytes });
  await expect(rows(lesson, 'back')).toContainText('5 paths · 13 nodes');
  await expect(rows(lesson, 'newer')).toHaveCount(0);
});

test('a second tab is told that a store is in use, and a cancel leaves it as it was', async ({
  lesson,
  context,
}) => {
  const row = await storeExample(lesson);
  const other = new LessonPage(await context.newPage());
  await other.open('#/index?v=1');
  await lesson.page.getByRole('slider', { name: 'Blocks' }).fill('0');
  const chooser = lesson.page.waitForEvent('filechooser');
  await lesson.button('Add file').click();
  await (await chooser).setFiles({ name: 'long.txt.gz', mimeType: '', buffer: endless() });
  await lesson.button('Add 2,000,000 paths').click();
  await expect(lesson.page.getByRole('progressbar', { name: 'Adding to' })).toBeVisible();
  await other.button('Stored').click();
  await expect(other.panel('Stored collections')).toContainText('Another tab is using it');
  await lesson.button('Cancel').click();
  await lesson.button('P-Index').click();
  await expect(lesson.panel('Pool')).toBeVisible();
  await lesson.button('Stored').click();
  await expect(lesson.page.locator('[data-settling]')).toHaveCount(0);
  await expect(row).toContainText('4 paths · 11 nodes');
});

test('without private files, collections are kept in memory and the page says so', async ({
  lesson,
}) => {
  await inWorkers(lesson, 'delete StorageManager.prototype.getDirectory');
  const row = await storeExample(lesson);
  await expect(lesson.panel('Stored collections')).toContainText('kept in memory');
  await add(lesson, { 'more.txt': '8 2 11 12\n' });
  await expect(row).toContainText('5 paths');
  await lesson.button('Undo adding 1 path').click();
  await expect(row).toContainText('4 paths');
});

test('a collection is built, reloaded and searched, reading only some lists', async ({
  lesson,
  page,
}) => {
  await storeExample(lesson);
  await page.reload();
  await lesson.button('Stored').click();
  await lesson.button('Search').click();
  await expect(page.getByRole('heading', { name: 'Read from the store' })).toBeVisible();
  await expect(lesson.figure('P-Index lists')).toHaveText(/^[2-9] of 11$/);
  await expect(lesson.figure('paths')).toHaveText(/^[1-4] of 4$/);
  await lesson.finish();
  await expect(page.getByText(/The store’s answer: a path of \d nodes/)).toBeVisible();
  await expect(page.getByText('has changed since')).toHaveCount(0);
  await lesson.expectAccessible();
  for (const option of ['more', 'pfs-h'])
    await page.getByRole('combobox', { name: 'Method' }).selectOption(option);
  await expect(page.getByText(/reads the H-Index, which/)).toBeVisible();
  await expect(page.getByText(/again with “Keep the H-Index”/)).toBeVisible();
});

test('a collection keeps its H-Index through changes, and pfs-h reads it', async ({
  lesson,
  page,
}) => {
  await lesson.open('#/index?mode=stored');
  await lesson.drop({ 'lines.txt': 'a b c\nc d e f' });
  await page.getByRole('switch', { name: 'Keep the H-Index' }).check();
  await lesson.expectAccessible();
  await lesson.button('Store 2 paths').click();
  const row = rows(lesson, 'lines');
  await expect(row).toContainText('1 H-Index entry');
  await add(lesson, { 'more.txt': 'x d y\nz' });
  await expect(row).toContainText('3 H-Index entries');
  await page.reload();
  await lesson.button('Undo adding 2 paths').click();
  await expect(row).toContainText('1 H-Index entry');

  await lesson.button('Search').click();
  for (const option of ['more', 'pfs-h'])
    await page.getByRole('combobox', { name: 'Method' }).selectOption(option);
  await expect(lesson.figure('H-Index lists')).toHaveText('1');
  await lesson.finish();
  await expect(page.getByText(/The store’s answer: a path of \d nodes/)).toBeVisible();
});
