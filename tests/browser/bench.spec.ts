import { expect, test, type LessonPage } from './lesson-page';

async function run(lesson: LessonPage, address: string) {
  await lesson.page.goto(address);
  await lesson.button('Run').click();
  await expect(lesson.page.getByRole('heading', { name: /^Results/ })).toBeVisible({
    timeout: 100_000,
  });
  await lesson.settled();
}

test('a lesson leads to its quick suite, which draws, concludes and downloads', async ({
  lesson,
  page,
}) => {
  await lesson.open('#/dynamic');
  await page.getByRole('link', { name: 'Benchmark', exact: true }).click();
  await expect(page.getByRole('combobox', { name: 'Size' })).toHaveValue('quick');
  await run(lesson, page.url());
  await expect(lesson.narration).toContainText('At n = 10,000 and t = 5n');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(lesson.panel('Published figures')).toContainText('another machine');

  const chart = lesson.panel('By size of graph');
  await expect(chart.getByRole('img')).toContainText('Nodes, n');
  await expect(chart.getByRole('list', { name: 'Legend' })).toContainText('Recompute');
  const svg = page.waitForEvent('download');
  await chart.getByRole('button', { name: 'SVG' }).click();
  expect((await svg).suggestedFilename()).toBe('By-size-of-graph.svg');
  await chart.getByRole('button', { name: 'Table' }).click();
  await expect(chart.getByRole('row')).toHaveCount(1 + 2 * 9);

  const report = JSON.parse(String(await lesson.download('JSON')));
  expect(report).toMatchObject({ suite: 'dynamic', size: 'quick', complete: true });
  expect(report.platform).toContain('Chrome');
  const lines = String(await lesson.download('CSV'))
    .trim()
    .split('\r\n');
  expect(lines[0]).toMatch(/^chart,series,label,.*,platform,date$/);
  expect(lines).toHaveLength(1 + report.charts.flatMap(({ points }) => points).length);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`my graph is compared, and survives a reload, in ${colorScheme}`, async ({
    lesson,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('#/bench?size=smoke');
    await expect(lesson.graphButton).toContainText('Web graph');
    await lesson.drop({ '=mine.txt': 'a b\nb c\nc a\nc d' });
    await expect(page).toHaveURL(/graph=~/);
    await page.reload();
    await run(lesson, page.url());
    await expect(page.getByRole('heading', { name: 'Results for =mine.txt' })).toBeVisible();
    const verdict = lesson.panel('Verdict');
    await expect(verdict).toContainText('Nothing here is worth it for one graph this small');
    await expect(verdict.getByRole('listitem').first()).toContainText(
      /Smallest\s+Adjacency matrix\s*4.00 bits per edge, 18 times smaller than plain arrays/,
    );
    await expect(verdict.getByRole('listitem')).toHaveCount(5);
    await expect(lesson.panel('Successors')).toContainText('best trade-offs');
    await lesson.panel('Space').getByRole('button', { name: 'Table' }).click();
    await expect(page.getByRole('row', { name: /Adjacency matrix/ })).toContainText('4');
    await lesson.expectAccessible();
    expect(String(await lesson.download('CSV'))).toContain(",'=mine.txt,");
  });
}

test('the path searches race on the open graph', async ({ lesson, page }) => {
  await page.goto('#/bench?suite=paths&size=smoke&graph=paths-eleven');
  await page.getByRole('switch', { name: 'On my graph' }).check();
  await expect(lesson.graphButton).toContainText('22 nodes');
  await lesson.button('Run').click();
  await expect(lesson.narration).toContainText(/Of the “No” queries, .* \d+%/);
  await expect(lesson.panel('Who wins each “No”')).toContainText('Its own paths');
});

test('a cancel keeps the results so far, and the next run works', async ({ lesson, page }) => {
  await page.goto('#/bench?suite=index&size=full');
  await lesson.button('Run').click();
  await expect(page.getByText('The usual settings…')).toBeVisible();
  await lesson.button('Cancel').click();
  await expect(page.getByRole('heading', { name: /^Stopped early/ })).toBeVisible();
  await expect(lesson.panel('Blocks')).toContainText('Not measured');
  await run(lesson, '#/bench?suite=index&size=smoke');
  await expect(lesson.panel('Method')).toContainText('browser’s own files');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a wrong answer is shown as a failure', async ({ lesson, page }) => {
  // The engine's own test gives it a method that errs; here such a result reaches the page.
  await page.route('**/worker*.js', async (route) => {
    const spoil = `{
      const post = MessagePort.prototype.postMessage;
      MessagePort.prototype.postMessage = function (event, ...rest) {
        if (event.point?.series === 'k = 3' && event.chart === 2) event.point.outcome = 'wrong';
        post.call(this, event, ...rest);
      };
    }`;
    const body = spoil + (await (await route.fetch()).text());
    await route.fulfill({ contentType: 'text/javascript', body });
  });
  await run(lesson, '#/bench?suite=k2&size=smoke');
  await expect(page.getByRole('alert')).toContainText('2 results came with a wrong answer');
  await expect(page.getByRole('alert')).toContainText('Links: k = 3, 50');
  await expect(lesson.panel('Links')).toContainText('wrong answer');
});
