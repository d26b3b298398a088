import { expect, test, type LessonPage } from './lesson-page';

test.beforeEach(({ lesson }) => lesson.open('#/k2?v=1'));

async function cell(
  lesson: LessonPage,
  row: number,
  column: number,
  side = 8,
): Promise<[number, number]> {
  const { x, y, width } = await lesson.panel('Matrix').getByRole('application').boundingBox();
  return [x + ((column + 0.5) * width) / side, y + ((row + 0.5) * width) / side];
}

async function expectBits(lesson: LessonPage, t: string, l: string) {
  const string = (name: string) => lesson.page.getByRole('img', { name: `${name} from position` });
  await expect(string('T')).toHaveAccessibleName(new RegExp(`: ${t.replaceAll(' ', '')}$`));
  await expect(string('L')).toHaveAccessibleName(new RegExp(`: ${l.replaceAll(' ', '')}$`));
}

test('builds the worked example, and follows k', async ({ page, lesson }) => {
  await lesson.finish();
  await expectBits(lesson, '1010 1110 1000', '0100 1010 0100 0100');
  await expect(lesson.figure('k²-tree')).toHaveText('24.8');
  await page.getByLabel('k', { exact: true }).selectOption('3');
  await expectBits(lesson, '100100000', '011001010 000010000');
  await expect(lesson.figure('k²-tree')).toHaveText('24.6');
});

test('a small graph is told its size with the usual rank step', async ({ page, lesson }) => {
  await expect(page.getByText('With the usual X = 256, the tree takes 12.')).toBeVisible();
  await lesson.open('#/k2?rankStep=256');
  await expect(lesson.figure('k²-tree')).toHaveText('12');
  await expect(page.getByText('dense directory')).toHaveCount(0);
});

test('bits are drawn whole where they fit, and counted where not', async ({ page, lesson }) => {
  const l = page.getByRole('img', { name: 'L from position' });
  await lesson.open('#/k2?graph=k2-site&step=end');
  await expect(l).toHaveAccessibleName(/: [01]{32}$/);
  await expect(l).not.toContainText('more');
  await lesson.open('#/k2?graph=karate&step=end');
  await expect(l).toContainText(/\d+ more/);
});

test('says which build is shown', async ({ lesson }) => {
  await expect(lesson.narration).toContainText('Press Play to watch.');
  await lesson.expectNoScrolling();
  await lesson.open('#/k2?graph=rust-docs');
  await expect(lesson.narration).toContainText('built by sorting');
});

test('a full block drops out', async ({ page, lesson }) => {
  await lesson.chooseSample('A clique in a corner');
  await expect(lesson.graphButton).toContainText('17 edges');
  await page.getByRole('combobox', { name: 'Variant' }).selectOption('Compress ones');
  await expect(lesson.slider).toHaveAttribute('max', '22');
  await lesson.finish();
  await expectBits(lesson, '1001 1000 0000', '0100');
});

test('a click on a cell asks for a link, with the rank arithmetic', async ({ page, lesson }) => {
  await lesson.finish();
  await page.mouse.click(...(await cell(lesson, 2, 1)));
  await expect(lesson.narration).toContainText('Is there an edge 2 → 1?');
  await lesson.slider.fill('4');
  await expect(page.getByRole('group', { name: 'Rank arithmetic' })).toHaveText(
    /rank₁\(T, 6\) =\s*directory\[1\]\s*\+\s*ones in\s*111\s*= 2 \+ 3 = 5\s*children at 5 × 4 = 20/,
  );
  await lesson.finish();
  await expect(lesson.narration).toContainText('Yes, there is an edge 2 → 1.');
});

