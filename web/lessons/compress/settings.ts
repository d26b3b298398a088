import { ORDERS } from '../../engine/orders';
import { COMPRESSORS } from '../../engine/services/compress-options';
import { node, oneOf, type SettingsOf } from '../../kit/fields';

export type Mode = 'contest' | 'build' | 'decode';

export const MODES: [Mode, string][] = [
  ['contest', 'Contest'],
  ['build', 'Build'],
  ['decode', 'Decode'],
];

export const FIELDS = {
  mode: oneOf<Mode>('contest', ['contest', 'build', 'decode']),
  method: oneOf('repair', COMPRESSORS),
  order: oneOf('file', ORDERS),
  node: node(),
};

export type Settings = SettingsOf<typeof FIELDS>;
