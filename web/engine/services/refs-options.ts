import type { Method, RefsSettings } from '../types';

export const METHODS: Method[] = ['window', 'similarity', 'best'];

/** The time to compress grows with the window. */
export const MOST_WINDOW = 4096;

export const SHAPE_WARNING =
  'Without names, nodes are only numbers. A graph’s shape can still give a node away: a hub, for one, is known by its degree.';

export type MaxChain = number | 'none';

/** The engine's limit on depth. Unless one is asked for, each method has its usual one. */
export function depthLimit(method: Method, asked?: MaxChain): number | undefined {
  const maxChain = asked ?? (method === 'similarity' ? 'none' : 3);
  return maxChain === 'none' ? undefined : maxChain;
}

export function usualSettings(method: Method): RefsSettings {
  const maxChain = depthLimit(method);
  return { method, window: 7, maxChain, minInterval: 4, dispersion: 50, order: 'file' };
}
