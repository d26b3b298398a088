import { seenOn } from '../promises/seen';
import { expect, test } from './lesson-page';

/** Each link under "Three things to try", and what its words promise. */
const SUGGESTIONS = {
  k2: {
    'Compress a clique': { Variant: 'Compress ones', full: '1' },
    'Shuffle a real web graph': { Order: 'Random', size: '2,475 nodes · 58,753 edges' },
    'Ask for a link with k = 4': { k: '4', 'What to watch': 'Link' },
  },
  refs: {
    'Encode node 28': { 'List of': '28', 'What to watch': 'Encode' },
    'Lift the limit on depth': { 'Max depth': 'Any', depth: '23' },
    'See the trade on a real site': { 'What to watch': 'The trade', size: /^2,475 nodes/ },
  },
  compress: {
    'Run the contest on a real site': { 'What to watch': 'Contest', size: /^2,475 nodes/ },
    'shuffle it': { Order: 'Random' },
    'Summarise two mixed camps': { 'What to watch': 'Build', Method: 'Summary' },
    'Decode a list through a virtual node': { 'What to watch': 'Decode', Method: 'Virtual nodes' },
  },
  paths: {
    'Race whole lines against edges on a dense graph': {
      narration: /^The index wins.*Ride whole lines.*Edge by edge/,
    },
    'Race them from 2 to 17': { From: '2', To: '17', narration: /Both answer no/ },
    'Search from 1 to 20 within six nodes': {
      From: '1',
      To: '20',
      'Most nodes in the answer': '6',
    },
  },
  index: {
    'Make the blocks larger': { Pairs: '5', flushes: '4' },
    'Add two paths': { narration: /^Added 2 paths/ },
    'Build by sorted runs': { 'Build by': 'Sorted runs' },
  },
  dynamic: {
    'Step into the search': { narration: /^The search starts at/ },
    'Let a station fail': { narration: /no node on the way/, size: /^15 nodes/ },
    'Descend through 10,000 operations': { 'Random operations': '10000' },
  },
  reach: {
    'Label a graph with a hub': { 'What to watch': 'Build', size: /^12 nodes/ },
    'Merge a diamond into a chain': { Method: /chains/ },
    'Compare all methods on real packages': { 'What to watch': 'Compare', size: /^290 nodes/ },
  },
};
/** These are judged by how they end. */
const PLAYED = ['Race them from 2 to 17', 'Add two paths'];

for (const [name, suggestions] of Object.entries(SUGGESTIONS)) {
  test(`${name}: every suggestion opens what it says`, async ({ page, lesson }) => {
    await lesson.open(`#/${name}`);
    const links = page.getByRole('dialog').getByRole('listitem').getByRole('link');
    for (const [text, seen] of Object.entries(suggestions)) {
      await lesson.button('How it works').click();
      await expect(links).toHaveText(Object.keys(suggestions));
      await links.getByText(text).click();
      const matchers = Object.entries(seen).map(([label, value]) => [
        label,
        value instanceof RegExp ? expect.stringMatching(value) : value,
      ]);
      await expect(async () => {
        if (PLAYED.includes(text)) await page.keyboard.press('End');
        expect(await seenOn(page)).toMatchObject(Object.fromEntries(matchers));
      }).toPass({ timeout: 30_000 });
    }
  });
}
