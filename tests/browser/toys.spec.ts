// Pokes each toy of each guide, and answers each question, wrongly and then rightly.

import { GuideSection, openGuide } from './guide-page';
import { expect, test } from './lesson-page';

type Pokes = Record<string, (section: GuideSection) => Promise<void>>;

const k2: Pokes = {
  async lists(it) {
    await it.shows('82 pages');
    await it.press('Who links to it');
    await it.shows('53 pages');
  },
  async matrix(it) {
    await it.slide(0);
    await it.shows('Of the 96,100 blocks of 8×8 cells, 91% are wholly blank');
  },
  async cut(it) {
    await it.shows('4 bits, and their zeros dismiss 128 of the 256 cells');
    await it.clickCell(0, 15, 16);
    await it.clickCell(0, 0, 16);
    await it.shows('8 bits, and their zeros dismiss 160 of the 256 cells');
  },
  async bits(it) {
    await it.clickCell(0, 0, 8);
    await it.shows('5 links: T has 12 bits and L has 12');
    await it.clickCell(7, 7, 8);
    await it.shows('6 links: T has 16 bits and L has 16');
    await it.answer('0110', /That is T/);
    await it.answer('0110 0100 1001', /^Right/);
  },
  async rank(it) {
    await it.press('The 1 at position 3');
    await it.shows('the rank is 2. The children start at 2 × 4 = 8');
    await it.answer('16', /Count the 1 at that position too/);
    await it.answer('20', /^Right/);
  },
  async queries(it) {
    await expect(it.toy.getByRole('row').nth(2)).toHaveText(
      /4–7\s*0–3\s*4 \+ 2 = 6\s*1\s*4 × 4 = 16/,
    );
    await it.press('Its column');
    await it.shows('Links to page 2 come from 0, 1, 4, 5 and 7');
    await it.clickCell(9, 8, 16);
    await it.shows('Links to page 8 come from 9, 10, 11, 12 and 13');
    await it.answer('1, 10, 24', /^Right/);
  },
  async size(it) {
    await it.shows('T takes 125,912 bits, L 119,688 and the directory 15,744: 261,344 in all');
    await it.slide('end');
    await it.shows('The tree has 3 levels');
  },
  async order(it) {
    await it.shows('4.45 bits each');
    await it.press('Shuffled');
    await it.shows('10.9 bits each');
  },
  async loses(it) {
    await it.shows('still beats the matrix');
    await it.slide('end');
    await it.shows('now loses to the matrix');
    await it.answer('spread evenly', /^Not yet. Evenly spread links/);
    await it.answer('a few patches', /^Right/);
  },
};

const refs: Pokes = {
  async similar(it) {
    await it.shows('68% of these 327 links');
    await it.slide(0);
    await it.shows('66% of these 220 links');
  },
  async codes(it) {
    await it.slide(20);
    await it.shows('For 20, the shortest is ζ₃, with 8 bits');
    await expect(it.toy.getByRole('row', { name: 'ζ₃' })).toContainText('01010101');
    await it.answer('0001011', /Add 1 before/);
    await it.answer('0001100', /^Right/);
  },
  async gaps(it) {
    await it.press('Add the link to 102');
    await it.shows(/102 − 104 = −2, folded to .* = 3/);
    await it.answer('5 1 4', /Count the numbers skipped/);
    await it.answer('5 0 3', /^Right/);
  },
  async copy(it) {
    await it.press('Page 24');
    await it.shows('That wastes 9 bits');
    await it.press('Page 25');
    await it.shows('gives 8 links and leaves 6 extras. That saves 32 bits');
  },
  async runs(it) {
    await it.shows('The copy blocks take 7 bits. The extras, 6 in all, take 19 bits');
    for (const to of [87, 88, 89]) await it.press(`Add the link to ${to}`);
    await it.shows('The extras, 9 in all, take 13 bits');
    await it.answer('3 2 2 1', /it is left out/);
    await it.answer('3 2 2', /^Right/);
  },
  async record(it) {
    await it.shows('14 links in 41 bits, instead of 480');
    await it.press('Page 27');
    await it.shows('13 links in 29 bits, instead of 448');
  },
  async chains(it) {
    await it.slide(0);
    await it.shows('The worst read decodes the list itself only');
    await it.slide('end');
    await it.shows('The worst read decodes the list itself and 324 others');
    await it.answer('Page 6, then 8, then 9', /^Right/);
  },
  async cycles(it) {
    await it.shows('and so on for ever');
    await it.press('Backwards');
    await it.shows('Page 21 has no reference, so decoding starts there');
  },
  async loses(it) {
    await it.shows('Compression beats');
    await it.press('Sparse and random');
    await it.shows('Compression loses');
    await it.answer('unless we renumber', /^Right/);
  },
};

