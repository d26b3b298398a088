import { abandonDisposableWork, QUIET_MS } from '../engine/backend.svelte';
import type { OpenGraph } from '../engine/open-graph';
import { Player } from '../player/player.svelte';
import type { Frame, Run } from '../player/run';
import type { Document } from './document';
import { initialSettings, type Fields, type SettingsOf } from './fields';
import { showFailure } from './messages.svelte';

type Compute<Schema extends Fields, F extends Frame> = (
  graph: OpenGraph,
  settings: SettingsOf<Schema>,
) => Promise<Run<F>>;

interface Definition<Schema extends Fields, F extends Frame> {
  fields: Schema;
  /** Settings that ask a new question. Other changes keep a finished run finished. */
  restarts: string[];
  /** The settings that a new graph starts with, where no address says otherwise. */
  suited?: (graph: OpenGraph) => Partial<SettingsOf<Schema>>;
  /** What it gives may remember its last structure, so a new one is made to free that. */
  runMaker(): Compute<Schema, F>;
}

/** Where in a run to start. */
export interface Position {
  step: number;
  range?: [first: number, last: number];
  /** The seed of the predictions, if they are on. */
  predict?: number;
}

/** Keeps a player loaded with the run for a graph and the settings. It knows nothing of addresses. */
export class LessonState<Schema extends Fields, F extends Frame> {
  readonly player = new Player<F>();
  readonly fields: Schema;
  readonly suited: (graph: OpenGraph) => Partial<SettingsOf<Schema>>;
  settings: SettingsOf<Schema>;
  /** What the player's run was made from. */
  shown = $state.raw<{ document: Document; settings: SettingsOf<Schema> }>();
  /** The run for this graph failed or was cancelled, and there is none to fall back on. */
  isStalled = $state(false);
  /** Its graph is still opening, or the user is elsewhere, so nothing is computed. */
  isWaiting = $state(true);
  /** Where the next run starts, until it is loaded. */
  wanted: Position | undefined;
  #computingSince = $state<number>();
  readonly #restarts: string[];
  readonly #runMaker: () => Compute<Schema, F>;
  #compute: Compute<Schema, F>;
  #lineage: object | undefined;
  #latestRequest = 0;
  /** What the user chose while it waited, which wins over what it is resumed with. */
  #chosenEarly: Partial<SettingsOf<Schema>> = {};

  constructor({ fields, restarts, runMaker, suited = () => ({}) }: Definition<Schema, F>) {
    [this.fields, this.#restarts, this.#runMaker] = [fields, restarts, runMaker];
    [this.suited, this.#compute] = [suited, runMaker()];
    this.settings = $state.raw(initialSettings(fields));
  }

  get isComputing(): boolean {
    return this.#computingSince !== undefined;
  }

  change(changes: Partial<SettingsOf<Schema>>): void {
    if (this.isWaiting) Object.assign(this.#chosenEarly, changes);
    this.settings = { ...this.settings, ...changes };
  }

  /** Stops playing and computing, and keeps the run. */
  wait(): void {
    this.#supersede();
    this.player.pause();
    [this.isWaiting, this.#computingSince] = [true, undefined];
  }

  resume(graph: OpenGraph | undefined, settings: SettingsOf<Schema>, position: Position): void {
    [this.settings, this.#chosenEarly] = [{ ...settings, ...this.#chosenEarly }, {}];
    if (position.predict !== this.player.quiz?.seed) this.player.predict(position.predict);
    if (graph?.lineage !== this.#lineage) this.#clear(false);
    [this.#lineage, this.wanted, this.isWaiting] = [graph?.lineage, position, false];
  }

  /** Lets go of a graph that is no longer open. */
  forget(): void {
    this.#clear(false);
    [this.#compute, this.#lineage] = [this.#runMaker(), undefined];
  }

  async refresh(document: Document | undefined): Promise<void> {
    const request = this.#supersede();
    if (!document || this.isWaiting) return;
    const [{ graph }, { player }] = [document, this];
    const wasFinished = player.step > 0 && player.step === player.lastStep;
    if (graph.lineage !== this.#lineage) this.#startOver(document);
    const { settings, shown } = this;
    [this.isStalled, this.#computingSince] = [false, performance.now()];
    try {
      const isSame = (key: string): boolean => shown?.settings[key] === settings[key];
      const isUnchanged = shown?.document.graph === graph && Object.keys(settings).every(isSame);
      if (isUnchanged && !this.wanted)
        return void (shown.document === document || (this.shown = { document, settings }));
      const run = (isUnchanged && player.run) || (await this.#compute(graph, settings));
      if (request !== this.#latestRequest) return;
      const isSameQuestion =
        (document.isEdit || shown?.document.graph.lineage === graph.lineage) &&
        this.#restarts.every(isSame);
      const { wanted } = this;
      [this.shown, this.wanted] = [{ document, settings }, undefined];
      if (wanted) player.range = wanted.range;
      player.load(run, wanted?.step ?? (isSameQuestion && wasFinished ? run.lastStep : 0));
    } catch (error) {
      if (request !== this.#latestRequest) return;
      showFailure('That did not work', error);
      this.wanted = undefined;
      if (shown?.document.graph === graph) this.settings = shown.settings;
      else this.#clear(true);
    } finally {
      if (request === this.#latestRequest) this.#computingSince = undefined;
    }
  }

  /** Gives the next request's number. Long work for the last one is not waited for. */
  #supersede(): number {
    if (performance.now() - (this.#computingSince ?? Infinity) > QUIET_MS) abandonDisposableWork();
    return ++this.#latestRequest;
  }

  #startOver({ graph, isEdit }: Document): void {
    this.#lineage = graph.lineage;
    if (!isEdit) this.#clear(false);
    for (const [key, { initial, isPerGraph, isNode }] of Object.entries(this.fields)) {
      const isStale = isEdit ? isNode : isPerGraph;
      if (isStale && this.settings[key] !== initial)
        this.settings = { ...this.settings, [key]: initial };
    }
    const suited = isEdit ? {} : this.suited(graph);
    if (Object.keys(suited).length > 0) this.settings = { ...this.settings, ...suited };
  }

  #clear(isStalled: boolean): void {
    this.shown = undefined;
    this.player.load(undefined);
    this.isStalled = isStalled;
  }
}

/** Any lesson's state, to code that does not know its settings. */
export type AnyLessonState = Pick<LessonState<Fields, Frame>, keyof LessonState<Fields, Frame>>;
