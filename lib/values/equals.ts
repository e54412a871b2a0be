import { contents, hasher, isObject } from "./_contents.ts";
import { isRecord } from "./_is_record.ts";

/** Yields each pair that it depends on, and is told whether they are equal. */
type Comparison = Generator<[unknown, unknown], boolean, boolean>;

/** What one call of `equals` has learnt. */
interface Memo {
  readonly verdicts: Map<object, Map<object, boolean>>;
  /** A pair counts as equal while it is compared, so that a cycle ends. */
  readonly assumed: [partners: Map<object, boolean>, y: object][];
  readonly hash: (value: unknown) => number;
}

/**
 * Whether two values are equal by content, to any depth.
 *
 * Records, arrays, typed arrays, dates, maps and sets are equal when they have
 * the same class and equal contents; the contents of a record are its own
 * enumerable fields, so not its `#private` ones. A map's keys and a set's
 * members are compared by content too, in any order. Every other kind of object
 * is compared by identity. `NaN` equals `NaN`.
 *
 * @example
 * ```ts
 * import { equals, Some } from "scalinata";
 *
 * equals({ at: [1, 2] }, { at: [1, 2] }); // => true
 * equals(Some(new Date(0)), Some(new Date(1))); // => false
 * equals(new Map([["a", [1]]]), new Map([["a", [1]]])); // => true
 * equals(new Set([[1], [2]]), new Set([[2], [1]])); // => true
 * equals(Uint8Array.of(1), Uint8Array.of(1)); // => true
 * equals(new Error("a"), new Error("a")); // => false
 * equals<object>({ a: undefined }, { b: undefined }); // => false
 * equals<object>([], {}); // => false
 * ```
 *
 * @example A missing part makes a difference, as does the class
 * ```ts
 * import { equals } from "scalinata";
 *
 * const same = equals<unknown>;
 *
 * same([1, 2], [1, 2, 3]); // => false
 * same([1, 2], [0, 2]); // => false
 * same({ a: 1 }, { a: 2 }); // => false
 * same({ a: 1 }, null); // => false
 * same([{ a: 1 }], [null]); // => false
 * same([[]], [{}]); // => false
 * same(new Date(0), new Date(1)); // => false
 * same(new Map([["a", 1]]), new Map([["a", 2]])); // => false
 * same([NaN, 0], [NaN, -0]); // => true
 * same("a", "a"); // => true
 * ```
 *
 * @example Cycles, and members that are found by their contents
 * ```ts
 * import { equals } from "scalinata";
 *
 * interface Ring {
 *   name: string;
 *   next?: Ring;
 * }
 * function ring(name: string): Ring {
 *   const node: Ring = { name };
 *   return node.next = node;
 * }
 *
 * equals(ring("a"), ring("a")); // => true
 * equals(new Set([ring("a")]), new Set([ring("a")])); // => true
 * equals(new Set([ring("a")]), new Set([ring("b")])); // => false
 * ```
 */
export function equals<A>(a: A, b: A): boolean {
  if (isSame(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return compareFlat(a, b) ?? compareDeep(a, b);
}

/** The quick answer for records or arrays, unless an object in them decides. */
function compareFlat(a: object, b: object): boolean | undefined {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    const at = a.findIndex((item, i) => !isSame(item, b[i]));
    return at < 0 || (isObject(a[at]) ? undefined : false);
  }
  if (!isRecord(a) || !isRecord(b)) return undefined;
  const [left, right]: Record<PropertyKey, unknown>[] = [{ ...a }, { ...b }];
  const keys = Reflect.ownKeys(left);
  for (const key of keys) {
    if (!Object.hasOwn(right, key)) return false;
    if (isSame(left[key], right[key])) continue;
    return isObject(left[key]) ? undefined : false;
  }
  return keys.length === Reflect.ownKeys(right).length;
}

function compareDeep(a: object, b: object): boolean {
  const memo: Memo = { verdicts: new Map(), assumed: [], hash: hasher() };
  // A stack of generators in place of recursion, so that any depth will do.
  const stack = [compare(a, b, memo)];
  let answer = true;
  while (stack.length > 0) {
    const step = stack.at(-1)!.next(answer);
    if (step.done) {
      stack.pop();
      answer = step.value;
      continue;
    }
    const [x, y] = step.value;
    answer = isSame(x, y);
    if (!answer && isObject(x) && isObject(y)) stack.push(compare(x, y, memo));
  }
  return answer;
}

function isSame(x: unknown, y: unknown): boolean {
  return x === y || Object.is(x, y);
}

function* compare(x: object, y: object, memo: Memo): Comparison {
  const { verdicts, assumed, hash } = memo;
  const partners = verdicts.get(x) ?? new Map<object, boolean>();
  if (partners.has(y)) return partners.get(y)!;
  verdicts.set(x, partners.set(y, true));
  const start = assumed.push([partners, y]) - 1;
  if (yield* compareContents(x, y, hash)) return true;
  // Forget the pairs found equal meanwhile: they assumed that this one is.
  for (const [others, other] of assumed.splice(start)) others.delete(other);
  partners.set(y, false);
  return false;
}

function* compareContents(
  x: object,
  y: object,
  hash: (value: unknown) => number,
): Comparison {
  if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false;
  const [left, right] = [contents(x), contents(y)];
  if (!left || left.size !== right?.size) return false;

  // A key that is an object cannot be looked up. Its entry needs an equal entry
  // of its own on the other side, which has the same hash.
  const unpaired = new Map<number, unknown[]>();
  for (const entry of right) {
    if (!isObject(entry[0])) continue;
    const alike = unpaired.get(hash(entry));
    if (alike) alike.push(entry);
    else unpaired.set(hash(entry), [entry]);
  }
  for (const entry of left) {
    const [key, value] = entry;
    if (isObject(key)) {
      const alike = unpaired.get(hash(entry)) ?? [];
      let at = 0;
      while (at < alike.length && !(yield [entry, alike[at]])) at++;
      if (alike.splice(at, 1).length === 0) return false;
    } else if (!right.has(key) || !(yield [value, right.get(key)])) {
      return false;
    }
  }
  return true;
}
