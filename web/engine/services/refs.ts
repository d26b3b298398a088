import { moved } from '../moved';
import { reportProgress } from '../progress';
import { savingOf, type Saving } from '../saving';
import { using } from '../using';
import {
  codeWords,
  Refs,
  type RefsDecoding,
  type RefsEncoding,
  type Offsets,
  type RefsFiles,
  type RefsForest,
  type RefsSettings,
  type RefsSizes,
} from '../wasm/graphfold';
import { workspace } from '../workspace';

export interface TradePoint extends RefsSizes {
  /** The greatest depth allowed, if there is a limit. */
  limit: number | undefined;
}

const LIMITS = [0, 1, 2, 3, 4, 6, 8, 16, 64];

function lists(recipe: RefsSettings): Refs {
  return workspace.structure(['refs', recipe], (graph) => {
    workspace.order(recipe.order);
    return new Refs(graph, recipe, reportProgress);
  });
}

function measure(recipe: RefsSettings, limit: number | undefined): TradePoint {
  const compressed = new Refs(workspace.graph, { ...recipe, maxChain: limit });
  return { limit, ...using(compressed, () => compressed.sizes()) };
}

export const refsService = {
  build: (recipe: RefsSettings): RefsForest & RefsSizes =>
    moved({ ...lists(recipe).forest(), ...lists(recipe).sizes() }),

  encode: (recipe: RefsSettings, place: number): RefsEncoding =>
    lists(recipe).encode(workspace.graph, place),

  decode: (recipe: RefsSettings, place: number): RefsDecoding => lists(recipe).decode(place),

  /** Each number in unary, γ and ζ₃. */
  codeWords: (values: number[]): string[][] => values.map((value) => codeWords(value)),

  offsets: (recipe: RefsSettings): Offsets => lists(recipe).offsets(),

  files: (recipe: RefsSettings): RefsFiles => moved(lists(recipe).files(workspace.graph)),

  similarFile: (recipe: RefsSettings, isAnonymous: boolean): Uint8Array =>
    lists(recipe).similarFile(workspace.graph, isAnonymous),

  saving: (recipe: RefsSettings): Saving => savingOf(workspace.graph, recipe, lists(recipe)),

  /** Compresses under each limit that makes a difference, and last under none. */
  trade(recipe: RefsSettings): TradePoint[] {
    const unlimited = measure(recipe, undefined);
    const deepest = unlimited.statistics.depthCounts.length - 1;
    const limits = LIMITS.filter((limit) => limit === 0 || limit < deepest);
    const limited = limits.map((limit, at) => {
      reportProgress((at + 1) / (limits.length + 1));
      return measure(recipe, limit);
    });
    return [...limited, unlimited];
  },
};
