/** A lesson's settings are flat values, each described by a field that can check it. */

export interface Field<Value> {
  initial: Value;
  /** From its text in an address; `undefined` if that is no valid value. */
  parse(text: string): Value | undefined;
  /** It means something for one graph only, and starts afresh for another. */
  isPerGraph?: boolean;
  /** It is a node's number, so it must be below the graph's node count. */
  isNode?: boolean;
}

export type Fields = Record<string, Field<string | number | boolean | undefined>>;

export type SettingsOf<F extends Fields> = { [Key in keyof F]: F[Key]['initial'] };

export function integer(initial: number, least: number, most: number): Field<number> {
  return {
    initial,
    parse: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}

/** Any finite number, if one is chosen. */
export function real(): Field<number | undefined> {
  return {
    initial: undefined,
    parse: (text) => (text.trim() && Number.isFinite(+text) ? +text : undefined),
  };
}

export function flag(initial = false): Field<boolean> {
  return {
    initial,
    parse: (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined),
  };
}

export function oneOf<const Value extends string>(
  initial: Value,
  values: readonly Value[],
): Field<Value> {
  return { initial, parse: (text) => values.find((value) => value === text) };
}

/** A node that the user has chosen, if any. */
export function node(): Field<number | undefined> {
  return { ...integer(0, 0, 2 ** 32), initial: undefined, isPerGraph: true, isNode: true };
}

export function perGraph<Value>(field: Field<Value>): Field<Value> {
  return { ...field, isPerGraph: true };
}

export function initialSettings<F extends Fields>(fields: F): SettingsOf<F> {
  const entries = Object.entries(fields).map(([key, field]) => [key, field.initial]);
  return Object.fromEntries(entries) as SettingsOf<F>;
}
