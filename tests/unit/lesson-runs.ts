// Runs a lesson without a browser: the real services and modules, in this process in place of the
// workers. Import it before the lesson.
import { readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { graphService } from '../../web/engine/graph-service';
import { OpenGraph } from '../../web/engine/open-graph';
import { initSync } from '../../web/engine/wasm/graphfold';
import { initialSettings } from '../../web/kit/fields';

function moduleOf(name) {
  const address = new URL(`../../web/engine/wasm/${name}_bg.wasm`, import.meta.url);
  return new WebAssembly.Module(readFileSync(address));
}

/** The graph that the workspace holds. */
let held;
const compiled = {};

vi.mock('../../web/engine/client', async () => {
  const { structureServices } = await import('../../web/engine/services/all');
  const { graphService: graph } = await import('../../web/engine/graph-service');
  async function run(wanted, _label, work) {
    if (wanted !== held) graph.restore((held = wanted).arrays);
    return work({ graph, ...structureServices });
  }
  return { engine: { run } };
});

vi.mock('../../web/engine/compile', () => ({
  async compile(address) {
    const [, name] = /(\w+)_bg/.exec(address);
    return (compiled[name] ??= moduleOf(name));
  },
}));

vi.mock('../../web/engine/store/client', async () => {
  (await import('../../web/engine/wasm/store')).initSync({ module: moduleOf('store') });
  const { tracedService } = await import('../../web/engine/store/traced-service');
  let loaded;
  async function withTracedStore(paths, _label, work) {
    if (paths !== loaded) tracedService.load((loaded = paths));
    return work(tracedService);
  }
  return { withTracedStore };
});

vi.mock('../../web/kit/session.svelte', () => ({
  session: { load: async (draft) => ({ ...draft, graph: await open(draft.source) }) },
}));
vi.mock('../../web/kit/messages.svelte', () => ({
  showFailure: (_title, error) => expect.unreachable(String(error)),
}));

const contents = new WeakMap();
vi.stubGlobal(
  'FileReaderSync',
  class {
    readAsArrayBuffer = (file) => contents.get(file);
  },
);
initSync({ module: moduleOf('graphfold') });
const formats = moduleOf('formats');

export async function open(source) {
  for (const file of source.files ?? []) contents.set(file, await file.arrayBuffer());
  return (held = new OpenGraph(graphService.open(source, { formats })));
}

export function generated(family, nodes, degree, seed = 1) {
  return { kind: 'recipe', recipe: { family, nodes, degree, seed } };
}

/** Gives a function from settings and a source to the run that the page would play. */
export function player({ runMaker, FIELDS, SAMPLES }) {
  return async (settings = {}, source = SAMPLES[0].id) => {
    const sample = SAMPLES.find(({ id }) => id === source);
    const graph = await open(sample ? await sample.source() : source);
    return runMaker()(graph, { ...initialSettings(FIELDS), ...settings });
  };
}

const stepsOf = (run) => Array.from({ length: run.lastStep + 1 }, (_, step) => step);

export const framesOf = (run) => stepsOf(run).map((step) => run.frameAt(step));

export const lastFrame = (run) => run.frameAt(run.lastStep);

export const story = (run) => framesOf(run).map(({ narration }) => narration);

export const chaptersOf = (run) => run.chapters.map(({ title }) => title);

export const countersOf = ({ counters }) =>
  Object.fromEntries(counters.map(({ label, value }) => [label, value]));

/** Each question, with the labels of its right choices and the frame that then explains it. */
export function questionsOf(run) {
  return stepsOf(run).flatMap((step) => {
    const question = run.questionAt?.(step);
    const right = question?.choices.filter(({ isRight }) => isRight).map(({ label }) => label);
    return question ? { ...question, right, frame: run.frameAt(step) } : [];
  });
}

const MISCOUNTED =
  /(?<![\d,.])\b1 ((node|edge|bit|pair|path|block|list|step|slot|link|operation|level)s|entries|queries)\b/;

/** What must hold for every run of every lesson. */
export function expectPlayable(run) {
  const lines = [undefined, ...run.code.map(({ name }) => name)];
  const frames = framesOf(run);
  for (const { narration } of frames) expect(narration).toMatch(/^(?!.*(undefined|NaN)).+[.?]$/);
  for (const { narration } of frames) expect(narration).not.toMatch(MISCOUNTED);
  expect(frames.some(({ line }) => line && lines.includes(line))).toBe(true);
  const told = ({ narration, line, counters }) => [narration, line, counters];
  const backwards = stepsOf(run).toReversed();
  expect(backwards.map((step) => told(run.frameAt(step)))).toEqual(frames.map(told).reverse());
  for (const { prompt, hint, choices, right, many } of questionsOf(run)) {
    expect(choices.length, prompt).toBeLessThanOrEqual(9);
    expect(new Set(choices.map(({ label }) => label)).size, prompt).toBe(choices.length);
    expect(many ? Math.min(1, right.length) : right.length, prompt).toBe(1);
    const reasons = choices.filter(({ isRight }) => many || !isRight).map(({ reason }) => reason);
    [prompt, hint, ...reasons].forEach(expectSentences);
  }
}

export function expectSentences(text) {
  expect(text).toMatch(/^(?!.*(undefined|NaN|\[object| [.,]| {2})).+[.?]$/);
  expect(text).not.toMatch(MISCOUNTED);
}
