import { compareNaturally, type Natural, type NaturalKey } from "./_natural.ts";

/**
 * A total order on `T`. Its members do not use `this`, so `compare` can be
 * handed to `sort` and `max` to `reduce`.
 *
 * @example
 * ```ts
 * import { Ordering } from "scalinata";
 *
 * const ascending: Ordering<number> = Ordering.number;
 * [10, 9, 1].sort(ascending.compare); // => [1, 9, 10]
 * [10, 9, 1].reduce(ascending.min); // => 1
 * ascending.lt(1, 2); // => true
 * ascending.gteq(1, 2); // => false
 * ascending.equiv(NaN, NaN); // => true
 * ```
 *
 * @example Ties
 * ```ts
 * import { Ordering } from "scalinata";
 *
 * const { lt, lteq, gt, gteq, min, max } = Ordering.by((text: string) => text.length);
 *
 * [lt, lteq, gt, gteq].map((test) => test("ab", "cd")); // => [false, true, false, true]
 * [min("ab", "cd"), max("ab", "cd")]; // => ["ab", "ab"]
 * [min("abc", "d"), max("a", "bcd")]; // => ["d", "bcd"]
 * ```
 */
export interface Ordering<in T> {
  /** Negative if `x` comes first, positive if `y` does, zero for a tie. */
  readonly compare: (x: T, y: T) => number;
  /** Whether `x` comes before `y`. */
  readonly lt: (x: T, y: T) => boolean;
  /** Whether `x` comes before `y` or ties with it. */
  readonly lteq: (x: T, y: T) => boolean;
  /** Whether `x` comes after `y`. */
  readonly gt: (x: T, y: T) => boolean;
  /** Whether `x` comes after `y` or ties with it. */
  readonly gteq: (x: T, y: T) => boolean;
  /** Whether `x` and `y` tie. */
  readonly equiv: (x: T, y: T) => boolean;
  /** The one that comes first, or `x` in a tie. */
  readonly min: <U extends T>(x: U, y: U) => U;
  /** The one that comes last, or `x` in a tie. */
  readonly max: <U extends T>(x: U, y: U) => U;
  /** The opposite order. */
  readonly reverse: () => Ordering<T>;
  /** Orders another type by a key of type `T`. Also known as contramap. */
  readonly on: <U>(key: (value: U) => T) => Ordering<U>;
  /** Breaks this order's ties with another order. */
  readonly orElse: <U extends T>(other: Ordering<U>) => Ordering<U>;
  /** Breaks this order's ties with a key, as `Ordering.by` takes it. */
  readonly orElseBy: {
    <U extends T>(key: NaturalKey<U>): Ordering<U>;
    <U extends T, K>(key: (value: U) => K, ordering: Ordering<K>): Ordering<U>;
  };
}

function from<T>(compare: (x: T, y: T) => number): Ordering<T> {
  const orElse = <U extends T>(other: Ordering<U>) =>
    from<U>((x, y) => compare(x, y) || other.compare(x, y));
  return {
    compare,
    lt: (x, y) => compare(x, y) < 0,
    lteq: (x, y) => compare(x, y) <= 0,
    gt: (x, y) => compare(x, y) > 0,
    gteq: (x, y) => compare(x, y) >= 0,
    equiv: (x, y) => compare(x, y) === 0,
    min: (x, y) => compare(x, y) <= 0 ? x : y,
    max: (x, y) => compare(x, y) >= 0 ? x : y,
    reverse: () => from((x, y) => compare(y, x)),
    on: (key) => from((x, y) => compare(key(x), key(y))),
    orElse,
    orElseBy: <U extends T, K>(key: (value: U) => K, ordering?: Ordering<K>) =>
      orElse(by(key, ordering)),
  };
}

const natural = /* @__PURE__ */ from<Natural>(compareNaturally);

function by<T, K>(key: (value: T) => K, ordering?: Ordering<K>): Ordering<T> {
  // The public signatures let only a natural key go without an ordering.
  return (ordering ?? natural as Ordering<K>).on(key);
}

/**
 * The built-in orderings, and the ways to make others.
 *
 * @example
 * ```ts
 * import { Ordering } from "scalinata";
 *
 * const byLength = Ordering.by((word: string) => word.length);
 * const words = ["fig", "apple", "ash"];
 *
 * words.sort(byLength.orElse(Ordering.string).compare); // => ["ash", "fig", "apple"]
 * words.sort(byLength.reverse().compare); // => ["apple", "ash", "fig"]
 *
 * const german = Ordering.from(new Intl.Collator("de").compare);
 * german.lteq("ä", "z"); // => true
 * Ordering.string.gt("ä", "z"); // => true
 * ```
 */
export const Ordering: {
  /** Ascending. `NaN` comes last and ties with itself; `-0` ties with `0`. */
  readonly number: Ordering<number>;
  /** Ascending. */
  readonly bigint: Ordering<bigint>;
  /** By UTF-16 code unit, as `<` compares strings, whatever the locale. */
  readonly string: Ordering<string>;
  /** Makes an ordering from a function of the kind that `sort` takes. */
  readonly from: <T>(compare: (x: T, y: T) => number) => Ordering<T>;
  /**
   * Orders values by a key. A number, bigint, string, boolean or date is taken
   * in ascending order; any other key needs its own ordering.
   */
  readonly by: {
    <T>(key: NaturalKey<T>): Ordering<T>;
    <T, K>(key: (value: T) => K, ordering: Ordering<K>): Ordering<T>;
  };
} = { number: natural, bigint: natural, string: natural, from, by };
