import type { AnyFrame } from './compute';

const OF_THE_INDEX = [
  'round',
  'gather',
  'intervals',
  'probe',
  'lists',
  'compare',
  'places',
  'built',
];

export function viewOf(frame: AnyFrame): string {
  if ('entries' in frame) return 'plot';
  return frame.graph.scale === 'large' || OF_THE_INDEX.includes(frame.event?.type ?? '')
    ? 'index'
    : 'graph';
}
