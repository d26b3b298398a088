// The four properties, and “What would split it?”.
import { readFileSync } from 'node:fs';
import { GuideSection, openGuide } from './guide-page';
import { expect, test, type LessonPage } from './lesson-page';

const ask = (lesson: LessonPage, property: string) =>
  lesson.page.getByLabel('Are they joined').selectOption(property);

test('blocks become a forest, which is pruned, redrawn and spliced', async ({ lesson }) => {
  await lesson.open('#/dynamic?graph=dynamic-rings&mode=one');
  await ask(lesson, '2-vertex');
  const small = lesson.panel('Equivalent graph');
  const stepTo = async (narration: string) => {
    while (!(await lesson.narration.innerText()).includes(narration))
      await lesson.button('Next step').click();
  };
  await expect(lesson.narration).toContainText('no node on the way');
  await stepTo('finds 6 blocks');
  await stepTo('block-cut forest');
  await expect(small.locator('.amid')).toHaveCount(6);
  await lesson.expectAccessible();
  await stepTo('redrawn');
  await expect(small.locator('.amid')).toHaveCount(0);
  await stepTo('spliced out');
  await stepTo('No: only a single edge is left between A and M');
  await expect(small.locator('.edge')).toHaveCount(1);
  await expect(lesson.panel('Real graph').locator('.node[data-tone=result] title')).toHaveText('C');
  await lesson.expectNoScrolling();
});

test('a yes to two failing lines shows three paths', async ({ lesson }) => {
  await lesson.open('#/dynamic?graph=dynamic-rings&property=3-edge');
  await lesson.button('2: query A and D').click();
  for (const [series, edges] of [1, 2, 2].entries())
    await expect(lesson.panel('Real graph').locator(`[data-series="${series}"]`)).toHaveCount(
      edges,
    );
});

test('a plain graph opens on what would split it, and can be made to fail', async ({
  lesson,
  page,
}) => {
  await lesson.open('#/dynamic?v=1');
  await lesson.drop({ 'mine.edges': 'A B\nB C\nC A\nC D\nD E\nE F\nF G\nG D\nG =H\n' });
  await expect(lesson.narration).toContainText('2 bridges');
  await page.keyboard.press('Escape');
  await expect(lesson.panel('Bridges').locator('[aria-pressed]')).toHaveText([
    /C–D\s*3/,
    /G–=H\s*1/,
  ]);
  expect(String(await lesson.download('Download the bridges as CSV'))).toContain(
    "C,D,3\r\nG,'=H,1",
  );
  await lesson.expectAccessible();
  await lesson.expectNoScrolling();

  const graph = lesson.panel('Graph');
  const click = (name: string) => graph.locator('.node', { hasText: name }).click();
  await click('D');
  await expect(lesson.narration).toContainText('3 nodes (A, B and C) are cut off');
  await expect(graph.locator('.node[data-tone=waiting]')).toHaveCount(3);
  await expect(page).toHaveURL(/fail=3/);
  await lesson.button('Mend all').click();

  await ask(lesson, '2-vertex');
  await expect(lesson.narration).toContainText('3 cut nodes');
  await lesson.button('Next step').click();
  await expect(lesson.narration).toContainText('Weak point 1 of 3: without D');
  await page.getByRole('switch', { name: 'Pick a pair' }).check();
  await expect(lesson.narration).toContainText('passes the cut node C');
  await click('E');
  await expect(lesson.narration).toContainText('Are E and =H');
  await click('G');
  await expect(lesson.narration).toContainText('Yes: the paths');
});

test('a graph too large to draw still has its lists and witnesses', async ({ lesson, page }) => {
  await lesson.open('#/dynamic?graph=uniform.20000.1.1&mode=split&property=3-edge');
  await lesson.panel('Weak points').locator('[aria-pressed]').first().click();
  await expect(lesson.narration).toContainText('the graph splits');
  await page.getByRole('switch', { name: 'Pick a pair' }).check();
  await expect(lesson.panel('Graph').locator('.node[data-tone=current]')).toHaveCount(2);
});

test('the guide goes further, to all four questions', async ({ lesson, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openGuide(lesson, '#/dynamic/learn?section=questions');
  const section = (id: string) => new GuideSection(page.locator(`#${id}`));
  await section('questions').shows('2 nodes and 0 lines');
  await ask(lesson, '2-vertex');
  await section('questions').shows('10 nodes and 10 lines');
  for (const id of ['blocks', 'cactus']) {
    await section(id).slide('end');
    await section(id).shows('stands in for all the permanent edges');
  }
  await section('blocks').answer('lack two separate routes', /^Right/);
  await section('search').slide(8);
  await section('search').shows('the low link of E is now 3');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await lesson.expectAccessible();
});

for (const task of [7, 8])
  test(`task ${task} is solved by clicking in its picture`, async ({ lesson, page }) => {
    const lines = readFileSync('tests/fixtures/tasks-v2/dynamic.jsonl', 'utf8').split('\n');
    await page.goto(`#/dynamic/practise?seed=7&task=${task}&v=2`);
    await expect(page.locator('.node').first()).toBeVisible();
    await lesson.settled();
    for (const pick of JSON.parse(lines[task - 1]).solution) {
      const thing =
        pick.length === 1
          ? page.locator('.node', { hasText: pick })
          : page.locator(`[data-edge="${[...pick].join(' ')}"]`);
      const { x, y, width, height } = await thing.boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    }
    await lesson.button('Check').click();
    await expect(page.getByRole('main')).toContainText('Right.');
  });
