// A Huffman code for the graph's own gaps, set against γ and ζ one gap at a time.

import type { GapCodes, GapToken } from '../../engine/types';
import { count, counted, rounded } from '../../engine/wording';
import { boardRun, type BoardFrame, type BoardStep } from '../../kit/board/board';
import { amongMistakes } from '../../player/questions';
import { pseudocode, type Question, type Run } from '../../player/run';
import { countBar } from '../../views/Bars.svelte';

const SHOWN = 8;
const CODE = pseudocode(
  'count   | count how often each gap occurs',
  'word    | give common gaps short words,',
  'word    |   none the start of another',
  'total   | store the words’ lengths too',
  'context | keep a code for each context',
);

const nameOf = ({ least, rest }: GapToken): string =>
  rest === 0 ? String(least) : `${least}–${least + 2 ** rest - 1}`;

function savingQuestion({
  least,
  rest,
  count: uses,
  word,
  bits: [gamma, , huffman],
}: GapToken): Question | undefined {
  if (rest > 0) return undefined;
  return amongMistakes(
    {
      kind: 'cost',
      section: 'huffman',
      prompt: `Gap ${least} occurs ${counted(uses, 'time')}. The Huffman code spends ${counted(huffman, 'bit')} on them. How many does γ spend?`,
      hint: 'γ writes the gap plus 1 in binary, after one zero fewer than that has digits.',
      because: `Its word in γ has ${counted(gamma / uses, 'bit')}, however often it occurs.`,
    },
    gamma,
    [
      [
        uses * (least + 1).toString(2).length,
        'That counts the binary digits alone. The zeros before them say how many there are.',
      ],
      [gamma + uses, 'That has a zero for every digit. There is one zero fewer.'],
      [
        uses * word.length,
        'γ does not know how often a gap occurs. Its words depend on the size of the gap alone.',
      ],
      [gamma + 2 * uses, 'That is one digit too many, and so one zero too many.'],
    ],
  );
}

/** `referenceBits` is the whole graph's size with references in γ and ζ. */
export function huffmanRun(
  { tokens, tableBits, entropyBits }: GapCodes,
  edges: number,
  referenceBits: number,
): Run<BoardFrame> {
  const shown = tokens.slice(0, SHOWN);
  const perEdge = (bits: number): string => rounded(bits / Math.max(1, edges));
  const total = (code: number, upTo = tokens.length): number =>
    tokens.slice(0, upTo).reduce((sum, { bits }) => sum + (bits[code] ?? 0), 0);
  const sizes = { 'Huffman codes': entropyBits, 'γ and ζ': referenceBits };
  const score = {
    title: 'Bits per edge for the whole graph, with references',
    bars: Object.entries(sizes).map(([label, value], at) => ({
      label,
      value,
      text: perEdge(value),
      isOurs: at === 0,
    })),
  };
  function step(
    chapter: string,
    line: string | undefined,
    narration: string,
    known: number,
    isWhole = false,
  ): BoardStep {
    const lit = (at: number): 'current' | undefined =>
      line === 'word' && at === known - 1 ? 'current' : undefined;
    const upTo = isWhole ? tokens.length : known;
    const words = shown.slice(0, known).map((token, at) => ({
      text: token.word + 'x'.repeat(token.rest),
      note: nameOf(token),
      tone: lit(at),
    }));
    return {
      chapter,
      line,
      narration,
      counters: [
        {
          label: 'gaps priced',
          value: tokens.slice(0, upTo).reduce((sum, token) => sum + token.count, 0),
        },
      ],
      board: {
        title: 'Codes',
        rows: [
          {
            label: 'The commonest gaps',
            cells: shown.map((token, at) => ({
              text: nameOf(token),
              note: `×${count(token.count)}`,
              tone: lit(at),
            })),
          },
          { label: 'Their Huffman words', cells: words },
        ],
        chart: {
          title: isWhole ? 'Bits for all gaps, without references' : 'Bits for these gaps so far',
          bars: [
            countBar('γ', total(0, upTo)),
            countBar('ζ₃', total(1, upTo)),
            countBar('Huffman', total(2, upTo) + (isWhole ? tableBits : 0), true),
          ],
        },
        score,
      },
    };
  }
  const words = shown.map((token, at) => {
    const [gamma, zeta, huffman] = token.bits.map((bits) => rounded(bits / token.count));
    const subject =
      token.rest === 0 ? `Gap ${token.least} occurs` : `Gaps of ${nameOf(token)} occur`;
    const plain =
      token.rest > 0 ? `, then ${counted(token.rest, 'plain bit')} (x) to say which` : '';
    return {
      ...step(
        'Words',
        'word',
        `${subject} ${counted(token.count, 'time')}. The word is ${token.word}${plain}. In bits that is ${huffman} ${token.rest > 0 ? 'on average' : 'each'}, against ${gamma} in γ and ${zeta} in ζ₃.`,
        at + 1,
      ),
      question: savingQuestion(token),
    };
  });
  const [fitted, fixed] = [total(2) + tableBits, Math.min(total(0), total(1))];
  return boardRun(
    [
      step(
        '',
        'count',
        'γ and ζ bet that a smaller gap is always commoner, by a fixed rule. We can count this graph’s gaps instead, and give the shortest words to those that really are commonest.',
        0,
      ),
      ...words,
      step(
        'Verdict',
        'total',
        `The reader must be told the code, which takes ${count(tableBits)} bits. With that, and no references, all gaps take ${counted(fitted, 'bit')}, against ${count(fixed)} in the better of γ and ζ₃.${fitted < fixed ? '' : ' So few gaps cannot pay for a code of their own.'}`,
        SHOWN,
        true,
      ),
      step(
        'Verdict',
        'context',
        `Now bring references back, and fit several codes, such as one for gaps that follow a gap of 0. That is called entropy coding. The graph takes ${perEdge(entropyBits)} bits per edge, against ${perEdge(referenceBits)} with γ and ζ; both keep only every 16th offset.`,
        SHOWN,
        true,
      ),
    ],
    { code: CODE, legend: { current: 'this gap' } },
  );
}
