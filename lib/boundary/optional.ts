import type { NoReturn } from "../_internal/block_types.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { None, type Option, Some } from "../values/option.ts";
import { Block } from "./_block.ts";

/** What is left of `V` after opening a `Some` and dropping missing values. */
export type Present<V> = V extends Some<infer A> ? A
  : V extends None | null | undefined ? never
  : V;

/**
 * A type that an option might have. Since every field is optional, TypeScript
 * accepts only a type that has one of them, or none at all, such as `object`.
 */
type MaybeOption = Partial<Record<keyof Some<unknown>, unknown>>;

/**
 * The `ok` of {@link optional}. It takes the value out of a `Some` and passes
 * a plain value through. At `None`, `null` or `undefined` it leaves the block.
 *
 * A value of a type parameter might itself be an option. To keep it whole,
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
  /** Takes a value whose type could also be that of an option. */
  <V extends MaybeOption | null | undefined>(value: V): Present<V>;
  /** Takes a nullable value whose type rules out an option. */
  <A extends NonNullable<unknown>>(value: Option<A> | A | null | undefined): A;
  /** Takes a union of options and values of other types. */
  <V>(value: V): Present<V>;
}

/**
 * Runs `body` and wraps its result in a `Some`, or gives `None` as soon as `ok`
 * meets a missing value. `0`, `""` and `false` are values.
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
  body: (ok: OptionalOk) => PromiseLike<A>,
): Promise<Option<A>>;
/** Runs `body`, and gives `None` at the first missing value. */
export function optional<A>(body: (ok: OptionalOk) => A): Option<A>;
export function optional(body: (ok: OptionalOk) => unknown): unknown {
  const block = new Block();
  const ok = (value: unknown) => {
    if ((value ?? None) === None) return block.break(None);
    return isSome(value) ? value.value : value;
  };
  return block.run(body, ok, Some, pending);
}

const pending = /* @__PURE__ */ mustAwait("optional", () => [Some(0)]);

// By class, not by shape: a plain value may have an `isDefined` of its own.
function isSome(value: unknown): value is Some<unknown> {
  return value instanceof Some(undefined).constructor;
}
