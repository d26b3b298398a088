// The map's colours. They are the same in both themes, and keep clear of the tones.

const STOPS = ['#fdf3d0', '#f7c4a5', '#e58aa6', '#a94fae', '#4b1d7d'];
const CHANNELS = STOPS.map((stop) => [1, 3, 5].map((at) => parseInt(stop.slice(at, at + 2), 16)));

export const GRADIENT = `linear-gradient(to right, ${STOPS.join(', ')})`;

/** From 0 for the lowest value to 1 for the highest. */
export function rampColour(share: number): string {
  const at = share * (STOPS.length - 1);
  const [from = [], to = []] = [CHANNELS[Math.floor(at)], CHANNELS[Math.ceil(at)]];
  const mixed = from.map((value, channel) => value + ((to[channel] ?? 0) - value) * (at % 1));
  return `rgb(${mixed.map(Math.round).join(' ')})`;
}

/** For text and lines on that colour. */
export function inkOn(share: number): string {
  return share > 0.6 ? '#ffffff' : '#1b1f2a';
}
