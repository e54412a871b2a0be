import { fail, fromApplyOrElse } from "../_internal/from_apply_or_else.ts";
import { MISS, miss } from "../_internal/miss.ts";
import type { PartialFunction } from "../functions/partial_function.ts";
import type { Handler } from "../_internal/patterns/captured.ts";
import { type Body, checkCase } from "./_check_case.ts";
import {
  type Clause,
  clauseOf,
  firstMatch,
  rowFor,
  type Table,
  tableOf,
} from "./_clauses.ts";
import type { Possible } from "./_possible.ts";
import type { Remaining } from "../_internal/patterns/remaining.ts";
import type { Exhaustive } from "./_exhaustive.ts";
import type { Pattern } from "./pattern.ts";
import { _ } from "./wildcard.ts";

/**
 * A list of cases for a `T`, and the partial function that they define. They
 * give a `Result`, and leave the values in `Open` uncovered. Every result must
 * be a `Bound`.
 *
 * @example
 * ```ts
 * import { type Cases, cases } from "scalinata";
 *
 * const known: Cases<number, string> = cases<number>().case(200, () => "OK");
 * const more = known.case(404, () => "Not Found");
 * [known.isDefinedAt(404), more.isDefinedAt(404)]; // => [false, true]
 * ```
 */
export interface Cases<
  in out T,
  out Result = never,
  in out Open = T,
  in out Bound = unknown,
> extends PartialFunction<T, Result> {
  /**
   * These cases and one more. `body` is given what the pattern captured, and
   * then the whole value.
   */
  case<const P extends Pattern<T>, R extends Bound>(
    pattern: P & Possible<T, P, Open>,
    body: Handler<Open, P, R>,
  ): Cases<T, Result | R, Remaining<Open, P>, Bound>;
  /** These cases and one that also needs `guard` to hold. It covers nothing. */
  case<const P extends Pattern<T>, R extends Bound>(
    pattern: P & Possible<T, P, Open>,
    guard: Handler<Open, P, boolean>,
    body: Handler<Open, P, R>,
  ): Cases<T, Result | R, Open, Bound>;
  /** A total function, in which `fallback` takes what no case matches. */
  otherwise<R extends Bound>(
    fallback: (value: Open) => R,
  ): PartialFunction<T, Result | R>;
  /** A total function. Compiles only when the cases cover every `T`. */
  readonly exhaustive: Exhaustive<Open, () => PartialFunction<T, Result>>;
}

/**
 * Starts a list of cases, to be built once and called many times. The list is
 * a `PartialFunction`: it throws `MatchError` for a value that no case
 * matches, and its `isDefinedAt` runs patterns and guards but no body.
 *
 * @example
 * ```ts
 * import { _, cases, None, Some } from "scalinata";
 *
 * const root = cases<number>().case(_, (n) => n >= 0, (n) => Math.sqrt(n));
 * root(9); // => 3
 * [root.lift(4), root.lift(-4)]; // => [Some(2), None]
 * root(-4); // throws MatchError: Cannot match -4
 * root.case(NaN, () => 0)(NaN); // => 0
 * ```
 *
 * @example What an object pattern captures
 * ```ts
 * import { _, cases, FromDigits, not, oneOf, Some } from "scalinata";
 *
 * const form = { id: 1, age: "36", email: Some("a@b.c") };
 * const on = cases<typeof form>();
 * const self = <A,>(captured: A) => captured;
 *
 * // With only tests, the object itself.
 * on.case({ age: "36" }, self)(form) === form; // => true
 * on.case({ age: oneOf("35", /3\d/) }, self)(form) === form; // => true
 * on.case({ age: not(FromDigits.Int) }, self)({ ...form, age: "?" }).id; // => 1
 *
 * // With an extractor anywhere in it, a copy of the fields that it names.
 * on.case({ email: Some(_) }, self)(form); // => { email: "a@b.c" }
 * on.case({ age: oneOf("?", FromDigits.Int) }, self)(form); // => { age: 36 }
 * ```
 *
 * @example Guards run in order, and asking runs no body
 * ```ts
 * import { cases } from "scalinata";
 *
 * let runs = 0;
 * let isOpen = false;
 * const door = cases<string>()
 *   .case("knock", () => isOpen, () => `welcome, guest ${++runs}`)
 *   .case("knock", () => "closed");
 *
 * door("knock"); // => "closed"
 * isOpen = true;
 * door.isDefinedAt("knock"); // => true
 * door("knock"); // => "welcome, guest 1"
 * ```
 *
 * @example A value of another shape goes on to the next case
 * ```ts
 * import { _, cases, None, rest, Some } from "scalinata";
 *
 * const last = cases<unknown>()
 *   .case([rest, _], (items) => items.at(-1))
 *   .case({ length: _ }, () => "an empty list")
 *   .case(None, () => "nothing")
 *   .otherwise(() => "no list");
 *
 * [["a"], [], None, Some(1), "ab"].map(last); // => ["a", "an empty list", "nothing", "no list", "no list"]
 * ```
 */
export function cases<T>(): Cases<T>;
/** Starts a list of cases that must each give a `Result`. */
export function cases<T, Result>(): Cases<T, Result, T, Result>;
export function cases(): unknown {
  return fromClauses([]);
}

function fromClauses(clauses: readonly Clause[]): unknown {
  // Built at the first call, since each `.case` on the way makes a list too.
  let table: Table | undefined;
  const row = (value: unknown) => rowFor(table ??= tableOf(clauses), value);
  const partial = fromApplyOrElse<unknown, unknown>(
    (value, otherwise) => firstMatch(row(value), value, otherwise, true),
    (value) => firstMatch(row(value), value, miss, false) !== MISS,
    (value) => {
      // `row` written out: the call would be a tenth of this path's time.
      const found = rowFor(table ??= tableOf(clauses), value);
      const { sure } = found;
      return sure ? sure(value, value) : firstMatch(found, value, fail, true);
    },
  );
  const add = (pattern: unknown, first: Body, second?: Body) => {
    checkCase(pattern, first, second);
    return fromClauses([
      ...clauses,
      clauseOf(pattern, second && first, second ?? first),
    ]);
  };
  return Object.assign(partial, {
    case: add,
    otherwise: (fallback: (value: unknown) => unknown) =>
      add(_, (value) => fallback(value)),
    exhaustive: () => partial,
  });
}