const paths: Pokes = {
  async lines(it) {
    await it.clickNode('Oriente');
    await it.shows('Take the Red line to Oriente. That is 3 edges, but only 1 ride.');
  },
  async edges(it) {
    await it.clickNode('C');
    await it.shows('The route has 3 stops');
    await it.clickNode('U');
    await it.shows('There is no route');
  },
  async 'p-index'(it) {
    await it.press('Stop F of p0');
    await it.shows('From F, 3 stops can be reached without a change. We know that from 2 entries');
    await it.answer('p2 6, p3 3', /Positions start at 0/);
    await it.answer('p2 5, p3 2', /^Right/);
  },
  async join(it) {
    await it.slide(3);
    await it.shows('that bus goes the wrong way');
    await it.slide('end');
    await it.shows('Both are on p6, and position 1 comes before 4');
    await it.answer('Only p5', /^Right/);
  },
  async ride(it) {
    await it.press('Next');
    await it.shows('No line leads from B to T');
    await it.slide('end');
    await it.shows('T ← K ← B ← A');
    await it.answer('N K O L', /stays at the front/);
    await it.answer('n k o p q r', /^Right/);
  },
  async race(it) {
    await it.shows('riding wins');
    await it.slide(0);
    await it.shows('riding loses');
  },
  async 'l-index'(it) {
    await it.shows('reads 45 entries');
    await it.press('Take only links');
    await it.shows('It takes A, F, D and P, and reads 19 entries');
  },
  async 'h-index'(it) {
    await it.slide('end');
    await it.shows('Each of 10 lines can change to 9 others: 90 entries');
  },
  async loses(it) {
    await it.shows('There is no route, and riding loses');
    await it.clickNode('H');
    await it.shows('There is a route, and riding wins');
    await it.answer('Plain breadth-first', /^Right/);
  },
};

const index: Pokes = {
  async index(it) {
    await it.press('Node A of p0');
    await it.shows('the list of A holds p0@0. Its 7 pairs');
  },
  async 'each-pair'(it) {
    await it.slide('end');
    await it.shows('That makes 24 writes');
  },
  async pool(it) {
    await it.press('Next');
    await it.shows('That leaves 5 free');
    await it.slide('end');
    await it.shows('3 flushes and 12 list writes');
    await it.answer('6', /That is one for each pair/);
    await it.answer('4', /^Right/);
  },
  async blocks(it) {
    await it.slide(1);
    await it.shows(/280 blocks of 2 slots take 13 flushes.* the best/);
  },
  async loses(it) {
    await it.slide('end');
    await it.shows('With 2,000 nodes, a write stores 1.02 pairs');
    await it.answer('More blocks', /^Right/);
  },
  async runs(it) {
    await it.slide('end');
    await it.shows('8 writes: 3 runs, and each of the 5 lists once');
  },
  async adding(it) {
    await it.press('Add X Y');
    await it.shows('No old L-Index list changes');
    await it.press('Add B G');
    await it.shows('It changes 2 old L-Index lists');
    await it.answer('None of them', /^Right/);
  },
  async power(it) {
    await it.slide(5);
    await it.shows('the old store, with 8 paths and 24 pairs');
    await it.slide('end');
    await it.shows('the new store, with 10 paths and 30 pairs');
  },
};

const dynamic: Pokes = {
  async blackout(it) {
    await it.clickEdge('F', 'J');
    await it.shows('1 line cut. Every station is lit');
    await it.clickEdge('V', 'W');
    await it.shows('2 lines cut. Dark: J,');
    await it.clickEdge('F', 'J');
    await it.shows('1 line cut. Every station is lit');
  },
  async bridges(it) {
    await it.clickNode('T');
    await it.shows('crosses the bridge G–T');
    await it.answer('every line lies on a cycle', /^Right/);
  },
  async again(it) {
    await it.press('Next');
    await it.shows('F–J is up. Are A and K safe? Yes');
    await it.slide('end');
    await it.shows('542 so far');
  },
  async permanent(it) {
    await it.press('1–4');
    await it.shows('41 lines are permanent. Only 1 line changes, and 4 of the 26');
    await it.answer('Operations 5 to 8', /^Right/);
  },
  async melt(it) {
    await it.toy.getByRole('switch').check();
    await it.shows('26 stations have become 10 nodes');
  },
  async prune(it) {
    await it.toy.getByRole('switch').check();
    await it.slide(1);
    await it.shows('The real grid says yes. The small graph, of 5 nodes, says yes');
    await it.answer('3', /how many lines does E have/);
    await it.answer('2', /^Right/);
  },
  async halve(it) {
    await it.press('Operations 1–4');
    await it.shows('adds A–F, which vanishes inside a melted node');
    await it.press('Operation 4');
    await it.shows('A and K melt into one node, so the answer is yes');
    await it.answer('melt them into one', /^Right/);
  },
  async loses(it) {
    await it.shows('On 305 nodes, halving wins');
    await it.press('A ring');
    await it.shows('On 5 nodes, halving loses');
    await it.answer('needs the failures in advance', /^Right/);
  },
  async stations(it) {
    await it.shows('4 blocks, which meet in the cut nodes C, G and J');
    await it.clickNode('G');
    await it.shows('G is a cut node');
    await it.answer('Y itself may fail', /^Right/);
  },
};

