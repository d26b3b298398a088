import { expect, test } from './lesson-page';

test('the ranking follows an edit, a shuffle and another graph', async ({ lesson, page }) => {
  await lesson.open('#/compress?graph=compress-shapes');
  const rows = page.getByRole('table', { name: 'Ranking' }).getByRole('row');
  await expect(rows).toHaveCount(10);
  await expect(rows.nth(1)).toContainText(/^Patterns.*smaller.*[nµ]s/);
  await expect(rows.last()).toContainText('larger');
  await lesson.expectAccessible();
  await lesson.expectNoScrolling();

  const before = await rows.nth(1).getByRole('cell').first().innerText();
  await lesson
    .panel('Matrix')
    .getByRole('application')
    .click({ position: { x: 3, y: 3 } });
  await expect(rows.nth(1).getByRole('cell').first()).not.toHaveText(before);
  await page.getByRole('combobox', { name: 'Order' }).selectOption('Random');
  await expect(rows.nth(1)).not.toContainText('Patterns');
  await page.getByRole('link', { name: 'Two camps' }).click();
  await expect(rows.nth(1)).toContainText('Summary');

  await lesson.button('Summary').click();
  await expect(lesson.narration).toContainText('each node is a supernode of its own');
  await lesson.finish();
  await expect(lesson.narration).toContainText('into 2 supernodes');
});

test('a click on a row decodes that list', async ({ lesson }) => {
  await lesson.open('#/compress?graph=compress-tree&mode=decode&method=chunks');
  await lesson
    .panel('Matrix')
    .getByRole('application')
    .click({ position: { x: 3, y: 3 } });
  await expect(lesson.narration).toContainText('Where does node 0 lead?');
  await lesson.finish();
  await expect(lesson.narration).toContainText('Node 0 leads to 1');
  await lesson.expectAccessible();
});

test('a long contest shows its progress, and can be cancelled', async ({ lesson, page }) => {
  await page.goto('#/compress?graph=web.300000.10.1');
  await expect(page.getByText('Running all eight methods')).toBeVisible();
  await lesson.button('Cancel').click();
  await expect(lesson.button('Run again')).toBeVisible();
});
