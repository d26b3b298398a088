import { readFileSync } from 'node:fs';
import { expect, test, type LessonPage } from './lesson-page';

const LIST_OF_27 = '12 20 21 23 30 31 32 33 34 50 91 120 145';

test.beforeEach(({ lesson }) => lesson.open('#/refs'));

function row(lesson: LessonPage, name: string) {
  return lesson.page.getByRole('list', { name, exact: true }).getByRole('listitem');
}

async function stepUntil(lesson: LessonPage, words: string) {
  await lesson.page.evaluate(() => (document.activeElement as HTMLElement).blur());
  for (let left = 200; left > 0; left--) {
    if ((await lesson.narration.textContent())?.includes(words)) break;
    await lesson.page.keyboard.press('ArrowRight');
  }
  await expect(lesson.narration).toContainText(words);
}

async function openChapter(lesson: LessonPage, name: string, panel: string) {
  await lesson.button(name).click();
  await expect(lesson.panel(panel)).toBeVisible();
  await lesson.settled();
}

test('encodes a list stage by stage', async ({ lesson }) => {
  await stepUntil(lesson, '25 wins with');
  await expect(lesson.panel('Candidates')).toContainText('nothing shared');
  await lesson.finish();
  await expect(row(lesson, 'Gaps')).toHaveText('11 0 1 0 0 4 0 0 0 0 15 40 28 24'.split(' '));
  await expect(row(lesson, 'Copy list')).toHaveText([...'110111111']);
  await expect(row(lesson, 'Copy blocks')).toHaveText(['copy 2', 'skip 1', 'copy the rest']);
  await expect(row(lesson, 'Intervals, residuals')).toHaveText(['5 from 30', '145']);
  const words = await lesson.panel('Bits').locator('code').allInnerTexts();
  expect(words.slice(0, 5)).toEqual(['0001111', '01', '011', '011', '1']);
  await expect(lesson.narration).toContainText(
    `takes ${words.join('').length} bits instead of 480`,
  );
  await lesson.expectNoScrolling();
});

test('the limit on depth rules a candidate out', async ({ page, lesson }) => {
  await page.getByRole('combobox', { name: 'List of' }).fill('28');
  await page.keyboard.press('Enter');
  await expect(lesson.narration).toContainText('list of 28');
  await lesson.finish();
  await expect(lesson.button(/^27/)).toContainText('too deep');
  await expect(lesson.panel('List')).toContainText('From 26');
  await page.getByLabel('Max depth').selectOption({ label: 'Any' });
  await expect(lesson.panel('List')).toContainText('From 27');
});

test('similarity drops candidates, and finds and cuts cycles', async ({ lesson }) => {
  await openChapter(lesson, 'Similarity', 'Two steps away');
  await stepUntil(lesson, 'shares only 2');
  await expect(lesson.panel('Two steps away')).toContainText('shares 2: no saving');
  await stepUntil(lesson, 'would never finish');
  await expect(lesson.panel('Decoder')).toContainText('21 needs 25 again');
  await lesson.button('Next step').click();
  await expect(lesson.panel('Decoder')).toContainText('21 is stored in full');
  await lesson.finish();
  await expect(lesson.figure('cycles cut')).toHaveText('2');
  await expect(lesson.narration).toContainText('word model');
});

test('decodes down a chain and back', async ({ lesson }) => {
  await openChapter(lesson, 'Chains', 'Forest');
  await lesson.button('27, depth 3').click();
  await stepUntil(lesson, 'The chain ends here');
  await expect(lesson.panel('Decoding')).toContainText('waits for 26');
  await stepUntil(lesson, 'The copy blocks of 27');
  await expect(row(lesson, 'Neighbours of 27')).toHaveText(LIST_OF_27.split(' ').slice(1));
  await lesson.finish();
  await expect(row(lesson, 'Neighbours of 27')).toHaveText(LIST_OF_27.split(' '));
  await expect(lesson.figure('lists decoded')).toHaveText('4');
});

