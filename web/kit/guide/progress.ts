/** How far the student has read in each guide. It stays in this browser. */

import { LocalRecord } from '../local-record.svelte';

export interface GuideProgress {
  /** The ids of the sections that have been read, and how many the guide has. */
  read: string[];
  sections: number;
  /** The section to go on from. */
  last: string;
}

type Guides = Record<string, GuideProgress>;

function isProgress(value: Partial<GuideProgress> | null): value is GuideProgress {
  return Array.isArray(value?.read) && Number(value.sections) > 0 && typeof value.last === 'string';
}

const record = new LocalRecord('graphfold.learn', 1, ({ guides = {} }: { guides?: Guides }) => ({
  guides: Object.fromEntries(Object.entries(guides).filter(([, it]) => isProgress(it))),
}));

export function progressIn(lesson: string): GuideProgress | undefined {
  return record.value.guides[lesson];
}

export function noteRead(lesson: string, section: string, sections: number): void {
  record.change(({ guides }) => {
    const earlier = guides[lesson]?.read ?? [];
    const read = earlier.includes(section) ? earlier : [...earlier, section];
    return { guides: { ...guides, [lesson]: { read, sections, last: section } } };
  });
}

/** In an address, the summary at the end of any guide. */
export const IN_SHORT = 'in-short';
