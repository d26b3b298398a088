import type { K2Variant } from '../../engine/types';
import { countBar, type Bar } from '../../views/Bars.svelte';
import { VARIANT_NAMES } from './settings';
import type { Tree } from './tree.svelte';

export function variantBars({ variants, recipe }: Tree): Bar[] {
  const bar = (variant: K2Variant, bits: number): Bar =>
    countBar(VARIANT_NAMES[variant], bits, variant === recipe.variant);
  return [
    bar('plain', variants.plain),
    bar('ones', variants.ones),
    bar('two-bit', variants.twoBit),
  ];
}
