import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test as base, type Page } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The parts that every lesson has. */
export class LessonPage {
  constructor(readonly page: Page) {}

  get narration() {
    return this.page.getByRole('status');
  }

  get slider() {
    return this.page.getByRole('slider', { name: 'Step', exact: true });
  }

  get graphButton() {
    return this.page.getByTitle('Choose a graph');
  }

  get litLine() {
    return this.page.getByRole('list', { name: 'Pseudocode' }).locator('[aria-current]');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  panel(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** The value beside a label among the counters and figures. */
  figure(label: string) {
    return this.page.locator(`dt:text-is("${label}") + dd`);
  }

  async open(address: string) {
    await this.page.goto(address);
    await expect(this.narration).not.toBeEmpty();
    await this.settled();
  }

  async settled() {
    await expect(this.page.locator('[data-settling], progress')).toHaveCount(0);
  }

  async finish() {
    await this.button('Last step').click();
  }

  /** Drops files, given as name and content, on the page. */
  async drop(files: Record<string, string | Uint8Array>) {
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    const dataTransfer = await this.page.evaluateHandle((encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  async chooseSample(title: string, size?: { nodes: number; degree: number }) {
    await this.graphButton.click();
    const dialog = this.page.getByRole('dialog');
    if (size) {
      await dialog.getByRole('spinbutton', { name: 'Nodes', exact: true }).fill(String(size.nodes));
      await dialog.getByRole('spinbutton', { name: 'Edges per node' }).fill(String(size.degree));
    }
    await dialog.getByText(title, { exact: true }).click();
  }

  async graphMenu(item: string) {
    await this.button('Edit, save or inspect the graph').click();
    await this.page.getByRole('button', { name: item }).click();
  }

  /** Presses a button and gives the file that it saves. */
  async download(button: string | RegExp) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(button).click(),
    ]);
    return readFileSync(await download.path());
  }

  async expectAccessible() {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(AXE);
    // Otherwise axe-core also describes every element that passes.
    const violations = await this.page.evaluate(async () =>
      (await axe.run({ resultTypes: ['violations'] })).violations.map(({ id, nodes }) => [
        id,
        nodes.map(({ html }) => html),
      ]),
    );
    expect(violations).toEqual([]);
  }

  async expectNoScrolling() {
    const overflow = await this.page.evaluate(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      return [scrollWidth - innerWidth, scrollHeight - innerHeight];
    });
    expect(overflow).toEqual([0, 0]);
  }
}

/** An edge list whose names do not compress. */
export function tooLargeForALink(edges: number) {
  return Array.from({ length: edges }, (_, at) => `${Math.imul(at, 2654435761) >>> 0} ${at}`).join(
    '\n',
  );
}

/** Any uncaught error in the page fails the test. */
export const test = base.extend<{ lesson: LessonPage }>({
  async lesson({ page }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new LessonPage(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