const compress: Pokes = {
  async bet(it) {
    await it.shows('a full-width number has 12 bits');
    const before = await it.toy.locator('> p').innerText();
    await it.press('Shuffled');
    await expect(it.toy.locator('> p')).not.toHaveText(before);
    await it.answer('no longer have close numbers', /^Right/);
  },
  async repair(it) {
    await it.shows('from 48 entries to 12 symbols');
    await it.clickCell(0, 0, 12);
    await it.shows(/from (47|49) entries/);
    await it.answer('0 2 5 7 9', /^Right/);
  },
  async virtual(it) {
    await it.slide(0);
    await it.shows(/No shared part.*larger than the baseline/);
    await it.answer('21', /an arrow to each shared entry/);
  },
  async chunks(it) {
    await it.shows('Of 11 entries, 11 lead to new nodes');
    await it.clickCell(11, 0, 12);
    await it.shows('Of 12 entries, 11 lead to new nodes');
  },
  async patterns(it) {
    await it.shows('with 3 shapes');
    await it.slide('end');
    await it.shows('with 15 shapes');
  },
  async summary(it) {
    await it.slide(0);
    await it.shows('into 2 supernodes, with 2 superedges and 0 corrections');
  },
  async markers(it) {
    await it.shows('smaller than the baseline');
    await it.slide('end');
    await it.shows('times as large as the baseline');
  },
  async contest(it) {
    await it.toy.getByRole('combobox').selectOption('Two camps');
    await it.shows('The winner is Summary');
  },
  async loses(it) {
    await it.press('Random');
    await it.shows('No bet pays much here');
    await it.answer('Virtual nodes', /^Right/);
  },
};

const reach: Pokes = {
  async search(it) {
    await it.press('clap');
    await it.shows('the search has run out');
    await it.answer('Just as much', /^Right/);
  },
  async closure(it) {
    await it.slide('end');
    await it.shows('The closure has 52 pairs');
    await it.answer('A million times', /^Right/);
  },
  async cycles(it) {
    await it.slide('end');
    await it.shows('9 supernodes and 9 edges');
  },
  async order(it) {
    await it.shows('the order alone says so');
    await it.clickNode('J');
    await it.shows('Yes, F reaches J');
  },
  async intervals(it) {
    await it.slide('end');
    await it.shows('every answer lies in 10 intervals');
  },
  async labels(it) {
    await it.slide(1);
    await it.shows('The next landmark is F');
  },
  async lists(it) {
    await it.clickNode('L');
    await it.shows('No, A does not reach L');
  },
  async wins(it) {
    await it.press('Fewer pages');
    await it.shows('2,475 nodes');
  },
  async loses(it) {
    await it.press('Random');
    await it.shows('5,000 nodes');
    await it.answer('A search, with no index', /^Right/);
  },
};

for (const [name, pokes] of Object.entries({ k2, refs, compress, paths, index, dynamic, reach }))
  test(`${name}: every toy answers a poke`, async ({ page, lesson }) => {
    await openGuide(lesson, `#/${name}/learn`);
    const ids = await page.locator('section').evaluateAll((all) => all.map(({ id }) => id));
    expect(Object.keys(pokes)).toEqual(ids);
    for (const [id, poke] of Object.entries(pokes))
      await test.step(id, () => poke(new GuideSection(page.locator(`#${id}`))));
  });

test('a third wrong try is told the answer', async ({ page, lesson }) => {
  await openGuide(lesson, '#/refs/learn?section=codes');
  const codes = new GuideSection(page.locator('#codes'));
  for (const wrong of ['1', '10']) await codes.answer(wrong, /^Not yet(?!.*0001100)/);
  await codes.answer('11', /The answer is 0001100/);
});
