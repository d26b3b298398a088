import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from './chromium';

/** Serves the built site, and runs `work` on a page at this address. */
export async function inBrowser<T>(
  address: string,
  work: (page: Page) => Promise<T>,
  flags: string[] = [],
): Promise<T> {
  const server = spawn('node', ['dist/cli/graphfold.js', '--no-open', '--port', '0']);
  try {
    const [printed] = (await once(server.stdout, 'data')) as [Buffer];
    // A temporary profile, since a private window keeps its files in another process's memory.
    const browser = await chromium.launchPersistentContext('', {
      ...launchOptions,
      args: [...launchOptions.args, ...flags],
      viewport: { width: 1280, height: 720 },
    });
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(300_000);
      await page.goto(`${/http\S+/.exec(String(printed))?.[0]}${address}`);
      return await work(page);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
  }
}
