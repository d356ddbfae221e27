/**
 * A copy of an instance's params, whose array the caller is free to reuse. Most families have one
 * primitive param, which stands for itself and needs no array.
 */
export type PackedParams = unknown

const NO_PARAMS: never[] = []

export function packParams(params: readonly unknown[]): PackedParams {
  if (params.length === 0) return NO_PARAMS
  return params.length === 1 && typeof params[0] !== 'object' ? params[0] : params.slice()
}

export function unpackParams(packed: PackedParams): unknown[] {
  return typeof packed === 'object' ? (packed as unknown[]) : [packed]
}

export function callWith(
  factory: (...params: unknown[]) => unknown,
  packed: PackedParams,
): unknown {
  if (packed === NO_PARAMS) return factory()
  return typeof packed === 'object' ? factory(...(packed as unknown[])) : factory(packed)
}

/** Like `callWith`, with one more argument in front. */
export function callAfter<First>(
  factory: (first: First, ...params: unknown[]) => unknown,
  first: First,
  packed: PackedParams,
): unknown {
  if (packed === NO_PARAMS) return factory(first)
  return typeof packed === 'object'
    ? factory(first, ...(packed as unknown[]))
    : factory(first, packed)
}
