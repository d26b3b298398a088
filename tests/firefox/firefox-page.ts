// An ordinary Firefox, driven by WebDriver BiDi. Playwright drives only a Firefox of its own making.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, type Page } from 'puppeteer-core';
import { afterAll, expect, test as base } from 'vitest';

const port = process.env.TEST_PORT ?? '4781';
const SITE = `http://127.0.0.1:${port}/`;
const downloads = mkdtempSync(join(tmpdir(), 'graphfold-'));

const browser = await launch({
  browser: 'firefox',
  executablePath: process.env.FIREFOX,
  defaultViewport: { width: 1280, height: 720 },
  extraPrefsFirefox: {
    'ui.prefersReducedMotion': 1,
    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
    'pdfjs.disabled': true,
  },
});
const server = spawn('node', ['dist/cli/graphfold.js', '--no-open', '--port', port]);
afterAll(async () => {
  server.kill();
  await browser.close();
  rmSync(downloads, { recursive: true });
});
await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });

export const NARRATION = '[role=status]';
export const STEP = 'input[type=range][aria-label=Step]';
export const GRAPH = '[title="Choose a graph"]';

export class FirefoxPage {
  constructor(readonly page: Page) {}

  /** Loads the page afresh, and waits until `ready` has some text. */
  async open(address: string, ready = NARRATION) {
    await this.page.goto('about:blank');
    await this.page.goto(new URL(address, SITE).href);
    await this.shows(ready, /\S/);
    await this.settled();
  }

  /** That of all matching elements. */
  text(selector: string) {
    return this.page.$$eval(selector, (all) => all.map((it) => it.textContent).join('\n'));
  }

  async shows(selector: string, text: string | RegExp, timeout?: number) {
    await expect.poll(() => this.text(selector), timeout ? { timeout } : {}).toMatch(text);
  }

  value(selector: string) {
    return this.page.$eval(selector, (field) => field.value);
  }

  async settled() {
    await this.page.waitForFunction(() => !document.querySelector('[data-settling], progress'));
  }

  /** Clicks, with the mouse, the button that has this label or text. */
  async press(name: string) {
    const isNamed = (name: string) =>
      [...document.querySelectorAll('button:enabled, [role=button]')].find(
        (it) =>
          (it.ariaLabel ?? it.textContent).replace(/\s+/g, ' ').trim() === name &&
          it.checkVisibility(),
      );
    await (await this.page.waitForFunction(isNamed, {}, name)).click();
  }

  async slide(selector: string, key: 'Home' | 'End') {
    await this.page.focus(selector);
    await this.page.keyboard.press(key);
    await this.settled();
  }

  async drop(name: string, content: string | Buffer) {
    await this.page.evaluate(
      (name, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
        document.body.dispatchEvent(event);
      },
      name,
      [...Buffer.from(content)],
    );
    await this.shows(GRAPH, name);
    await this.settled();
  }

  /** Presses a button and gives the file that it saves. */
  async download(button: string) {
    await this.press(button);
    // Firefox makes an empty file first, and moves a `.part` over it when that is whole.
    const saved = () => readdirSync(downloads).filter((name) => !name.endsWith('.part'));
    const bytes = () => Buffer.concat(saved().map((name) => readFileSync(join(downloads, name))));
    await expect.poll(() => bytes().length).toBeGreaterThan(0);
    const file = bytes();
    for (const name of saved()) rmSync(join(downloads, name));
    return file;
  }
}

/** Each test has empty storage, and fails on an uncaught error or a complaint in the page. */
export const test = base.extend<{ firefox: FirefoxPage }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  async firefox({}, use) {
    const context = await browser.createBrowserContext();
    const [firefox, errors] = [new FirefoxPage(await context.newPage()), []];
    firefox.page.on('pageerror', (error) => errors.push(error.message));
    await use(firefox);
    const complaint = await firefox.text('[role=alert]');
    await context.close();
    expect([errors, complaint]).toEqual([[], '']);
  },
});
