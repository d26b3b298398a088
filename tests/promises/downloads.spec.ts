import { expect, test } from '../browser/lesson-page';
import { hold, keysOf } from './listing';

/** Programs find a column by its name or by its place. */
function columnsOf(name: string, csv: Buffer) {
  const [header] = String(csv).trim().split('\r\n');
  return header.split(',').map((column, at) => `${name}: column ${at + 1} is ${column}`);
}

test('the keys and columns of the page’s downloads', async ({ lesson, page }) => {
  const lines = [];
  for (const suite of ['graph&graph=karate', 'index', 'dynamic']) {
    await page.goto('about:blank');
    await page.goto(`#/bench?size=smoke&suite=${suite}`);
    await lesson.button('Run').click();
    await expect(page.getByRole('heading', { name: /^Results/ })).toBeVisible({ timeout: 100_000 });
    const report = keysOf(JSON.parse(String(await lesson.download('JSON'))), 'benchmark JSON: ');
    // Whether two lines cross depends on the clock. The command's listing holds that key.
    lines.push(...report.filter((line) => !line.includes('.crossing ')));
    lines.push(...columnsOf('benchmark CSV', await lesson.download('CSV')));
  }

  const sources = {
    'generated operations': 'a b\nb c\nc a\n',
    'an operations file': 'I a b\nQ a b\n',
    'a timed edge list': 'source,target,time\na,b,1\nb,c,2\n',
  };
  for (const [source, content] of Object.entries(sources)) {
    await page.goto('about:blank');
    await lesson.open('#/dynamic?v=1');
    await lesson.drop({ 'mine.txt': content });
    await expect(page).toHaveURL(/graph=~/);
    await page.keyboard.press('Escape');
    await lesson.button('All queries').click();
    const csv = await lesson.download('Download the answers as CSV');
    lines.push(...columnsOf(`answers to ${source}`, csv));
  }
  for (const [property, lists] of Object.entries({
    '2-edge': ['bridges', 'components'],
    '2-vertex': ['cut nodes', 'blocks'],
    '3-edge': ['weak points'],
  })) {
    await lesson.open(`#/dynamic?graph=dynamic-rings&mode=split&property=${property}`);
    for (const list of lists)
      lines.push(...columnsOf(list, await lesson.download(`Download the ${list} as CSV`)));
  }
  await page.goto('#/k2/practise');
  lines.push(...columnsOf('results of tasks', await lesson.download('Results as CSV')));
  hold('downloads', lines);
});
