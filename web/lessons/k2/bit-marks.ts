import type { BitMark } from '../../views/bit-mark';
import { count } from '../../engine/wording';
import type { K2Frame } from './frame';
import { isBitLinked, type Pointed } from './pointing';

/** How a bit looks at this step, in the strings and in the tree alike. */
export function bitMark(
  frame: K2Frame,
  pointed: Pointed | undefined,
  position: number,
): (BitMark & { parent: number | undefined }) | undefined {
  const { tree, descent } = frame;
  const bit = position < frame.written ? tree.bitAt(position) : undefined;
  if (!bit) return undefined;
  const isBlack = bit.block.side === 1 || (bit.full && frame.toneAt(position) === undefined);
  const isSolid = isBlack && (bit.bit || bit.colour !== undefined);
  return {
    text: bit.bit ? '1' : '0',
    tone: frame.toneAt(position),
    shade: isSolid ? 'solid' : bit.bit && !frame.query ? 'mixed' : undefined,
    isLinked: bit.matrix === frame.shown && isBitLinked(tree, pointed, bit),
    parent: bit.parent,
    note: frame.hasDirectory && bit.stored !== undefined ? count(bit.stored) : undefined,
    isNoteLit: position === descent?.rank.from,
    isUnderlined: descent && position >= descent.rank.from && position <= descent.position,
  };
}

/** A bit of C looks as its 0 in T does. */
export function colourMark(
  frame: K2Frame,
  pointed: Pointed | undefined,
  index: number,
): BitMark | undefined {
  const { tree, descent } = frame;
  const leaf = index < frame.coloured ? tree.leafAt(index) : undefined;
  if (!leaf) return undefined;
  const tone = frame.toneAt(leaf.position);
  // While its 0 is only read, its place here has not been worked out.
  const isUnknown = tone === 'current' && frame.query && descent?.type !== 'colour';
  return {
    text: leaf.full ? '1' : '0',
    tone: isUnknown || tone === 'waiting' ? undefined : tone,
    shade: leaf.full ? 'solid' : undefined,
    isLinked: leaf.matrix === frame.shown && isBitLinked(tree, pointed, leaf),
  };
}
