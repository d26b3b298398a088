import { Option } from 'commander';
import { PROPERTIES } from '../engine/connectivity';

export function propertyOption(...more: string[]): Option {
  return new Option(
    '--property <PROPERTY>',
    'joined at all, or after any one edge, any one node or any two edges fail',
  )
    .choices([...PROPERTIES, ...more])
    .default('2-edge');
}
