import { showFailure } from '../../../kit/messages.svelte';
import { addressOf } from '../../../kit/router.svelte';
import { session } from '../../../kit/session.svelte';
import type { Listing, MeasuredChange } from '../../../engine/store/store-service';
import { collections } from '../../../engine/store/collections.svelte';
import { isStoreFile, STORE_EXTENSION } from '../../../engine/store/store-file';
import type { BuildMethod, PoolSize } from '../../../engine/store/types';
import { titleOfFiles } from '../../../engine/wording';
import { download } from '../../../views/download';
import { additionOfFiles, additionOfGraph, type Addition, type LineReading } from './addition';

const UNCHANGED = 'The store is as it was.';
const NOT_STORED = 'Nothing was stored.';
/** Past this, merging at every flush takes many seconds, so sorted runs are proposed. */
const MOST_PAIRS_FOR_FLUSHING = 500_000;

/** What the buttons and drops of the stored collections do, and how each ended. */
export class StoreActions {
  /** What waits for the user's yes. */
  addition = $state.raw<Addition>();
  /** The store that it would go into. With none, it makes a new one by `method`. */
  target = $state<string>();
  method = $state<BuildMethod>('flush');
  keepsHIndex = $state(false);
  last = $state.raw<MeasuredChange & { title: string }>();
  hasLooked = $state(false);
  readonly #plan: () => { pool: PoolSize; method: BuildMethod };

  constructor(plan: () => { pool: PoolSize; method: BuildMethod }) {
    this.#plan = plan;
  }

  async refresh(): Promise<void> {
    await this.#attempt('Could not list the stored collections', () => collections.refresh());
    this.hasLooked = true;
  }

  async proposeOpenGraph(): Promise<void> {
    const { title, graph } = session.document ?? {};
    if (title !== undefined && graph) await this.#propose(title, additionOfGraph(title, graph));
  }

  /** Downloaded stores are taken in as they are, and all other files are proposed together. */
  async take(files: File[], target?: string): Promise<void> {
    const others: File[] = [];
    for (const file of files) {
      if (!(await isStoreFile(file))) others.push(file);
      else await this.#attempt(`Could not open ${file.name}`, () => collections.copyIn(file));
    }
    if (others.length > 0)
      await this.#propose(titleOfFiles(others), additionOfFiles(others), target);
  }

  reread(files: File[], reading: LineReading): Promise<void> {
    return this.#propose(titleOfFiles(files), additionOfFiles(files, reading), this.target);
  }

  cancel(): void {
    this.addition = undefined;
  }

  async confirm(): Promise<void> {
    const [{ addition, target, method, keepsHIndex }, { pool }] = [this, this.#plan()];
    this.addition = undefined;
    if (!addition) return;
    const { title, paths } = addition;
    const work = async (): Promise<void> => {
      if (target === undefined) {
        const change = await collections.build(title, paths, pool, method, keepsHIndex);
        this.last = { ...change, title: `Built ${change.name}` };
      } else
        this.last = {
          ...(await collections.add(target, paths, pool)),
          title: `Added to ${target}`,
        };
    };
    if (target === undefined) await this.#attempt(`Could not store ${title}`, work, NOT_STORED);
    else await this.#attempt(`Could not add ${title} to ${target}`, work, UNCHANGED);
  }

  search(name: string): Promise<void> {
    return this.#attempt(`Could not open ${name}`, async () => {
      await session.replace(name, await collections.source(name));
      location.hash = addressOf('paths', { mode: 'search', store: name });
    });
  }

  removePaths(name: string, paths: number[]): Promise<void> {
    const work = async (): Promise<void> => {
      this.last = {
        ...(await collections.removePaths(name, paths)),
        title: `Removed from ${name}`,
      };
    };
    return this.#attempt(`Could not remove from ${name}`, work, UNCHANGED);
  }

  undo(listing: Listing): Promise<void> {
    this.last = undefined;
    const failure = `Could not undo the change to ${listing.name}`;
    return this.#attempt(failure, () => collections.undo(listing), UNCHANGED);
  }

  download(name: string): Promise<void> {
    return this.#attempt(`Could not download ${name}`, async () =>
      download(name + STORE_EXTENSION, [await collections.copyOut(name)]),
    );
  }

  delete(name: string): Promise<void> {
    return this.#attempt(`Could not delete ${name}`, () => collections.delete(name));
  }

  #propose(title: string, pending: Promise<Addition>, target?: string): Promise<void> {
    this.addition = undefined;
    const work = async (): Promise<void> => {
      const addition = await pending;
      const isLarge = addition.preview.pairs > MOST_PAIRS_FOR_FLUSHING;
      this.method = isLarge ? 'runs' : this.#plan().method;
      [this.addition, this.target] = [addition, target];
    };
    return this.#attempt(`Could not store ${title}`, work, NOT_STORED);
  }

  async #attempt(failure: string, work: () => Promise<unknown>, ...more: string[]): Promise<void> {
    try {
      await work();
    } catch (error) {
      showFailure(failure, error, ...more);
    }
  }
}
