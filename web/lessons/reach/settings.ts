import { JOINS, REACH_METHODS } from '../../engine/services/reach-options';
import { node, oneOf, type SettingsOf } from '../../kit/fields';

export type Mode = 'ask' | 'build' | 'compare';

export const MODES: [Mode, string][] = [
  ['ask', 'Ask'],
  ['build', 'Build'],
  ['compare', 'Compare'],
];

export const FIELDS = {
  mode: oneOf<Mode>('ask', ['ask', 'build', 'compare']),
  method: oneOf('labels', REACH_METHODS),
  join: oneOf('semi-naive', JOINS),
  from: node(),
  to: node(),
};

export type Settings = SettingsOf<typeof FIELDS>;
