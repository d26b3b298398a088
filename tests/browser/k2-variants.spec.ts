// Two-bit leaves, several matrices and the raster. Their runs are played in `runs.test.ts`.
import { readFileSync } from 'node:fs';
import { GuideSection, openGuide } from './guide-page';
import { expect, test } from './lesson-page';

test('two-bit leaves show C and all three sizes', async ({ page, lesson }) => {
  await lesson.open('#/k2?graph=k2-clique&ones=true&step=end');
  await page.getByRole('combobox', { name: 'Variant' }).selectOption('Two-bit leaves');
  await expect(page.getByRole('img', { name: 'C from position' })).toHaveAccessibleName(
    /: 001000$/,
  );
  await expect(page.getByRole('group', { name: 'Bits of each variant' })).toContainText(
    /Plain\s*32\s*Compress ones\s*16\s*Two-bit leaves\s*18/,
  );
  await expect(page).not.toHaveURL(/ones=/);
});

test('a variant with no full block says so, and leads to a sample with one', async ({
  page,
  lesson,
}) => {
  await lesson.open('#/k2?variant=ones');
  await expect(lesson.narration).toContainText('no full block');
  await page.getByRole('link', { name: 'A clique in a corner' }).click();
  await expect(lesson.figure('Compress ones')).toHaveText('16');
});

test('dropped files become matrices, which a link keeps', async ({ page, lesson, browser }) => {
  await lesson.open('#/k2?v=1');
  await lesson.drop({ 'may.txt': 'a b\nb c', 'june.txt': '<graphml><graph' });
  await expect(page.getByRole('alert')).toContainText('june.txt');
  await lesson.drop({ 'may.txt': 'a b\nb c', 'june.txt': 'b c\nb d' });
  await expect(lesson.narration).toContainText('saves no bits');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Matrix shown' }).selectOption('june.txt');
  await lesson.button('Successors').click();
  await expect(page).toHaveURL(/mode=successors/);
  await lesson.finish();
  await expect(lesson.narration).toContainText('In “june.txt”: b has 2 successors: c and d.');
  await lesson.button('Which matrices').click();
  await expect(page).toHaveURL(/mode=which/);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${page.url()}&step=end`);
  await expect(elsewhere.getByRole('status')).toContainText('b → c is in “may.txt” and “june.txt”');
  await elsewhere.close();
});

test('a link with several matrices from an earlier release opens', async ({ lesson }) => {
  await lesson.open(readFileSync('tests/fixtures/link-matrices-v1.txt', 'utf8').trim());
  await expect(lesson.narration).toContainText('quay → mill is in “bus.txt” and “train.txt”');
});

test('a dropped grid is searched while its range is dragged', async ({ page, lesson }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await lesson.open('#/k2');
  expect(fetched.join()).not.toMatch(/compact_bg/);
  await lesson.open('#/refs');
  await lesson.drop({ 'hill.asc': 'ncols 3\nnrows 2\nNODATA_value -1\n1 1 2\n1 -1 5\n' });
  await expect(lesson.narration).toContainText('2 rows of 3 cells');
  await lesson.drop({ 'ragged.csv': '1,2\n3' });
  await expect(page.getByRole('alert')).toContainText('Line 2: expected 2 cells');
  await lesson.button('Find cells').click();
  // The two handles share a track, so this one is dragged as a user would.
  const { x, y, width, height } = await page.getByLabel('Lowest value').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x, y + height / 2, { steps: 4 });
  await expect(lesson.narration).toContainText('5 cells have a value from 1 to 5');
  await page.mouse.up();
  await page.getByRole('slider', { name: 'Highest value' }).fill('1');
  await expect(lesson.figure('cells taken')).toHaveText('4');
  await lesson.expectAccessible();
  await lesson.expectNoScrolling();

  await expect(page).toHaveURL(/high=2/);
  await page.reload();
  await expect(page.getByText('This grid is no longer open')).toBeVisible();
});

test('each variant’s toy answers a poke', async ({ page, lesson }) => {
  await openGuide(lesson, '#/k2/learn?section=colours');
  const [colours, matrices, raster] = ['colours', 'matrices', 'raster'].map(
    (id) => new GuideSection(page.locator(`#${id}`)),
  );
  await colours.shows('they win');
  await colours.slide('end');
  await colours.shows('they lose');
  await matrices.shows('Quay → Mill is in Bus and Train');
  await matrices.clickCell(7, 7, 8);
  await matrices.shows('is in no matrix');
  await raster.slide(0);
  await raster.shows('The search read 1 block,');
  await raster.press('Noise');
  await raster.slide('end');
  await raster.shows(/The search read [\d,]{6} blocks/);
  await raster.toy.getByRole('link').click();
  await expect(lesson.narration).toContainText('a value from 70 to 70');
});
