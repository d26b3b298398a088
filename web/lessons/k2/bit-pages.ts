import { SvelteMap } from 'svelte/reactivity';
import type { TreeBit } from '../../engine/types';

const PAGE_BITS = 256;
const MOST_PAGES = 400;
/** A short string is fetched whole, so that no step waits for the worker. */
const MOST_PRELOADED_BITS = 32 * PAGE_BITS;

type Fetch = (start: number, end: number) => Promise<TreeBit[] | undefined>;

/** A string of bits in the worker, fetched a page at a time. */
export class BitPages {
  readonly #fetch: Fetch;
  readonly #pages = new SvelteMap<number, TreeBit[]>();
  readonly #requested = new Set<number>();

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  async preload(length: number): Promise<void> {
    const pages = length <= MOST_PRELOADED_BITS ? Math.ceil(length / PAGE_BITS) : 0;
    await Promise.all(Array.from({ length: pages }, (_, page) => this.#load(page)));
  }

  at(position: number): TreeBit | undefined {
    const page = Math.floor(position / PAGE_BITS);
    if (!this.#requested.has(page)) {
      this.#requested.add(page);
      queueMicrotask(() => void this.#load(page));
    }
    return this.#pages.get(page)?.[position % PAGE_BITS];
  }

  async #load(page: number): Promise<void> {
    this.#requested.add(page);
    const bits = await this.#fetch(page * PAGE_BITS, (page + 1) * PAGE_BITS);
    if (bits) this.#pages.set(page, bits);
    else this.#requested.delete(page);
    for (const old of [...this.#pages.keys()].slice(0, -MOST_PAGES)) {
      this.#pages.delete(old);
      this.#requested.delete(old);
    }
  }
}
