/** Splits pairs, such as a map's entries, into firsts and seconds. */
export function unzip<A, B>(pairs: Iterable<readonly [A, B]>): [A[], B[]];
/**
 * Splits each item in two, and collects the halves in two arrays of the same
 * length. Without `split`, the items must be pairs already.
 *
 * @example
 * ```ts
 * import { unzip } from "scalinata";
 *
 * unzip([[1, "a"], [2, "b"]]); // => [[1, 2], ["a", "b"]]
 * unzip(["to", "be"], (word) => [word[0], word[1]]); // => [["t", "b"], ["o", "e"]]
 * ```
 */
export function unzip<T, A, B>(
  items: Iterable<T>,
  split: (item: T) => readonly [A, B],
): [A[], B[]];
export function unzip<T, A, B>(
  items: Iterable<T>,
  split = (item: T) => item as readonly [A, B],
): [A[], B[]] {
  const firsts: A[] = [];
  const seconds: B[] = [];
  for (const item of items) {
    const [first, second] = split(item);
    firsts.push(first);
    seconds.push(second);
  }
  return [firsts, seconds];
}
