import { startOf } from '../../engine/file-bytes';

/** An ESRI grid says what it is. A table of numbers could as well be a graph. */
export async function isGridFile(file: File): Promise<boolean> {
  const start = await startOf(file, 64).catch(() => undefined);
  return /^\s*n(cols|rows)\s+\d/i.test(new TextDecoder().decode(start));
}
