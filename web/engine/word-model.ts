import type { Statistics } from './types';

export const WORD_MODEL_WARNING =
  'Neither ratio is fair, so go by real bits: a path, where no list copies, gets 0.75 and 1.48.';

/** The size in the word model over the plain one: as its formula has it, and as its tables do. */
export function wordRatios(sizes: Statistics): { wordRatio: number; publishedRatio: number } {
  return {
    wordRatio: sizes.wordBits / sizes.plainWordBits,
    publishedRatio: sizes.wordBits / sizes.publishedPlainBits,
  };
}
