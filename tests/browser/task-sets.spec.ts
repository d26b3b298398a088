// A lecturer's fixed set of tasks: as a link, on paper and in Moodle.
import { readdirSync } from 'node:fs';
import { expect, LessonPage, test } from './lesson-page';
import { pipe } from './renderings';
import { fixtureOf, TaskPage } from './task-page';

const LESSONS = readdirSync('tests/fixtures/tasks-v1').map((file) => file.replace('.jsonl', ''));

async function openSet(lesson: LessonPage, name: string) {
  await new TaskPage(lesson).open(name, 1);
  await lesson.button('Share or print a set').click();
}

test('a link gives the chosen tasks, and only those, in a fresh browser', async ({
  browser,
  lesson,
  page,
}) => {
  await openSet(lesson, 'k2');
  await lesson.expectAccessible();
  for (const at of [0, 2, 3, 4, 5])
    await page
      .getByRole('checkbox', { name: /, easy/ })
      .nth(at)
      .uncheck();
  await page.getByRole('checkbox', { name: 'Write T and L, hard' }).check();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).toMatch(/#\/k2\/practise\?seed=7&set=2,13&v=1$/);

  const task = new TaskPage(new LessonPage(await browser.newPage()));
  await task.lesson.page.goto(link);
  await expect(task.region).toContainText('Task 1 of 2');
  await task.lesson.settled();
  await task.pick(...fixtureOf('k2', 2).solution);
  await task.check();
  await task.region.getByRole('link', { name: 'Next task' }).click();
  await expect(task.region).toContainText('Task 2 of 2, hard');
  await task.lesson.page.close();
});

for (const name of LESSONS) {
  const kinds = name === 'compress' ? 7 : 6;

  test(`${name}: a worksheet has a picture for each task, and the key on a page of its own`, async ({
    lesson,
    page,
  }) => {
    await openSet(lesson, name);
    const html = String(await lesson.download('Save a worksheet'));
    await page.goto('about:blank');
    await page.setContent(html);
    await expect(page.locator('section > svg')).toHaveCount(kinds);
    const pages = String(pipe('pdftotext - -', await page.pdf()))
      .trim()
      .split('\f');
    const key = pages.findIndex((text) => text.includes('Any answer that meets the goal'));
    expect(pages[key].trim()).toMatch(/^Answers/);
    expect(pages.slice(0, key).join('\n')).toMatch(/^6\. /m);
  });

  // https://docs.moodle.org/en/Moodle_XML_format says what each type of question needs.
  test(`${name}: Moodle XML has what each type of question needs`, async ({ lesson, page }) => {
    await openSet(lesson, name);
    const xml = String(await lesson.download('Save as Moodle XML'));
    expect(xml).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>\n<quiz>/);
    const [category, ...questions] = await page.evaluate((xml) => {
      const quiz = new DOMParser().parseFromString(xml, 'application/xml');
      return [...quiz.querySelectorAll('parsererror, quiz > question')].map((question) => {
        const text = (path: string) => question.querySelector(`:scope > ${path}`)?.textContent;
        const answers = (fraction: number) => [
          ...question.querySelectorAll(`answer[fraction="${fraction}"]`),
        ];
        const file = question.querySelector(
          'questiontext[format=html] > file[encoding=base64][path="/"]',
        );
        return {
          type: question.getAttribute('type'),
          path: text('category > text'),
          name: text('name > text'),
          isShown: text('questiontext > text')?.includes(
            `src="@@PLUGINFILE@@/${file.getAttribute('name')}"`,
          ),
          signature: file && atob(file.textContent).slice(1, 4),
          right: answers(100).map((answer) => answer.querySelector('text').textContent),
          reasons: answers(0).map((answer) => answer.querySelector('feedback > text').textContent),
          single: text('single'),
        };
      });
    }, xml);
    expect(category).toMatchObject({
      type: 'category',
      path: expect.stringMatching(/^\$course\$\//),
    });
    expect(questions).toHaveLength(kinds);
    for (const [at, { type, right, reasons, single, ...question }] of questions.entries()) {
      expect(question).toMatchObject({
        name: expect.stringContaining(`task ${at + 1}`),
        isShown: true,
        signature: 'PNG',
      });
      const { kind, solution } = fixtureOf(name, at + 1);
      if (kind === 'design') {
        expect([type, right]).toEqual(['essay', []]);
        continue;
      }
      expect(['shortanswer', 'numerical', 'multichoice']).toContain(type);
      expect(single).toBe(type === 'multichoice' ? 'true' : undefined);
      const letters = (text: string) => [...text.replaceAll(' ', '')].sort();
      expect(letters(right[0])).toEqual(letters(solution.join('')));
      expect(reasons.length).toBeGreaterThan(0);
    }
  });
}
