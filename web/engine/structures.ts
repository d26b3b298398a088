import type { K2Variant, StructureRecipe } from './types';

export const USUAL_OFFSET_STEP = 16;

export function variantOf(ones = false, twoBit = false): K2Variant {
  if (ones && twoBit) throw new Error('expected ones or twoBit, found both');
  return twoBit ? 'two-bit' : ones ? 'ones' : 'plain';
}

/** A structure with its usual settings. All but `kind` are those of a plain k²-tree. */
export function usualRecipe(
  kind: StructureRecipe['kind'],
  k = 2,
  ones = false,
  twoBit = false,
): StructureRecipe {
  if (kind === 'plain') return { kind, k, variant: variantOf(ones, twoBit), rankStep: 256 };
  if (twoBit) throw new Error(`expected a plain k²-tree for twoBit, found ${kind}`);
  return kind === 'compact' ? { kind } : { kind, offsetStep: USUAL_OFFSET_STEP, maxChain: 3 };
}

export function extensionOf(kind: StructureRecipe['kind']): string {
  return kind === 'entropy' ? 'refs' : 'k2';
}
