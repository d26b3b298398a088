/** Browsers have many ways to say that their storage is full. */

export const STORAGE_FULL = 'the browser’s storage is full';
const STORAGE_REFUSED = 'this browser does not let the page store anything';

/** The standard's name, and Firefox's for a spent quota and for a full disk. */
const NAMES_OF_FULL =
  /^(QuotaExceededError|NS_ERROR_(DOM_QUOTA_REACHED|FILE_NO_DEVICE_SPACE|FILE_TOO_BIG))$/;

/** Firefox's own exceptions are no `Error`s, so the name is all there is to go by. */
export function nameOf(error: unknown): string {
  return String((error as Partial<Error> | null | undefined)?.name ?? '');
}

export function isStorageFull(error: unknown): boolean {
  return NAMES_OF_FULL.test(nameOf(error));
}

/** Why something could not be stored, in plain words. */
export function storageProblem(error: unknown): string {
  return isStorageFull(error) ? STORAGE_FULL : STORAGE_REFUSED;
}
