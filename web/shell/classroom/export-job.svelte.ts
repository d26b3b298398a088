import { Cancelled } from '../../engine/backend.svelte';
import { reasonOf } from '../../kit/messages.svelte';
import { download } from '../../views/download';

type Report = (share: number) => void;

/** Makes one file at a time, for a dialog that shows an `ExportProgress`. */
export class ExportJob {
  /** From 0 to 1, while it runs. */
  progress = $state<number>();
  problem = $state('');
  #isCancelled = false;

  get isRunning(): boolean {
    return this.progress !== undefined;
  }

  /** Downloads what `make` gives. After a cancel, its next report throws. */
  async save(make: (report: Report) => Promise<[file: Blob, name: string]>): Promise<void> {
    [this.progress, this.problem, this.#isCancelled] = [0, '', false];
    try {
      const [file, name] = await make((share) => {
        if (this.#isCancelled) throw new Cancelled();
        this.progress = share;
      });
      download(name, [file], file.type);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.problem = reasonOf(error);
    }
    this.progress = undefined;
  }

  cancel(): void {
    this.#isCancelled = true;
  }
}
