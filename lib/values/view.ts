import { quote } from "../_internal/quote.ts";
import { IndexedView } from "./_indexed_view.ts";
import { IterableView, viewOf } from "./_iterable_view.ts";
import type { Option } from "./option.ts";

/**
 * A recipe for a sequence. Its steps run only when elements are asked for, only
 * as far as needed, and again on each reading.
 *
 * @example
 * ```ts
 * import { None, Some, type View, view } from "scalinata";
 *
 * const odd: View<number> = view([1, 2, 3, 4, 5]).filter((n) => n % 2 === 1);
 * odd.size(); // => 3
 * odd.at(-1); // => 5
 * odd.at(1); // => 3
 * odd.drop(1).headOption(); // => Some(3)
 * odd.find((n) => n > 5); // => None
 * odd.dropWhile((n) => n < 3).toArray(); // => [3, 5]
 * odd.flatMap((n) => [n, -n]).take(3).toArray(); // => [1, -1, 3]
 * odd.zip("ab").toArray(); // => [[1, "a"], [3, "b"]]
 * odd.grouped(2).toArray(); // => [[1, 3], [5]]
 * odd.drop(3).grouped(2).toArray(); // => []
 * odd.sliding(2).toArray(); // => [[1, 3], [3, 5]]
 * odd.distinctBy((n) => n > 1).toArray(); // => [1, 3]
 * odd.groupBy((n) => n > 1); // => new Map([[false, [1]], [true, [3, 5]]])
 * odd.foldLeft(0, (sum, n) => sum + n); // => 9
 * String(odd); // => "View(<not computed>)"
 * odd.take(-1); // throws RangeError: the count is -1
 * odd.at(0.5); // throws RangeError: Cannot read the element at 0.5
 * odd.take(1).forEach((n) => console.log(n));
 * ```
 *
 * ```output
 * 1
 * ```
 *
 * @example Which keys are the same
 * ```ts
 * import { view } from "scalinata";
 *
 * const count = (keys: unknown[]) => view(keys).distinctBy((key) => key).size();
 *
 * count([new Date(0), new Date(0), [1], [1]]); // => 2
 * class Session {
 *   #token = Math.random();
 *   get token() {
 *     return this.#token;
 *   }
 * }
 * count([new Session(), new Session()]); // => 2
 * ```
 */
export interface View<A> extends Iterable<A> {
  /** A view of `f`'s results. */
  map<B>(f: (item: A, index: number) => B): View<B>;
  /** A view of the elements that pass a type guard. */
  filter<B extends A>(test: (item: A, index: number) => item is B): View<B>;
  /** A view of the elements that pass `test`. */
  filter(test: (item: A, index: number) => boolean): View<A>;
  /** A view of the elements of `f`'s results. */
  flatMap<B>(f: (item: A, index: number) => Iterable<B>): View<B>;
  /** A view of the first `count` elements. */
  take(count: number): View<A>;
  /** A view without the first `count` elements. */
  drop(count: number): View<A>;
  /** A view that ends before the first element that fails `test`. */
  takeWhile(test: (item: A, index: number) => boolean): View<A>;
  /** A view that starts at the first element that fails `test`. */
  dropWhile(test: (item: A, index: number) => boolean): View<A>;
  /** A view of the first element with each key. Keys compare as in `groupBy`. */
  distinctBy(keyOf: (item: A, index: number) => unknown): View<A>;
  /** A view of arrays of `size` elements. The last may be shorter. */
  grouped(size: number): View<A[]>;
  /**
   * A view of windows of `size` elements, each `step` further on, 1 by default.
   * The last is shorter if that is the only way to show its last element.
   */
  sliding(size: number, step?: number): View<A[]>;
  /** A view of pairs, as long as the shorter side, and computed no further. */
  zip<B>(other: Iterable<B>): View<[A, B]>;
  /** The element at `index`, counted from the end if negative, as for arrays. */
  at(index: number): A | undefined;
  /** The first element. */
  headOption(): Option<A>;
  /** The first element that passes `test`. */
  find(test: (item: A, index: number) => boolean): Option<A>;
  /** The number of elements. */
  size(): number;
  /** Combines the elements from first to last, starting with `initial`. */
  foldLeft<B>(initial: B, f: (sofar: B, item: A) => B): B;
  /**
   * The elements with each key, in the order met. Keys compare by `equals`, but
   * an instance with `#private` members equals only itself.
   */
  groupBy<K>(keyOf: (item: A, index: number) => K): Map<K, A[]>;
  /** Calls `action` with each element. */
  forEach(action: (item: A, index: number) => unknown): void;
  /** Computes every element once, and keeps them. */
  toArray(): A[];
}

/**
 * A lazy {@linkcode View} of an iterable, or of a function that makes one for
 * each reading, such as a generator function. It copies nothing, so it sees
 * later changes to `source`.
 *
 * Over an array, `map`, `take` and `drop` keep access by index, so an element
 * that is skipped is never computed. A view of an iterator can be read only
 * once, and throws on a second reading.
 *
 * @example
 * ```ts
 * import { view } from "scalinata";
 *
 * let calls = 0;
 * const squares = view([1, 2, 3, 4]).map((n) => (calls++, n * n));
 * squares.size(); // => 4
 * squares.at(2); // => 9
 * calls; // => 1
 *
 * view("héllo").map((c) => c.toUpperCase()).take(2).toArray(); // => ["H", "É"]
 * // @ts-expect-error: a number has no elements
 * view(7); // throws TypeError: Cannot view 7
 * ```
 *
 * @example How far zip and at read
 * ```ts
 * import { view } from "scalinata";
 *
 * let tests = 0;
 * const odd = view([1, 3, 5, 7]).filter((n) => (tests++, n % 2 === 1));
 * const counted = (read: () => unknown) => (tests = 0, read(), tests);
 *
 * counted(() => odd.at(0)); // => 1
 * counted(() => odd.zip(["a", "b"]).toArray()); // => 2
 * counted(() => odd.zip(view(["a", "b"])).toArray()); // => 2
 * counted(() => view(["a", "b"]).zip(odd).toArray()); // => 2
 * ```
 */
export function view<A>(source: Iterable<A> | (() => Iterable<A>)): View<A> {
  if (typeof source === "function") return new IterableView(source);
  if (typeof source?.[Symbol.iterator] !== "function") {
    throw new TypeError(
      `Cannot view ${quote(source)}: it is not iterable. ` +
        "For an object, view its Object.entries",
    );
  }
  if (Array.isArray(source) || ArrayBuffer.isView(source)) {
    const array = source as unknown as ArrayLike<A>;
    return new IndexedView(() => array.length, (index) => array[index]);
  }
  return viewOf(source);
}
