import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { openGuide } from './guide-page';
import { expect, LessonPage, test, tooLargeForALink } from './lesson-page';

const LESSONS = readdirSync('web/lessons', { withFileTypes: true }).filter((entry) =>
  entry.isDirectory(),
);

/** Runs every lesson to its end, its guide and a task, opens a real sample and a workbook, and starts a benchmark. */
async function visitEverything(lesson: LessonPage, site: string, lessons = LESSONS) {
  for (const { name } of lessons) {
    await lesson.open(`${site}#/${name}`);
    await expect(lesson.page).toHaveURL(new RegExp(`#/${name}\\?v=`));
    await lesson.finish();
    await expect(lesson.slider).not.toHaveValue('0');
    await lesson.settled();
    await openGuide(lesson, `${site}#/${name}/learn`);
    await expect(lesson.page.locator('#loses figure')).toBeVisible();
    await lesson.page.goto(`${site}#/${name}/practise`);
    await expect(lesson.panel('Task')).toBeVisible();
    await expect(lesson.page.getByRole('alert')).toHaveCount(0);
  }
  await lesson.open(`${site}#/k2?graph=karate`);
  await expect(lesson.graphButton).toContainText('34 nodes');
  await lesson.drop({ 'ferries.xlsx': readFileSync('tests/fixtures/ferries.xlsx') });
  await expect(lesson.graphButton).toContainText('3 nodes');
  await lesson.page.getByRole('link', { name: 'Benchmarks' }).click();
  await lesson.page.getByRole('combobox', { name: 'Size' }).selectOption('smoke');
  await lesson.page.getByRole('button', { name: /^Run/ }).first().click();
  await expect(lesson.page.locator('main svg[class*=plot]').first()).toBeVisible();
}

test('a whole visit asks for nothing from elsewhere, and could not', async ({
  page,
  context,
  baseURL,
  lesson,
}) => {
  const outside: string[] = [];
  context.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) ||
      request.url().startsWith(baseURL) ||
      outside.push(request.url()),
  );
  await visitEverything(lesson, '');
  expect(outside).toEqual([]);

  // The same test server under another name is another origin.
  const blocked = await page.evaluate(
    (elsewhere) => {
      fetch(elsewhere).catch(() => {});
      return new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
      );
    },
    baseURL.replace('127.0.0.1', 'localhost'),
  );
  expect(blocked).toBe('connect-src');
});

test('the single file works from disk', async ({ lesson }) => {
  await visitEverything(lesson, pathToFileURL('dist/graphfold.html').href);
});

test('a browser without WebAssembly gets a plain message', async ({ page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto('#/k2');
  await expect(page.getByRole('alert')).toContainText('needs WebAssembly');
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  /** Hosts a copy of the site in a sub-folder. */
  async function host() {
    const folder = test.info().outputPath('host/course/graphs');
    cpSync('dist/site', folder, { recursive: true });
    const server = createServer(sirv(test.info().outputPath('host'), { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return {
      site: `http://127.0.0.1:${server.address().port}/course/graphs/`,
      close: () => server.close().closeAllConnections(),
      /** Gives every asset a new name, as a release that changed them all would. */
      release(name: string) {
        const assets = readdirSync(`${folder}/assets`);
        const renamed = (asset: string) => asset.replace(/\.\w+$/, `-${name}$&`);
        for (const file of [...assets.map((asset) => `assets/${asset}`), 'index.html', 'sw.js']) {
          let text = readFileSync(`${folder}/${file}`, 'latin1');
          for (const asset of assets) text = text.replaceAll(asset, renamed(asset));
          text = text
            .replace(/<html( data-release="\w+")? lang/, `<html data-release="${name}" lang`)
            .replace(/(index\.html["'`],\s*revision:\s*["'`])/, `$1${name}`);
          rmSync(`${folder}/${file}`);
          writeFileSync(`${folder}/${file.includes('/') ? renamed(file) : file}`, text, 'latin1');
        }
      },
    };
  }

  const isServed = ({ page }: LessonPage) =>
    expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
      .toBe('activated');
  const lookForUpdate = ({ page }: LessonPage) =>
    page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

  test('the site works from a sub-folder, takes an update on a first visit, and works offline', async ({
    page,
    lesson,
  }) => {
    const { site, close, release } = await host();
    try {
      await lesson.open(`${site}#/k2`);
      await isServed(lesson);
      await expect(lesson.button('Reload')).toHaveCount(0);
      await lesson.drop({ 'mine.txt': tooLargeForALink(6000) });
      await expect(page).toHaveURL(/graph=local/);
      release('next');
      await lookForUpdate(lesson);
      await lesson.button('Reload').click();
      await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
      await expect(lesson.graphButton).toContainText('mine.txt');
    } finally {
      close();
    }
    await page.goto('about:blank');
    await visitEverything(lesson, site);
  });

  test('only the tab that asks is reloaded, and another goes on with its own release', async ({
    page,
    context,
    lesson,
  }) => {
    const { site, close, release } = await host();
    const asker = new LessonPage(await context.newPage());
    try {
      await asker.open(`${site}#/k2`);
      await isServed(asker);
      await lesson.open(`${site}#/k2`);
      for (const name of ['second', 'third']) {
        release(name);
        await lookForUpdate(asker);
        await asker.button('Reload').click();
        await expect(asker.page.locator('html')).toHaveAttribute('data-release', name);
        await isServed(asker);
      }
      // One lesson that this tab has not loaded yet needs its release's files as much as all do.
      await visitEverything(lesson, site, LESSONS.slice(-1));
      await expect(page.locator('html')).not.toHaveAttribute('data-release');

      await lesson.button('Reload').click();
      await expect(page.locator('html')).toHaveAttribute('data-release', 'third');
      await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
    } finally {
      close();
    }
  });
});
