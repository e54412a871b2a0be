/**
 * What a pattern makes of a value: `false` if it does not match, `true` if it
 * captures the value itself, or else what it captures in its place.
 */
export type Found = boolean | { readonly value: unknown };

/** What was captured from a `value` that matched. */
export function captureOf(
  found: Exclude<Found, false>,
  value: unknown,
): unknown {
  return found === true ? value : found.value;
}

type Find = (patterns: readonly unknown[], value: unknown) => Found;

/**
 * A pattern that no ordinary value can stand for. It brings its own way of
 * matching, so a bundle holds the code of only the markers that it uses.
 */
export class Marker<
  Kind extends string,
  Patterns extends readonly unknown[] = readonly [],
> {
  // Private, so that the compiler takes no object pattern for a marker.
  declare private readonly marker: true;
  declare readonly markerKind: Kind;
  declare readonly markerPatterns: Patterns;
  declare readonly markerFind: Find;

  constructor(kind: Kind, patterns: Patterns, find: Find) {
    this.markerKind = kind;
    this.markerPatterns = patterns;
    this.markerFind = find;
  }
}

export type Wildcard = Marker<"_">;
export type Rest = Marker<"rest">;

// `P` is in a field of its own, which exists only as a type. In a shared one,
// the compiler would type the test in `arrayOf((n) => …)` as one for `not`.
export interface Not<P> extends Marker<"not", never> {
  readonly markerNegates: P;
}
export interface ArrayOf<P> extends Marker<"arrayOf", never> {
  readonly markerElement: P;
}

export type OneOf<Patterns extends readonly unknown[]> = Marker<
  "oneOf",
  Patterns
>;

export const WILDCARD: Wildcard = /* @__PURE__ */ new Marker(
  "_",
  [],
  () => true,
);

export const REST: Rest = /* @__PURE__ */ new Marker("rest", [], misplacedRest);

export function misplacedRest(): never {
  throw new TypeError(
    "Cannot use rest here: it can stand only in an array pattern, and only once",
  );
}
