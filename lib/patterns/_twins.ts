// Copies of some types, for `Pattern<T>` alone. No run-time code.
//
// Three levels into a pattern, the compiler may stop checking it against
// `Pattern<T>`, assume that it fits the first member tried, and remember that.
// If the member were `Rest` itself, `Narrow` would then take a deep `oneOf` for
// a `rest`. Each copy repeats a field, or it would count as its original.

import type { Rest, Wildcard } from "../_internal/patterns/marker.ts";
import type { List } from "../_internal/patterns/shapes.ts";
import type { None } from "../values/option.ts";

export interface WildcardPattern extends Wildcard {
  readonly markerKind: "_";
}

export interface RestPattern extends Rest {
  readonly markerKind: "rest";
}

export interface RegExpPattern extends RegExp {
  readonly source: string;
}

export interface NonePattern extends None {
  readonly isDefined: false;
}

export interface ListPattern extends List {
  readonly length: number;
}
