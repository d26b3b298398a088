// Orders, vocabularies, offsets and fitted codes: in the guides, in Practise, and as saved files.
import { readFileSync } from 'node:fs';
import { openGuide } from './guide-page';
import { expect, test } from './lesson-page';
import { TaskPage } from './task-page';

const ENDINGS = {
  k2: { gathering: /The tree went from/, vocabulary: /vocabularies too, where that pays/ },
  refs: { offsets: /every 16th leaves/, huffman: /called entropy coding/ },
};

for (const [name, sections] of Object.entries(ENDINGS)) {
  test(`${name}: the guide goes further only when asked, and its toys lead to Explore`, async ({
    lesson,
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await openGuide(lesson, `#/${name}/learn`);
    await expect(page.locator('details section')).toHaveCount(0);
    await page.getByText('Go further:').click();
    for (const [id, ending] of Object.entries(sections)) {
      const slider = page.locator(`#${id}`).getByRole('slider');
      await slider.fill((await slider.getAttribute('max')) ?? '');
      await expect(page.locator(`#${id} .step`)).toHaveText(ending);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await lesson.expectAccessible();
    await page
      .locator(`#${Object.keys(sections)[1]}`)
      .getByRole('link', { name: 'Open in Explore' })
      .click();
    await expect(lesson.narration).toContainText(Object.values(sections)[1]);
    await lesson.expectAccessible();
  });

  test(`${name}: the seventh task is marked, and links to its section`, async ({
    lesson,
    page,
  }) => {
    const { solution } = JSON.parse(
      readFileSync(`tests/fixtures/tasks-v2/${name}.jsonl`, 'utf8').split('\n')[6],
    );
    await page.goto(`#/${name}/practise?seed=7&task=7&v=2`);
    for (const [answer, verdict] of [
      [`${+solution[0] + 1}`, 'Not yet.'],
      [solution[0], 'Right.'],
    ]) {
      await new TaskPage(lesson).region.getByRole('textbox').fill(answer);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('main')).toContainText(verdict);
    }
    await openGuide(lesson, `#/${name}/learn?section=${Object.keys(sections)[1]}`);
    await expect(page.locator(`#${Object.keys(sections)[1]}`)).toBeInViewport();
  });
}

test('“My graph” saves a structure, which opens as the same graph', async ({ lesson, page }) => {
  await page.goto('#/bench?graph=karate&suite=graph&size=smoke');
  await page.getByRole('button', { name: /^Run/ }).first().click();
  const save = page.getByRole('button', { name: /^Save “/ });
  await expect(save).toBeVisible({ timeout: 60_000 });
  const [download] = await Promise.all([page.waitForEvent('download'), save.click()]);
  await lesson.open('#/k2?graph=k2-five');
  await lesson.drop({ [download.suggestedFilename()]: readFileSync(await download.path()) });
  await expect(lesson.panel('How the file was read')).toContainText(
    'Saved structure: 34 nodes · 78 edges',
  );
});