test('the deepest chain of a large graph is one click away', async ({ page, lesson }) => {
  const edges = Array.from({ length: 8000 }, (_, from) => `${from} 7\n${from} 700\n${from} 7000\n`);
  await lesson.drop({ 'twins.txt': edges.join('') });
  await expect(lesson.graphButton).toContainText('8,000 nodes');
  await page.getByLabel('Max depth').selectOption({ label: 'Any' });
  await openChapter(lesson, 'Chains', 'Forest');
  await lesson.button('Deepest chain').click();
  await expect(lesson.figure('depth')).toHaveText('7,999');
  await lesson.finish();
  await expect(lesson.narration).toContainText('links to 7, 700 and 7000. That took 8,000 lists');
});

test('the trade shows both counts', async ({ page, lesson }) => {
  await openChapter(lesson, 'The trade', 'Space against work');
  await lesson.finish();
  await expect(page.getByRole('img', { name: /Limit 0: .* Limit 3: .* Limit none/ })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Lists by depth. 0: 3, 1: 1, 2: 1' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Real bits' })).toContainText('% smaller');
});

test('every size counts the offsets, and its parts add up', async ({ page, lesson }) => {
  const total = await lesson.figure('Compressed').innerText();
  const note = await page.getByRole('group', { name: 'Bits per edge' }).innerText();
  const [, records, offsets] = /records ([\d.]+), offsets ([\d.]+)/.exec(note) ?? [];
  expect(Number(offsets)).toBeGreaterThan(0);
  expect(Number(records) + Number(offsets)).toBeCloseTo(Number(total), 6);
  await openChapter(lesson, 'The trade', 'Space against work');
  await stepUntil(lesson, `Chains may reach depth 3: ${total} bits per edge`);
  await expect(page.getByRole('img', { name: `Limit 3: ${total} bits` })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Real bits' })).toContainText(total);
});

test('downloaded BV files open again', async ({ page, lesson }) => {
  const size = await lesson.figure('Compressed').innerText();
  await lesson.button('More settings').click();
  const files: Record<string, Uint8Array> = {};
  for (const extension of ['.graph', '.properties']) {
    const download = page.waitForEvent('download');
    await lesson.button(extension).click();
    files[`again${extension}`] = readFileSync(await (await download).path());
  }
  await lesson.drop(files);
  await expect(lesson.graphButton).toContainText(/again.*151 nodes · 67 edges/s);
  await expect(lesson.figure('Compressed')).toHaveText(size);
});

test('a .similar file opens again, with its names or without', async ({ lesson }) => {
  await lesson.open('#/refs?graph=karate&method=similarity');
  await lesson.button('More settings').click();
  const named = await lesson.download('With names');
  const anonymous = await lesson.download('Without names');
  const reading = lesson.panel('How the file was read');
  await lesson.drop({ 'named.similar': named });
  await expect(reading).toContainText('Similar lists: 34 nodes · 78 edges');
  await expect(reading).not.toContainText('holds no names');
  await lesson.drop({ 'anonymous.similar': anonymous });
  await expect(reading).toContainText('holds no names');
});

test('statistics stand beside the saving, and each graph gets a row', async ({ page, lesson }) => {
  const dialog = page.getByRole('dialog', { name: 'Statistics' });
  await page.getByRole('button', { name: /^Statistics/ }).click();
  await expect(dialog.getByRole('row')).toHaveCount(2);
  await page.evaluate(() => (location.hash = '#/refs?graph=karate&method=similarity'));
  await expect(lesson.graphButton).toContainText('34 nodes');
  await page.getByRole('button', { name: /^Statistics/ }).click();
  await expect(dialog).toContainText(/Clustering\s*0\.588/);
  await expect(dialog.getByRole('img', { name: 'the highest is 17' })).toBeVisible();
  await expect(dialog.getByRole('row')).toHaveCount(3);
  await lesson.expectAccessible();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every chapter is accessible in the ${colorScheme} theme`, async ({ page, lesson }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const [chapter, panel] of [
      ['Encode', 'Candidates'],
      ['Similarity', 'Similarity graph'],
      ['Chains', 'Forest'],
      ['The trade', 'Space against work'],
    ] as const) {
      await openChapter(lesson, chapter, panel);
      await lesson.finish();
      await lesson.expectAccessible();
    }
  });
}
