import type { NoReturn } from "../_internal/block_types.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { None, type Option, Some } from "../values/option.ts";
import { Block } from "./_block.ts";

/** What is left of `V` after opening a `Some` and dropping missing values. */
export type Present<V> = V extends Some<infer A> ? A
  : V extends None | null | undefined ? never
  : V;

// A bound that named `number` itself would keep the type of `0` from widening.
type PrimitiveOrFunction =
  | { valueOf(): string | number | bigint | boolean | symbol }
  | ((...args: never) => unknown);

// Its one field is optional, so TypeScript lets in only a type that has that
// field, or that has no fields at all, such as `object`.
type NoKeys = { isDefined?: unknown };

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
  /** Takes a primitive or a function. */
  <A extends PrimitiveOrFunction>(value: A | null | undefined): A;
  /** Takes a value that could be an option, since its type has no keys. */
  <V extends PrimitiveOrFunction | NoKeys | null | undefined>(
    value: V,
  ): Present<V>;
  /** Takes a value that could be an option, since an option has all its keys. */
  <V, K extends keyof Some<unknown> = never>(
    value: (V & { [_ in K]: unknown }) | null | undefined,
  ): Present<V>;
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
