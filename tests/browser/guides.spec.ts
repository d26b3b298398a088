// What holds for every guide. toys.spec.ts pokes each toy.

import { readdirSync, readFileSync } from 'node:fs';
import { GuideSection, openGuide } from './guide-page';
import { expect, test } from './lesson-page';

const LESSONS = readdirSync('web/lessons', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

for (const name of LESSONS) {
  test(`${name}: the guide is short, accessible, and fits a phone and paper`, async ({
    page,
    lesson,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await openGuide(lesson, `#/${name}/learn`);
    const sections = await page.locator('section').evaluateAll((all) =>
      all.map((section) => ({
        words: [...section.querySelectorAll(':scope > :is(p, ol)')].flatMap(({ innerText }) =>
          innerText.split(/\s+/),
        ).length,
        parts: ['h2', 'figure'].map((tag) => section.querySelectorAll(tag).length),
        controls: section.querySelector('.controls')?.childElementCount ?? 0,
      })),
    );
    expect(sections.length).toBeGreaterThanOrEqual(6);
    expect(sections.length).toBeLessThanOrEqual(9);
    for (const { words, parts, controls } of sections) {
      expect(words).toBeLessThanOrEqual(120);
      expect(parts).toEqual([1, 1]);
      expect(controls).toBeLessThanOrEqual(2);
    }
    expect(await page.locator('main').innerText()).not.toMatch(
      /undefined|NaN|\b1 (bit|node|pair|line|stop|link)s\b/,
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await lesson.expectAccessible();
    await page.emulateMedia({ colorScheme: 'dark' });
    await lesson.expectAccessible();

    const links = page.getByRole('link', { name: 'Open in Explore' });
    const addresses = await links.evaluateAll((all) => all.map(({ hash }) => hash));
    await page.emulateMedia({ media: 'print' });
    await expect(links).toHaveCount(0);
    await expect(page.getByRole('banner')).toHaveCount(0);
    await expect(page.getByRole('figure')).toHaveCount(sections.length);
    await page.emulateMedia({ media: 'screen' });
    for (const address of addresses) {
      expect(address).toMatch(new RegExp(`^#/${name}\\?graph=`));
      await page.goto(address);
      await lesson.settled();
      await expect(page).toHaveURL(/\?v=1/);
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  });
}

test('a toy opens its own state in Explore, and Back returns to the guide', async ({
  page,
  lesson,
}) => {
  await openGuide(lesson, '#/k2/learn?section=bits');
  const painting = new GuideSection(page.locator('#bits'));
  await expect(painting.toy).toBeInViewport();
  await painting.clickCell(7, 7, 8);
  await painting.shows('5 links: T has 16 bits and L has 16');
  await lesson.settled();
  await painting.toy.getByRole('link').click();
  await expect(lesson.narration).toContainText('T has 16 bits, L 16');
  await page.goBack();
  await expect(painting.toy).toBeInViewport();
});

test('toys work by keyboard', async ({ page, lesson }) => {
  await openGuide(lesson, '#/dynamic/learn');
  const blackout = new GuideSection(page.locator('#blackout'));
  await page.keyboard.press('Tab');
  await blackout.toy.getByRole('application').focus();
  for (const key of ['/', 'U', 'Enter', 'n', 'Enter']) await page.keyboard.press(key);
  await blackout.shows('Dark: U.');
});

test('the home page is alive, suggests an order, and remembers how far the student is', async ({
  page,
  lesson,
}) => {
  await page.goto('#/');
  const tree = page.getByRole('figure');
  await expect(lesson.figure('Tree so far')).toHaveText('60');
  await lesson.expectAccessible();
  await lesson.expectNoScrolling();
  await tree.getByRole('switch', { name: 'Play' }).check();
  await expect(lesson.figure('Tree so far')).toHaveText(/^\s*(8|12|16|20)$/);

  await page.getByRole('link', { name: 'Start with k²-tree' }).click();
  await page.locator('#rank figure').evaluate((toy) => toy.scrollIntoView({ block: 'center' }));
  await expect.poll(() => page.evaluate(() => localStorage['graphfold.learn'])).toContain('rank');
  await page.goto('about:blank');
  await page.goto('#/');
  await expect(page.getByRole('listitem').first()).toContainText(/[12] of 9 sections read/);
  await page.getByRole('link', { name: 'Go on with k²-tree' }).click();
  await expect(page.locator('#rank h2')).toBeInViewport();
});

test('progress in version 1 is read', async ({ page }) => {
  const record = readFileSync('tests/fixtures/learn-v1.json', 'utf8');
  await page.addInitScript((record) => (localStorage['graphfold.learn'] = record), record);
  await page.goto('#/');
  await expect(page.getByRole('listitem')).toContainText([/Read/, /3 of 9 sections/, /In short/]);
  await expect(page.getByRole('link', { name: 'Go on with References' })).toHaveAttribute(
    'href',
    '#/refs/learn?section=gaps',
  );
});

test('a file that is dropped on a guide opens in Explore, and stays while the guide is read', async ({
  page,
  lesson,
}) => {
  await openGuide(lesson, '#/refs/learn');
  await lesson.drop({ 'three.txt': 'a b\nb c' });
  await expect(lesson.graphButton).toContainText('3 nodes');
  await page.keyboard.press('Escape');
  await lesson.button('Chains').click();
  await expect(page).toHaveURL(/mode=chains/);
  await page.getByRole('link', { name: 'Learn', exact: true }).click();
  await expect(page.locator('#loses figure')).toBeVisible();
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(lesson.graphButton).toContainText('3 nodes');
  await expect(lesson.button('Chains')).toHaveAttribute('aria-pressed', 'true');
});

test('the home page leads straight to a guide’s summary', async ({ page }) => {
  await page.goto('#/');
  await page.getByRole('link', { name: 'Reachability in short' }).click();
  await expect(page.getByRole('heading', { name: 'In short' })).toBeInViewport();
});
