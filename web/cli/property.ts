import { Option } from 'commander';
import { PROPERTIES } from '../engine/connectivity';

export function propertyOption(): Option {
  return new Option(
    '--property <PROPERTY>',
    'joined at all, or after any one edge, any one node or any two edges fail',
  )
    .choices(PROPERTIES)
    .default('2-edge');
}
