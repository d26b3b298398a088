import { transfer } from 'comlink';
import { Backend } from '../../engine/backend.svelte';
import type { OpenGraph } from '../../engine/open-graph';
import type { BenchEvent, BenchRequest, Size, Suite } from '../../engine/wasm/bench';
import moduleAddress from '../../engine/wasm/bench_bg.wasm?url';
import type { Document } from '../../kit/document';
import { messages, showFailure } from '../../kit/messages.svelte';
import { storageProblem } from '../../engine/storage/failures';
import { deleteScratchFiles } from '../../engine/store/private-files';
import { capitalised } from '../../engine/wording';
import { forgetOldRuns, keepRun, keptRuns, type Experiment } from './history';
import type { Circumstances } from '../../engine/bench/report';
import { NO_RESULTS, withEvent } from '../../engine/bench/results';
import type { Services } from '../../engine/bench/worker';
import BenchWorker from '../../engine/bench/worker?worker';

export type { Experiment };

function arraysOf({ info, arrays }: OpenGraph): BenchRequest['graph'] {
  const { offsets, targets, sequence } = arrays;
  return { directed: info.directed, offsets, targets, sequence };
}

function circumstancesOf(suite: Suite, size: Size, document?: Document): Circumstances {
  const { nodes = 0, edges = 0 } = document?.graph.info ?? {};
  return {
    suite,
    size,
    platform: navigator.userAgent,
    cores: navigator.hardwareConcurrency,
    date: new Date().toISOString(),
    graph: document && { title: document.title, nodes, edges },
  };
}

function warnOfLoss(error: unknown): void {
  messages.current = {
    kind: 'warning',
    title: 'These results will not survive a reload',
    lines: [`${capitalised(storageProblem(error))}. Download them as CSV or JSON to keep them.`],
  };
}

/** Runs one suite at a time, and holds the results of this run and of earlier ones. */
class Runner {
  /** The latest first. */
  experiments = $state.raw<Experiment[]>([]);
  progress = $state.raw<{ suite: Suite; share: number; doing: string }>();
  readonly #backend = new Backend<Services>(BenchWorker, moduleAddress);
  /** A cancelled run's file is deleted late, which must not hit the next run's. */
  #cleared = Promise.resolve();

  /** Adds the runs of earlier visits and of other tabs. */
  async recall(): Promise<void> {
    const kept = await keptRuns().catch(() => []);
    const dateOf = ({ circumstances }: Experiment): string => circumstances.date;
    const known = this.experiments.map(dateOf);
    this.experiments = [
      ...this.experiments,
      ...kept.filter((run) => !known.includes(dateOf(run))),
    ].sort((a, b) => dateOf(b).localeCompare(dateOf(a)));
  }

  async run(suite: Suite, size: Size, document?: Document): Promise<void> {
    if (this.progress) return;
    this.progress = { suite, share: 0, doing: 'Starting' };
    const circumstances = circumstancesOf(suite, size, document);
    let results = NO_RESULTS;
    const log: BenchEvent[] = [];
    let keeping = Promise.resolve();
    const publish = (): void => {
      const others = this.experiments.filter((run) => run.circumstances !== circumstances);
      this.experiments = [{ circumstances, results }, ...others];
    };
    publish();
    const { port1: events, port2: listener } = new MessageChannel();
    const lastEvent = new Promise<void>((resolve) => {
      events.onmessage = ({ data: event }: MessageEvent<BenchEvent>) => {
        if (event.type === 'progress') this.progress = { suite, ...event };
        else log.push(event);
        // Kept as it goes, since a reload gives no time to write.
        if (event.type === 'point' || event.type === 'done') keeping = keepRun(circumstances, log);
        keeping.catch(() => {});
        results = withEvent(results, event);
        publish();
        if (results.isComplete) resolve();
      };
    });
    try {
      await this.#backend.perform(undefined, async (api) => {
        await this.#cleared;
        if (suite === 'index')
          circumstances.storage = (await api.hasPrivateFiles()) ? 'file' : 'memory';
        const request = { suite, size, graph: document && arraysOf(document.graph) };
        await api.run(request, circumstances.storage === 'file', transfer(listener, [listener]));
        await lastEvent;
      });
    } catch (error) {
      showFailure('The benchmark stopped', error);
    } finally {
      events.close();
      // WebAssembly never gives memory back, and the next suite should start as this one did.
      this.cancel();
      await keeping.then(() => forgetOldRuns(suite)).catch(warnOfLoss);
      this.progress = undefined;
      if (circumstances.storage === 'file') this.#cleared = deleteScratchFiles().catch(() => {});
    }
  }

  cancel(): void {
    this.#backend.cancel();
  }
}

export const runner = new Runner();
