import { readdirSync, readFileSync } from 'node:fs';
import { expect, LessonPage, test } from './lesson-page';

const LESSONS = readdirSync('web/lessons', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '=1+1',
  '"quoted", too',
  '港',
  '</svg><script>alert(1)</script>',
];

/** A stage may shorten a name, and need not show every node. */
const SHOWN_NAME = /<img|<\/s/;

async function shareLink(lesson: LessonPage, name = 'Link') {
  await lesson.button('Share').click();
  const link = await lesson.page.getByRole('textbox', { name }).inputValue();
  await lesson.button('Close').click();
  return link;
}

// The player does this alike for all lessons, and predictions.test.ts holds each one's questions.
for (const name of ['k2', 'paths']) {
  test(`${name}: a wrong prediction gets a reason, a hint and then the step`, async ({
    page,
    lesson,
  }) => {
    await lesson.open(`#/${name}`);
    const choices = page.getByRole('group', { name: 'Your prediction' }).getByRole('button');
    const labelsOf = () => choices.locator('span').allTextContents();
    const player = page.getByRole('region', { name: 'Player' });
    async function answer(labels: string[]) {
      await lesson.button('First step').click();
      await page.getByRole('switch', { name: 'Predict' }).uncheck();
      await page.getByRole('switch', { name: 'Predict' }).check();
      await lesson.button('Next question').click();
      await expect(lesson.narration).toContainText('Predict:');
      await expect(lesson.litLine).toHaveCount(0);
      const offered = await labelsOf();
      for (const label of labels) await page.keyboard.press('abcdefghi'[offered.indexOf(label)]);
      if (await lesson.button('Check').isVisible()) await lesson.button('Check').click();
    }
    await answer([]);
    const offered = await labelsOf();
    await answer(offered.slice(0, 1));
    await expect(player).toContainText(/Not yet|✓/);
    if ((await lesson.narration.innerText()).includes('✓')) await answer(offered.slice(1, 2));

    await expect(player).toContainText(/Not yet\. \S/);
    await expect(player.getByRole('link', { name: 'Read it in the guide' })).toHaveAttribute(
      'href',
      new RegExp(`^#/${name}/learn\\?section=`),
    );
    await expect(lesson.button('Show the step')).toHaveCount(0);
    await lesson.button('Hint').click();
    await expect(player).toContainText(/Hint: \S/);
    await lesson.expectAccessible();
    await lesson.button('Show the step').click();
    await expect(player).toContainText('0 right');
    const told = /^The answer is: (.+?)\. /.exec(await lesson.narration.innerText())[1];

    await answer(offered.includes(told) ? [told] : told.split(/, | and /));
    await expect(lesson.narration).toContainText(`✓ Right: ${told}.`);
    await expect(player).toContainText('1 right');
  });
}

