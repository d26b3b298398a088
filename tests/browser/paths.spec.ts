import { GuideSection } from './guide-page';
import { expect, test, type LessonPage } from './lesson-page';

test.beforeEach(({ lesson }) => lesson.open('#/paths?v=1'));

async function watch(lesson: LessonPage, mode: string, opening: string) {
  await lesson.button(mode).click();
  await expect(lesson.narration).toContainText(opening);
}

async function type(lesson: LessonPage, field: string, name: string) {
  const input = lesson.page.getByRole('combobox', { name: field, exact: true });
  await input.fill(name);
  await input.press('Enter');
}

function station(lesson: LessonPage, name: string) {
  return lesson.panel('Map').locator(`.node:has(title:text-is("${name}"))`);
}

test('builds the indexes of the worked example', async ({ lesson }) => {
  await lesson.finish();
  await expect(lesson.narration).toContainText('11 paths hold 29 edges');
  await watch(lesson, 'P-Index', 'The P-Index keeps');
  await lesson.finish();
  await expect(lesson.panel('P-Index')).toContainText(/1\s*p0@0\s*p3@0\s*p4@0\s*p5@0\s*p7@0/);
  await watch(lesson, 'L and H', 'only at a link');
  await lesson.slider.fill('5');
  await expect(lesson.panel('L-Index')).toContainText(/p0\s*1@0\s*2@2\s*3@4\s*4@5\s*12@1/);
  await lesson.finish();
  await expect(lesson.panel('H-Index')).toContainText(/p0\s*2@2→p1@0\s*4@5→p1@1\s*12@1→p8@0/);
  await station(lesson, '1').click();
  await expect(lesson.narration).toContainText('Which nodes follow 1?');
  await lesson.finish();
  await expect(lesson.narration).toContainText('12, 14, 6, 3 and 13');
});

test('a search queues segments, joins, and traces its answer', async ({ lesson }) => {
  await watch(lesson, 'Search', 'from 1 to 20');
  await lesson.slider.fill('3');
  await expect(
    lesson.page.getByRole('group', { name: 'Merge-join' }).locator('[data-tone=current]'),
  ).toHaveText(['p0@0', 'p9@3']);
  await lesson.slider.fill('9');
  await expect(lesson.panel('Queue').getByRole('listitem')).toHaveText([/p0\s*12 2 10/, /p3\s*14/]);
  await lesson.finish();
  await expect(lesson.panel('Answer')).toContainText(/1\s*p3\s*4 edges\s*16\s*p9\s*3 edges\s*20/);

  await station(lesson, '2').click();
  await expect(lesson.narration).toContainText('from 2 to 20');
  await station(lesson, '17').click();
  await expect(lesson.narration).toContainText('from 2 to 17');
  await lesson.finish();
  await expect(lesson.narration).toContainText('no path leads from 2 to 17');
});

test('a limit decides the answer', async ({ page, lesson }) => {
  await watch(lesson, 'Limit', 'at most 6 nodes');
  await lesson.finish();
  await expect(lesson.narration).toContainText('Yes: 1 → 6 → 16 → 18 → 19 → 20');
  await page.getByLabel('Most nodes in the answer').fill('5');
  await page.keyboard.press('Enter');
  await expect(lesson.narration).toContainText('no path of at most 5 nodes');
});

test('a race says when the index loses and when it wins', async ({ lesson }) => {
  await watch(lesson, 'Race', '“Ride whole lines” races “Edge by edge”');
  await lesson.finish();
  await expect(lesson.narration).toContainText('The index loses');
  await expect(lesson.panel('B: Edge by edge')).toContainText('6 nodes with 2 changes');
  await type(lesson, 'To', '17');
  await expect(lesson.narration).toContainText('from 1 to 17');
  await lesson.finish();
  await expect(lesson.narration).toContainText('The index wins');
  await expect(lesson.narration).toContainText('Where there is no path, the index tends to lose');
  await type(lesson, 'From', '2');
  await expect(lesson.narration).toContainText('from 2 to 17');
  await lesson.finish();
  await expect(lesson.narration).toContainText(/index loses. Both answer no.* where a path exists/);
});

test('a large collection refuses its H-Index and goes on searching', async ({ page, lesson }) => {
  // Of uneven lengths, or they would be read as a table of edges.
  const endings = ['', ',on', ',on,out', ',on,out,away'];
  const walks = Array.from(
    { length: 5000 },
    (_, n) => `from${n},via${n % 7},Hub,to${n}${endings[n % 4]}`,
  );
  await lesson.drop({ 'walks.txt': walks.join('\n') });
  await expect(lesson.narration).toContainText('5,000 walks');
  await lesson.button('Dismiss').click();
  await watch(lesson, 'Search', 'Does a path lead');
  await expect(page.getByLabel('Method').getByRole('option')).toHaveCount(4);
  await page.getByLabel('Method').selectOption('More searches…');
  await page.getByLabel('Method').selectOption('Look one change ahead');
  await expect(page.getByText(/H-Index would have [\d,]+ entries/)).toBeVisible();
  await lesson.button('Dismiss').click();
  await page.getByRole('combobox', { name: 'To', exact: true }).fill('Hob');
  await expect(page.getByText('No node is called “Hob”. The nearest names:')).toBeVisible();
  await type(lesson, 'To', 'to42');
  await expect(lesson.narration).toContainText('from from0 to to42');
  await lesson.finish();
  await expect(lesson.panel('Paths touched')).toContainText('to42');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`fits the screen and passes axe in the ${colorScheme} theme`, async ({ page, lesson }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const [mode, opening] of [
      ['Search', 'Does a path'],
      ['Race', 'races'],
    ]) {
      await watch(lesson, mode, opening);
      await lesson.slider.fill('30');
      await lesson.expectAccessible();
      await lesson.expectNoScrolling();
    }
  });
}

test('alternative routes are listed and drawn, and hopeless turns greyed out', async ({
  lesson,
}) => {
  await watch(lesson, 'Routes', 'at most 60% longer');
  await type(lesson, 'To', '8');
  await expect(lesson.narration).toContainText('from 1 to 8');
  await lesson.finish();
  await expect(lesson.panel('Routes')).toContainText(
    /1 › 6 › 7 › 8\s*3 edges.*1 › 3 › 4 › 5 › 8\s*4 edges/s,
  );
  await expect(lesson.panel('Map').locator('.line')).toHaveCount(2);
  await expect(station(lesson, '12')).toHaveAttribute('data-tone', 'removed');
  await lesson.expectAccessible();

  await lesson.page.goto('#/paths/learn?section=near');
  const section = new GuideSection(lesson.page.locator('#near'));
  await section.shows('lists 1 route');
  await section.slide('end');
  await section.shows('lists 3 routes');
});

test('the labels’ no ends a search before it starts', async ({ lesson }) => {
  await watch(lesson, 'Search', 'from 1 to 20');
  await type(lesson, 'From', '5');
  await expect(lesson.narration).toContainText('from 5 to 20');
  await lesson.page.getByRole('switch', { name: 'Ask the labels first' }).check();
  await expect(lesson.panel('Labels')).toBeVisible();
  await lesson.finish();
  await expect(lesson.narration).toContainText('The search never starts');
});
