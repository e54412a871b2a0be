import type { NoReturn } from "../_internal/block_types.ts";
import type { Ignorable, IgnorablePromise } from "../_internal/ignorable.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { None, type Option, Some } from "../values/option.ts";
import { Block } from "./_block.ts";
import type {
  Fallible,
  IfNullable,
  Present,
  UnlessFallible,
} from "./_optional_types.ts";

// These three are not exported, so that a user's declaration file spells them
// out and does not have to import them.

/**
 * `A` while that is a type parameter, and `Present<A>` once it is known. For a
 * type parameter TypeScript takes `NeedsOpening` to be false when it assigns to
 * this type, and `Contents` to be `A` when it assigns from it.
 */
type Opened<A> = NeedsOpening<A> extends true ? Contents<A> : A;

type NeedsOpening<A> = [Extract<A, Option<unknown> | null | undefined>] extends
  [never] ? false
  : true;

type Contents<A> = A extends Some<infer V> ? (unknown extends V ? V & A : V)
  : A extends None | null | undefined ? never
  : A;

/**
 * The `ok` of {@link optional}. It takes the value out of a `Some` and passes
 * a plain value through. At `None`, `null` or `undefined` it leaves the block.
 *
 * An `Either` or a `Try` does not compile, since its failure would pass for a
 * value: call its `toOption`. One that may be missing is a value like any other.
 *
 * A value of a type parameter can be used as that type, yet is opened if it
 * turns out to be an option, as an inferred result type shows. To keep it whole,
 * write `ok(Option(value))`.
 *
 * @example
 * ```ts
 * import { None, optional, type OptionalOk, Some } from "scalinata";
 *
 * const initial = (name: string, ok: OptionalOk) => ok(name.at(0));
 *
 * optional((ok) => initial("Ada", ok)); // => Some("A")
 * optional((ok) => initial("", ok)); // => None
 * ```
 */
export interface OptionalOk {
  /** Takes an option. */
  <A = never>(value: Option<A> | null | undefined): A;
  /** Takes a nullable value. */
  <A, F = never>(
    this: UnlessFallible<F>,
    value: Option<A> | A | Fallible<F> | null | undefined,
  ): Opened<A>;
  /** Takes an `Either` or a `Try` that may be missing, and gives it whole. */
  <V extends Fallible<unknown> | null | undefined>(
    this: IfNullable<V>,
    value: V,
  ): NonNullable<V>;
  /** Takes a union of options and values of other types. */
  <V, F = never>(this: UnlessFallible<F>, value: V | Fallible<F>): Present<V>;
}

/**
 * Runs `body` and wraps its result in a `Some`, or gives `None` as soon as `ok`
 * meets a missing value. `0`, `""` and `false` are values. Where `A` is `void`,
 * a body that returns a `None`, a `Left` or a `Failure` does not compile.
 *
 * @example
 * ```ts
 * import { None, optional, Some } from "scalinata";
 *
 * const stock = new Map([["pear", 0]]);
 *
 * optional((ok) => ok(Some(2)) + ok(stock.get("pear"))); // => Some(2)
 * optional((ok) => ok(Some(2)) + ok(stock.get("fig"))); // => None
 * ```
 */
export function optional<A = never>(
  body: (ok: OptionalOk) => NoReturn<A>,
): Option<A>;
/** Runs an async `body`, and gives `None` at the first missing value. */
export function optional<A>(
  body: (ok: OptionalOk) => PromiseLike<A | Ignorable<A>> | IgnorablePromise<A>,
): Promise<Option<A>>;
/** Runs `body`, and gives `None` at the first missing value. */
export function optional<A>(
  body: (ok: OptionalOk) => A | Ignorable<A>,
): Option<A>;
export function optional(body: (ok: OptionalOk) => unknown): unknown {
  const block = new Block();
  const ok = (value: unknown) => {
    if ((value ?? None) === None) return block.break(None);
    // Throws for the promise of an inner block, which is no plain value.
    if (value instanceof Promise) Reflect.get(value, "isDefined");
    return isSome(value) ? value.value : value;
  };
  return block.run(body, ok, Some, pending);
}

const pending = /* @__PURE__ */ mustAwait("optional", (key) => key in Some(0));

// By class, not by shape: a plain value may have an `isDefined` of its own.
function isSome(value: unknown): value is Some<unknown> {
  return value instanceof Some(undefined).constructor;
}
