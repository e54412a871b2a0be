/** The patterns that no ordinary value can stand for. */
export class Marker<
  Kind extends "_" | "rest" | "oneOf",
  Patterns extends readonly unknown[] = readonly [],
> {
  // Private, so that the compiler takes no object pattern for a marker.
  declare private readonly marker: true;
  readonly markerKind: Kind;
  readonly markerPatterns: Patterns;

  constructor(kind: Kind, patterns: Patterns) {
    this.markerKind = kind;
    this.markerPatterns = patterns;
  }
}

export type Wildcard = Marker<"_">;
export type Rest = Marker<"rest">;
export type OneOf<Patterns extends readonly unknown[]> = Marker<
  "oneOf",
  Patterns
>;