test('rows, columns and rectangles ask the other queries', async ({ page, lesson }) => {
  await lesson.finish();
  const [x, y] = await cell(lesson, 0, 1);
  const [left, top] = await cell(lesson, -0.8, -0.8);
  const answer = async (question: string, expected: string) => {
    await expect(lesson.narration).toContainText(question);
    await lesson.finish();
    await expect(lesson.narration).toContainText(expected);
  };
  await page.mouse.click(left, y);
  await answer('Which nodes does 0', '0 has 2 successors: 1 and 2.');
  await page.mouse.click(x, top);
  await answer('Which nodes link to 1', '1 has 3 predecessors: 0, 2 and 4.');
  await page.mouse.move(...(await cell(lesson, 1, 1)));
  await page.mouse.down();
  await page.mouse.move(...(await cell(lesson, 3, 2)));
  await page.mouse.up();
  await answer('rows 1 to 3 and columns 1 to 2', 'holds 2 edges: 1 → 2 and 2 → 1.');
  await lesson.button('Any link').click();
  await answer('Is there any edge in rows 1 to 3', 'Yes, the range holds an edge.');
});

test('the matrix works by keyboard', async ({ page, lesson }) => {
  await lesson.button('Edit').focus();
  for (const key of ['Tab', 'ArrowDown', 'Shift+ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect(lesson.narration).toContainText('row 1 and columns 0 to 1');
});

test('flipping a cell changes the graph and the tree', async ({ page, lesson }) => {
  await lesson.button('Edit').click();
  await page.mouse.click(...(await cell(lesson, 4, 1)));
  await expect(lesson.graphButton).toContainText('5 nodes · 4 edges');
  await expectBits(lesson, '1000 1110', '0100 1010 0100');
});

test('pointing at a cell lights its edge and its path', async ({ page, lesson }) => {
  await lesson.finish();
  await page.mouse.move(...(await cell(lesson, 4, 1)));
  await expect(lesson.panel('Graph').locator('.edge.linked')).toHaveCount(1);
  await expect(lesson.panel('Bits').locator('.linked')).toHaveCount(3);
  await expect(lesson.panel('Tree').locator('g.linked')).toHaveCount(3);
});

test('names complete, and a wrong one gets the nearest', async ({ page, lesson }) => {
  await lesson.chooseSample('US flight routes');
  await expect(lesson.graphButton).toContainText('305 nodes');
  await lesson.button('Successors').click();
  const field = page.getByRole('combobox', { name: 'Successors of' });
  await field.fill('ABEX');
  await expect(page.getByRole('alert')).toContainText('No node is called “ABEX”');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText('ABE');
  await field.fill('ack');
  await field.press('Enter');
  await expect(lesson.narration).toContainText('Which nodes does ACK link to?');
  await lesson.finish();
  await expect(lesson.narration).toContainText('ACK has 2 successors');
});

test('a large graph builds by levels, zooms to cells, and folds a long query', async ({
  page,
  lesson,
}) => {
  await lesson.chooseSample('Path', { nodes: 50_000, degree: 1 });
  await expect(lesson.slider).toHaveAttribute('max', '19');
  await lesson.slider.fill('17');
  await expect(lesson.narration).toContainText('Level 16 is made of single cells');
  await lesson.settled();
  await expect(page.locator('[data-axis=row]')).toContainText('25000');
  const inked = await page
    .getByRole('application')
    .locator('canvas')
    .last()
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length / (data.length / 4);
    });
  // Two diagonals in a window of 32×32 cells.
  expect(inked).toBeCloseTo(62 / 1024, 2);

  await lesson.button('Range').click();
  for (const [name, node] of Object.entries({
    'First row': '0',
    'First column': '0',
    'Last row': '49999',
    'Last column': '49999',
  })) {
    await page.getByRole('combobox', { name }).fill(node);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('listbox')).toHaveCount(0);
  }
  await expect(lesson.narration).toContainText('rows 0 to 49999 and columns 0 to 49999');
  await expect(lesson.panel('Player')).toContainText('folded into coarser ones');
  await lesson.finish();
  await expect(lesson.figure('found')).toHaveText('99,998');
});
