/** How each task went, and what that says of each kind. It stays in this browser. */

import type { Cell } from '../../engine/wording';
import { LocalRecord } from '../local-record.svelte';

/** So many tasks of a kind, in a row and each at the first try. */
export const TO_MASTER = 2;

export interface TaskName {
  lesson: string;
  version: number;
  seed: number;
  task: number;
}

export interface Result extends TaskName {
  kind: string;
  level: number;
  wrongTries: number;
  /** The most help that was taken. */
  help: 'none' | 'hint' | 'run' | 'answer';
  isSolved: boolean;
  /** The first answer that was marked. */
  firstAnswer: string;
  date: string;
}

function isResult(value: Partial<Result> | null): value is Result {
  const numbers = [value?.version, value?.seed, value?.task, value?.wrongTries];
  return numbers.every(Number.isInteger) && typeof value?.kind === 'string';
}

export const results = new LocalRecord(
  'graphfold.practise',
  1,
  ({ results = [] }: { results?: Result[] }) => ({ results: results.filter(isResult) }),
);

function isOf({ lesson, version, seed, task }: TaskName): (result: Result) => boolean {
  return (it) =>
    it.lesson === lesson && it.version === version && it.seed === seed && it.task === task;
}

/** In the order in which they were begun. */
export function resultsIn(lesson: string): Result[] {
  return results.value.results.filter((result) => result.lesson === lesson);
}

export function resultOf(name: TaskName): Result | undefined {
  return results.value.results.find(isOf(name));
}

export function noteResult(result: Result): void {
  results.change(({ results }) => {
    const at = results.findIndex(isOf(result));
    return { results: at < 0 ? [...results, result] : results.with(at, result) };
  });
}

export function isFirstTry({ isSolved, wrongTries, help }: Result): boolean {
  return isSolved && wrongTries === 0 && help === 'none';
}

/** The latest tasks of a kind that went right at the first try, up to `TO_MASTER`. Mastery is never lost. */
export function streakIn(lesson: string, kind: string): number {
  return resultsIn(lesson)
    .filter((result) => result.kind === kind)
    .reduce((streak, it) => (streak === TO_MASTER ? streak : isFirstTry(it) ? streak + 1 : 0), 0);
}

export function masteredIn(lesson: string): number {
  const kinds = new Set(resultsIn(lesson).map(({ kind }) => kind));
  return [...kinds].filter((kind) => streakIn(lesson, kind) === TO_MASTER).length;
}

/** The kinds that were tried, and did not go right at the first try the last time. */
export function toRevisitIn(lesson: string): number {
  const kinds = new Set(resultsIn(lesson).map(({ kind }) => kind));
  return [...kinds].filter((kind) => streakIn(lesson, kind) === 0).length;
}

export function resultsTable(student: string): Cell[][] {
  const word = (isYes: boolean): string => (isYes ? 'yes' : 'no');
  const columns: Record<string, (result: Result) => Cell> = {
    student: () => student,
    lesson: ({ lesson }) => lesson,
    kind: ({ kind }) => kind,
    level: ({ level }) => level,
    version: ({ version }) => version,
    seed: ({ seed }) => seed,
    task: ({ task }) => task,
    solved: ({ isSolved }) => word(isSolved),
    first_try: (result) => word(isFirstTry(result)),
    wrong_tries: ({ wrongTries }) => wrongTries,
    help: ({ help }) => help,
    first_answer: ({ firstAnswer }) => firstAnswer,
    date: ({ date }) => date,
  };
  const rows = results.value.results.map((result) =>
    Object.values(columns).map((of) => of(result)),
  );
  return [Object.keys(columns), ...rows];
}