for (const name of LESSONS) {
  test(`${name}: a link gives the same frame in a fresh browser`, async ({ browser, lesson }) => {
    await lesson.open(`#/${name}`);
    await lesson.drop({ 'mine.txt': 'a b\nb c\nc a\nc d\nd e\ne c\na d\nb d\ne f\nf g\ng h\n' });
    await expect(lesson.graphButton).toContainText('mine.txt');
    await lesson.settled();
    await lesson.slider.fill('3');
    const other = new LessonPage(await browser.newPage());
    await other.open(await shareLink(lesson));
    await expect(other.slider).toHaveValue('3');
    await expect(other.narration).toHaveText(await lesson.narration.innerText());
    // Each browser measures its own times.
    const stageOf = async ({ page }: LessonPage) =>
      (await page.locator('.stage').textContent())
        .replace(/[\d.]+ [nµm]s/g, '')
        .replace(/\s+/g, ' ');
    await expect.poll(() => stageOf(other)).toBe(await stageOf(lesson));
    await other.page.close();
  });

  test(`${name}: axe-core finds nothing in either theme, and it fits the screen`, async ({
    page,
    lesson,
  }) => {
    await lesson.open(`#/${name}?step=4&predict=1`);
    await lesson.expectAccessible();
    await lesson.expectNoScrolling();
    await page.emulateMedia({ colorScheme: 'dark' });
    await lesson.button('Next question').click();
    await lesson.expectAccessible();
    await page.setViewportSize({ width: 390, height: 844 });
    await expect(lesson.button('Play')).toBeInViewport();
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test(`${name}: names stay text, in the page and in its SVG`, async ({ page, lesson }) => {
    await lesson.open(`#/${name}`);
    const links = HOSTILE.flatMap((source, at) =>
      [1, 2].map((step) => ({ source, target: HOSTILE[(at + step) % HOSTILE.length] })),
    );
    await lesson.drop({ 'names.json': JSON.stringify({ links }) });
    await expect(lesson.graphButton).toContainText('5 nodes');
    await lesson.settled();
    for (const step of ['2', await lesson.slider.getAttribute('max')]) {
      await lesson.slider.fill(step);
      await expect(page.locator('body img, body script:not([type])')).toHaveCount(0);
    }
    await expect(page.locator('.stage')).toContainText(SHOWN_NAME);
    await lesson.button('Export').click();
    const svg = String(await lesson.download('Save as SVG'));
    const parsed = await page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
      return [
        picture.querySelectorAll('parsererror, script, img, foreignObject').length,
        picture.documentElement.textContent,
      ];
    }, svg);
    expect(parsed).toEqual([0, expect.stringMatching(SHOWN_NAME)]);
  });

  test(`${name}: the things to try set the stage up`, async ({ page, lesson }) => {
    await lesson.open(`#/${name}`);
    for (const at of [0, 1, 2]) {
      const before = await lesson.narration.innerText();
      await lesson.button('How it works').click();
      await page.getByRole('dialog').locator('li a[href^="#/"]').nth(at).click();
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await expect(lesson.narration).not.toHaveText(before);
      await lesson.settled();
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  });
}

test('a choice can be made in the picture, and only a first try scores', async ({
  page,
  lesson,
}) => {
  await lesson.open('#/k2?mode=link&row=2&column=1&predict=1');
  await lesson.button('Next step').click();
  const markers = page.locator('.marker');
  await expect(markers).toHaveCount(4);
  const onBit = async (bit: number) => {
    const box = await page.locator(`[data-anchor="bit ${bit}"]`).first().boundingBox();
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  };
  await onBit(1);
  await expect(page.getByText('Bit 1 stands for the top-right 4×4 block')).toBeVisible();
  await expect(markers).toHaveCount(3);
  await onBit(0);
  await expect(lesson.narration).toContainText('✓ Right: Bit 0.');
  await lesson.button('Next step').click();
  await expect(page.getByRole('region', { name: 'Tree' })).toContainText('Hidden until you answer');
  await expect(page.getByRole('region', { name: 'Tree' }).getByRole('img')).toHaveCount(0);
  await page
    .getByRole('group', { name: 'Your prediction' })
    .getByRole('button', { name: '4', exact: true })
    .click();
  await lesson.finish();
  await expect(lesson.narration).toContainText('Your score: 1 of 5 at the first try.');
  await page.getByRole('link', { name: 'More in Practise' }).click();
  await expect(page.getByRole('region', { name: 'Task' })).toBeVisible();
});

test('Back and Forward go through settings, graphs and lessons', async ({ page, lesson }) => {
  await lesson.open('#/k2?v=1');
  await page.getByLabel('k', { exact: true }).selectOption('3');
  await expect(page).toHaveURL(/k=3/);
  await lesson.chooseSample('Four nodes');
  await expect(page).toHaveURL(/k2-four/);
  await page.goBack();
  await expect(lesson.graphButton).toContainText('Worked example');
  await page.goBack();
  await expect(page.getByLabel('k', { exact: true })).toHaveValue('2');
  await page.goForward();
  await page.goForward();
  await expect(lesson.graphButton).toContainText('Four nodes');
  await page.getByRole('navigation').getByRole('link').nth(1).click();
  await expect(page).toHaveURL(/#\/(?!k2).*k2-four/);
});

test('a damaged, oversized or newer link gives a message and the lesson as it starts', async ({
  page,
  lesson,
}) => {
  const faults = {
    'graph=~AAAA': 'damaged',
    [`graph=~${'A'.repeat(70_000)}`]: 'too long',
    'v=99': 'newer',
    'k=99': 'value for k',
    'mode=link&row=77': 'value for row',
    'graph=local.x': 'workspace file',
  };
  for (const [parameters, words] of Object.entries(faults)) {
    await lesson.open(`#/k2?${parameters}`);
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(lesson.narration).toContainText('A graph’s matrix is mostly zeros');
  }
});

test('a link that was copied with the end of its sentence opens', async ({ lesson, page }) => {
  await lesson.open(`${readFileSync('tests/fixtures/link-v1.txt', 'utf8').trim()}).`);
  await expect(lesson.narration).toContainText('Quay has 2 successors');
  await lesson.open('#/refs,');
  await expect(page).toHaveURL(/#\/refs\?v=/);
});

test('a workspace file opens at its step', async ({ browser, lesson }) => {
  await lesson.open('#/k2?graph=karate&k=3&step=9');
  await lesson.button('Share').click();
  const other = new LessonPage(await browser.newPage());
  await other.page.goto(lesson.page.url().replace(/#.*/, ''));
  await other.drop({ 'karate.graphfold': await lesson.download('Save the workspace') });
  await expect(other.narration).toHaveText(await lesson.narration.innerText());
  await other.page.close();
});

test('links and workspaces of version 1 still open', async ({ lesson }) => {
  await lesson.open(readFileSync('tests/fixtures/link-v1.txt', 'utf8').trim());
  await expect(lesson.narration).toContainText('Quay has 2 successors: Old Mill and 港.');
  await lesson.open('#/k2?graph=web.40.3.7&step=end');
  await expect(lesson.narration).toContainText('T has 252 bits, L 280');
  await lesson.drop({ 'old.graphfold': readFileSync('tests/fixtures/workspace-v1.graphfold') });
  await expect(lesson.narration).toContainText('Quay has 2 successors: Old Mill and 港.');
});

test('an embedded lesson shows the stage and player alone, for its steps', async ({
  page,
  lesson,
}) => {
  await lesson.open('#/k2?step=3');
  const snippet = await shareLink(lesson, 'Snippet');
  await page.route('/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: snippet }),
  );
  await page.goto('course.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('slider', { name: 'Step', exact: true })).toHaveAttribute(
    'min',
    '3',
  );
  await expect(frame.getByRole('region', { name: 'Matrix' })).toBeVisible();
  await expect(
    frame.getByRole('navigation').or(frame.getByRole('list', { name: 'Pseudocode' })),
  ).toHaveCount(0);
});

test('presenting leaves stage and narration, and a clicker steps', async ({ page, lesson }) => {
  await lesson.open('#/k2?v=1');
  await lesson.button('Present').click();
  await expect(page.getByRole('navigation').or(lesson.slider)).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(lesson.narration).toContainText('padded with zeros');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('Escape');
  await expect(lesson.slider).toHaveValue('0');
});

test('a term explains itself on focus', async ({ page, lesson }) => {
  await lesson.open('#/k2?step=40');
  await lesson.narration.getByText('directory').focus();
  await expect(page.getByRole('tooltip')).toContainText('Running counts');
});

test('exports a picture, a video and a worksheet', async ({ page, lesson }) => {
  await lesson.open('#/k2?step=1');
  await lesson.button('Export').click();
  expect((await lesson.download('Save as PNG')).readUInt32BE(16)).toBeGreaterThan(1800);
  const seconds = await page.evaluate(
    async (bytes) => {
      const video = Object.assign(document.createElement('video'), {
        src: URL.createObjectURL(new Blob([Uint8Array.from(bytes)])),
      });
      await new Promise((resolve) => (video.onloadedmetadata = video.onerror = resolve));
      return video.duration;
    },
    [...(await lesson.download('Save the video'))],
  );
  expect(seconds).toBeGreaterThan(4);
  await page.getByRole('switch', { name: 'Worksheet' }).check();
  await page.getByRole('textbox', { name: 'Steps' }).fill('3-4');
  const [questions, answers] = String(await lesson.download('Save the handout')).split(
    '<h1>Answers',
  );
  expect(questions).toContain('has been cut. Which 4 bits does it get?');
  expect(questions).not.toContain('drops out');
  expect(answers).toContain('drops out');
  await expect(lesson.slider).toHaveValue('1');
});
