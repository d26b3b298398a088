import type { Source } from '../source';
import { askToPersist } from '../storage/persistence.svelte';
import { withStores, type Stores } from './client';
import type { Listing, MeasuredChange, Searched, Written } from './store-service';
import type {
  BuildMethod,
  FilePreview,
  PathArrays,
  Place,
  PoolSize,
  Preview,
  StoredQuestion,
} from './types';

const LONGEST_NAME = 24;

/** The collections stored in this browser. Every change is whole or does not happen. */
class StoredCollections {
  /** `undefined` until the first look. */
  listings = $state.raw<Listing[]>();
  /** The browser has no private files, so stores last only as long as the page. */
  isInMemory = $state(false);
  /** The page keeps these, since a cancel ends the worker. */
  #inMemory: Record<string, Blob> = Object.create(null);

  async refresh(): Promise<void> {
    const listings = await withStores('Looking at the stored collections', async (stores) => {
      const names = await stores.names();
      this.isInMemory = !names;
      const places = (names ?? Object.keys(this.#inMemory)).map((name) => this.#place(name));
      return Promise.all(places.map((place) => stores.describe(place)));
    });
    this.listings = listings
      .filter((listing) => listing !== undefined)
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Builds a new collection, named after `title`. */
  async build(
    title: string,
    paths: Blob[] | PathArrays,
    pool: PoolSize,
    method: BuildMethod,
    keepsHIndex: boolean,
  ): Promise<MeasuredChange & { name: string }> {
    const name = await this.#unusedName(title);
    const change = await this.#change(name, `Building ${name}`, (stores, place) =>
      stores.grow(place, paths, { intent: 'build', pool, method, isUndoable: false, keepsHIndex }),
    );
    return { ...change, name };
  }

  add(name: string, paths: Blob[] | PathArrays, pool: PoolSize): Promise<MeasuredChange> {
    return this.#change(name, `Adding to ${name}`, (stores, place) =>
      stores.grow(place, paths, { intent: 'add', pool, method: 'flush', isUndoable: true }),
    );
  }

  removePaths(name: string, paths: number[]): Promise<MeasuredChange> {
    return this.#change(name, `Removing from ${name}`, (stores, place) =>
      stores.removePaths(place, paths),
    );
  }

  undo({ name, contents }: Listing): Promise<void> {
    return this.#change(name, `Undoing the change to ${name}`, (stores, place) =>
      stores.undo(place, contents),
    );
  }

  previewFile(file: File): Promise<FilePreview> {
    return withStores(`Reading ${file.name}`, (stores) => stores.previewFile(file));
  }

  preview(title: string, paths: PathArrays): Promise<Preview> {
    return withStores(`Reading ${title}`, (stores) => stores.preview(paths));
  }

  previewRemoval(name: string, paths: number[]): Promise<Preview> {
    return withStores(`Reading ${name}`, (stores) =>
      stores.previewRemoval(this.#place(name), paths),
    );
  }

  /** Takes in a downloaded store. */
  async copyIn(file: File): Promise<void> {
    const name = await this.#unusedName(file.name);
    await this.#change(name, `Opening ${file.name}`, (stores, place) => stores.copyIn(place, file));
  }

  copyOut(name: string): Promise<Blob> {
    return withStores(`Copying ${name}`, (stores) => stores.copyOut(this.#place(name)));
  }

  async delete(name: string): Promise<void> {
    if (this.isInMemory) Reflect.deleteProperty(this.#inMemory, name);
    else await withStores(`Deleting ${name}`, (stores) => stores.delete(name));
    await this.refresh();
  }

  /** The collection as a graph with its walks, to be drawn. */
  async source(name: string): Promise<Source> {
    const { walks, ...lists } = await withStores(`Reading ${name}`, (stores) =>
      stores.graph(this.#place(name)),
    );
    const sequence = { kind: 'walks', values: walks } as const;
    return { kind: 'arrays', arrays: { ...lists, directed: true, sequence } };
  }

  search(name: string, question: StoredQuestion): Promise<Searched> {
    return withStores(`Searching ${name}`, (stores) => stores.search(this.#place(name), question));
  }

  #place(name: string): Place {
    return { name, bytes: this.isInMemory ? (this.#inMemory[name] ?? new Blob()) : undefined };
  }

  async #unusedName(title: string): Promise<string> {
    await this.refresh();
    const letters = [...title.replace(/(\.\w+)+$|^\.+/g, '')].slice(0, LONGEST_NAME);
    const stem = letters.join('').trim() || 'Collection';
    const isUsed = (name: string): boolean =>
      this.listings?.some((other) => other.name.toLowerCase() === name.toLowerCase()) ?? false;
    let name = stem;
    for (let copy = 2; isUsed(name); copy++) name = `${stem} ${copy}`;
    return name;
  }

  async #change<T>(
    name: string,
    label: string,
    work: (stores: Stores, place: Place) => Promise<Written<T>>,
  ): Promise<T> {
    try {
      return await withStores(label, async (stores) => {
        const { result, bytes } = await work(stores, this.#place(name));
        if (bytes) this.#inMemory[name] = bytes;
        else askToPersist();
        return result;
      });
    } finally {
      // A failure to list must not hide how the change itself ended.
      await this.refresh().catch(() => {});
    }
  }
}

export const collections = new StoredCollections();
