import { expect, test } from './lesson-page';

test('a click changes the question, and the lists answer it', async ({ lesson }) => {
  await lesson.open('#/reach?graph=reach-hub&from=0&to=11&step=end');
  await expect(lesson.narration).toContainText('No, A does not reach L');
  await lesson.panel('Graph').locator('.node', { hasText: 'K' }).click();
  await expect(lesson.narration).toContainText('Yes, A reaches K: the lists share a landmark');
  await expect(lesson.panel('Index').getByRole('group', { name: /^In list of K/ })).toContainText(
    'F',
  );
  await lesson.expectAccessible();
  await lesson.expectNoScrolling();
});

test('a cycle is contracted, and comes apart again going back', async ({ lesson }) => {
  await lesson.open('#/reach?mode=build&method=intervals');
  const nodes = lesson.panel('Graph').locator('[data-anchor^=node]');
  await lesson.button('Next step').click();
  await expect(nodes).toHaveCount(9);
  await lesson.slider.fill('0');
  await expect(nodes).toHaveCount(11);
});

test('a lock file is asked about by name', async ({ lesson, page }) => {
  const entry = (name: string, ...uses: string[]) =>
    `[[package]]\nname = "${name}"\nversion = "1.0.0"\ndependencies = ${JSON.stringify(uses)}\n`;
  await lesson.open('#/reach');
  await lesson.drop({
    'Cargo.lock': [
      'version = 4\n',
      entry('app', 'lib'),
      entry('lib', 'leaf'),
      entry('leaf'),
      entry('tool', 'leaf'),
    ].join('\n'),
  });
  await expect(lesson.narration).toContainText('from app@1.0.0 to tool@1.0.0');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Second node' }).fill('leaf');
  await expect(page.getByRole('option', { name: /leaf/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(lesson.narration).toContainText('to leaf@1.0.0');
  await lesson.finish();
  await expect(lesson.narration).toContainText('Yes, app@1.0.0 reaches leaf@1.0.0');
});

test('a graph too large to draw is asked and compared, with its refusal', async ({
  lesson,
  page,
}) => {
  await lesson.open('#/reach?graph=web.20000.5.1&step=end');
  await expect(lesson.narration).toContainText('where a plain search takes');
  await lesson.button('Compare').click();
  await expect(
    page.getByRole('img', { name: /^Size against time.*Landmark labels/ }),
  ).toBeVisible();
  await lesson.slider.fill('3');
  await expect(lesson.narration).toContainText('limit of 1,000 nodes');
  await lesson.expectAccessible();
});
