/** Keeps a lesson and the address in step, in both directions. */

import { untrack } from 'svelte';
import { QUIET_MS } from '../engine/backend.svelte';
import { listed } from '../engine/wording';
import type { Document } from '../kit/document';
import { initialSettings } from '../kit/fields';
import type { AnyLessonState } from '../kit/lesson-state.svelte';
import { showFailure } from '../kit/messages.svelte';
import { addressOf, note, route, type Parameters, type Visit } from '../kit/router.svelte';
import { session } from '../kit/session.svelte';
import { parametersOf, settingsFrom, stepFrom, stepRangeFrom } from '../kit/settings-address';
import { linkOf } from './documents/links';
import { PACKING_VERSION } from './documents/packing';
import { arrival } from './following';
import { whenPreserved } from './keeping';
import { setBookmark } from './returning.svelte';

/** Browsers refuse to change the address very often, so steps are noted once they pause. */
const NOTING_DELAY_MS = 250;

/** The settings that hold for any graph. */
function generalParameters({ fields, shown, settings }: AnyLessonState): Parameters {
  const all = Object.entries(parametersOf(fields, shown?.settings ?? settings));
  return Object.fromEntries(all.filter(([key]) => key === 'mode' || !fields[key]?.isPerGraph));
}

/** Everything that it takes to show this frame again. */
export async function allParameters(lesson: AnyLessonState): Promise<Parameters> {
  const { fields, shown, settings, player } = lesson;
  return {
    v: String(PACKING_VERSION),
    ...parametersOf(fields, shown?.settings ?? settings),
    predict: player.quiz?.seed.toString(),
    step: player.step > 0 ? String(player.step) : undefined,
    graph: shown && (await linkOf(shown.document)),
  };
}

/** Call it while a component starts; it lasts as long as that does. */
export function followAddress(name: string, lesson: AnyLessonState): void {
  /** The address that was last noted, without its step. */
  let noted: string | undefined;
  let asked: Parameters = {};
  const isCurrent = (visit: Visit): boolean => visit === route.visit && !lesson.isWaiting;

  async function follow(visit: Visit): Promise<void> {
    lesson.wait();
    const parameters = await arrival(visit);
    if (visit !== route.visit) return;
    const graph = session.document?.graph;
    const { settings, bad } = settingsFrom(lesson.fields, parameters, graph?.info.nodes ?? 0);
    if (bad.length > 0) {
      const fault = new Error(`its value for ${listed(bad)} is not valid`);
      showFailure('Could not open this link', fault, 'Here is the lesson as it starts.');
    }
    if (graph && Object.keys(parameters).length === 0)
      Object.assign(settings, lesson.suited(graph));
    [asked, noted] = [bad.length > 0 ? {} : parameters, undefined];
    lesson.resume(graph, bad.length > 0 ? initialSettings(lesson.fields) : settings, {
      step: stepFrom(asked.step),
      range: stepRangeFrom(asked.steps),
      predict: asked.predict === undefined ? undefined : stepFrom(asked.predict),
    });
  }

  /** Another graph or setting makes an entry for Back to return to; another step does not. */
  async function noteFrame(): Promise<void> {
    const [visit, { shown }] = [route.visit, lesson];
    await whenPreserved();
    const parameters = await allParameters(lesson);
    if (!shown || shown !== lesson.shown || lesson.wanted || !isCurrent(visit)) return;
    const state = addressOf(name, { ...parameters, step: undefined });
    note(addressOf(name, parameters), noted !== undefined && state !== noted);
    noted = state;
  }

  /** A graph whose first run takes long is named meanwhile, so that a reload finds it. */
  async function noteAwaited(document: Document): Promise<void> {
    const { visit } = route;
    const [graph] = await Promise.all([linkOf(document), whenPreserved()]);
    if (lesson.shown || document !== session.document || !isCurrent(visit)) return;
    const parameters = lesson.wanted ? asked : parametersOf(lesson.fields, lesson.settings);
    note(addressOf(name, { ...parameters, graph }), noted !== undefined);
    noted = undefined;
  }

  $effect(() => {
    const { visit } = route;
    if (visit.name === name && !visit.part) untrack(() => void follow(visit));
  });
  $effect(() => {
    const { document } = session;
    void [lesson.settings, lesson.isWaiting];
    untrack(() => void lesson.refresh(document));
    const timer = setTimeout(() => document && void noteAwaited(document), QUIET_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    void lesson.player.step;
    const timer = setTimeout(() => void noteFrame(), NOTING_DELAY_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    void [lesson.shown, lesson.player.quiz?.seed];
    untrack(() => void noteFrame());
  });
  $effect(() => {
    const [document, general] = [lesson.shown?.document, generalParameters(lesson)];
    if (!document) return;
    void allParameters(lesson).then((all) =>
      setBookmark(name, { general, graph: { document, all, forget: () => lesson.forget() } }),
    );
  });
  $effect(() => () => lesson.wait());
}
