import { readFileSync } from 'node:fs';
import { expect, test, type LessonPage } from './lesson-page';

const nodes = (lesson: LessonPage) =>
  lesson.panel('Equivalent graph').locator('[data-anchor^=node]');
const realNode = (lesson: LessonPage, name: string) =>
  lesson.panel('Real graph').locator('.node', { hasText: name });

test.beforeEach(({ lesson }) => lesson.open('#/dynamic?v=1'));

test('the graph melts and is pruned step by step, and grows again going back', async ({
  lesson,
}) => {
  const steps: [narration: string, nodes: number][] = [
    ['all of time', 12],
    ['is permanent', 12],
    ['active nodes', 12],
    ['finds 8 bridges', 12],
    ['melts into one node', 10],
    ['2 inactive leaves', 10],
    ['(D) is spliced out', 8],
    ['equivalent graph, of 7 nodes', 7],
  ];
  for (const [narration, count] of steps) {
    await lesson.button('Next step').click();
    await expect(lesson.narration).toContainText(narration);
    await expect(nodes(lesson)).toHaveCount(count);
  }
  await expect(
    lesson.page.getByRole('group', { name: 'Representatives', exact: true }),
  ).toContainText('C→A');
  await lesson.expectNoScrolling();
  await lesson.slider.fill('4');
  await expect(nodes(lesson)).toHaveCount(12);

  await lesson.button('Step into the search').click();
  await expect(lesson.narration).toContainText('starts at A, at discovery time 1');
  await expect(lesson.panel('Equivalent graph')).toContainText('1/1');
  await lesson.finish();
  await expect(lesson.narration).toContainText('10 queries, 5 yes and 5 no');
});

test('a query shows its witness on the real graph', async ({ lesson, page }) => {
  const real = lesson.panel('Real graph');
  await lesson.button('4: query A and F').click();
  await expect(lesson.narration).toContainText('Yes: A and F have melted into one node');
  await expect(real.locator('[data-series="0"]')).toHaveCount(3);
  await expect(real.locator('[data-series="1"]')).toHaveCount(4);
  await lesson.expectAccessible();

  await lesson.button('13: query F and M').click();
  await expect(real.locator('.edge[data-tone=result]')).toHaveAttribute('data-edge', 'J M');
  await lesson.button(/^11: query J and M/).click();
  await expect(lesson.narration).toContainText('no path joins them');
  await lesson.button('Operations 9–16').click();
  await expect(lesson.narration).toContainText('down to operations 9–16');
  await page.emulateMedia({ colorScheme: 'dark' });
  await lesson.button('Edit').click();
  await lesson.expectAccessible();
});

test('operations are made by clicking, and reordered, while nodes stay put', async ({
  lesson,
  page,
}) => {
  const place = await realNode(lesson, 'K').getAttribute('transform');
  await lesson.button('Edit').click();
  await realNode(lesson, 'K').click();
  await realNode(lesson, 'C').click();
  await expect(lesson.button('17: insert K–C')).toBeVisible();
  await page.getByRole('combobox', { name: 'What a click' }).selectOption('Query');
  await realNode(lesson, 'K').click();
  await realNode(lesson, 'A').click();
  await expect(lesson.button('18: query K and A, yes')).toBeVisible();
  await lesson.button('Move the operation earlier').click();
  await expect(lesson.button('17: query K and A, no')).toBeVisible();
  await expect(lesson.button('Move the operation earlier')).toBeFocused();
  await lesson.button(/^17: query/).dragTo(lesson.button(/^18: insert/));
  await expect(lesson.button('18: query K and A, yes')).toBeVisible();
  await lesson.panel('Real graph').locator('[data-edge="H L"]').click();
  await expect(lesson.button('19: delete H–L')).toBeVisible();
  await expect(realNode(lesson, 'K')).toHaveAttribute('transform', place ?? '');
});

test('typed operations are checked, answered and downloaded', async ({ lesson, page }) => {
  await lesson.button('Type operations').click();
  const text = page.getByRole('dialog').getByRole('textbox');
  await text.fill('I a b\nX a b');
  await lesson.button('Apply').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Line 2');
  await text.fill('I =a b\nQ =a b\nI b =a\nQ =a b\nD b c');
  await lesson.button('Apply').click();
  await lesson.button('1 notice on the operations').click();
  await expect(page.getByText('line 5: there is no edge')).toBeVisible();
  await page.keyboard.press('Escape');

  const saved = page.waitForEvent('download');
  await lesson.button('Download the answers as CSV').click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toBe(
    "\ufeffoperation,line,from,to,answer\r\n2,2,'=a,b,no\r\n4,4,'=a,b,yes\r\n",
  );
});

test('an operations file can start from the graph that was open', async ({ lesson, page }) => {
  await lesson.drop({ 'ring.edges': 'a b\nb c\nc a\n' });
  await expect(lesson.graphButton).toContainText('ring.edges');
  await expect(lesson.narration).toContainText('no weak point');
  await lesson.drop({ 'changes.txt': 'Q a b\nD c a\nQ a b\n' });
  await expect(lesson.narration).toContainText('3 operations');
  await page.getByText('Start from ring.edges').click();
  await expect(lesson.button('1 notice on the operations')).toBeHidden();
  await lesson.finish();
  await expect(lesson.narration).toContainText('1 yes and 1 no');
});

test('a long sequence zooms in on one query’s descent', async ({ lesson, page }) => {
  await lesson.chooseSample('Grid', { nodes: 100, degree: 2 });
  await expect(lesson.narration).toContainText('no weak point');
  await lesson.button('All queries').click();
  const count = page.getByRole('spinbutton', { name: 'Random operations' });
  await count.fill('4096');
  await count.press('Enter');
  await expect(lesson.narration).toContainText('4,096 operations');
  await lesson.button('Operations 2,049–2,304').click();
  await expect(lesson.narration).toContainText('down to operations 2,049–2,304');
  await expect(page.getByRole('spinbutton', { name: 'Query number' })).toHaveValue('1025');
  await lesson.button('Operations 2,049–2,112').click();
  await lesson.button('Operations 2,049–2,064').click();
  await expect(lesson.button(/^2,049: /)).toBeVisible();
  await lesson.finish();
  await expect(lesson.narration).toContainText(/2,048 queries.* times as much/);
});
