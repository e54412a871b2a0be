import { checkCount, checkLimit } from "../_internal/check_count.ts";
import { quote } from "../_internal/quote.ts";
import { firstEqual } from "./_first_equal.ts";
import { printedAs } from "./_printed.ts";
import { rereadable } from "./_rereadable.ts";
import { windows } from "./_windows.ts";
import { None, type Option, Some } from "./option.ts";
import type { View } from "./view.ts";

export type Step<A, B> = (item: A, index: number) => B;

const Printed = /* @__PURE__ */ printedAs(() => ["View(<not computed>)"]);

/** Each element as a function that computes it. */
type Thunks<A> = Iterable<() => A>;

/** A view that can only be read from its start. */
export class IterableView<A> extends Printed implements View<A> {
  readonly #open: () => Iterable<A>;
  /** Lets `zip` learn that there is an element, and not yet compute it. */
  readonly #thunks: () => Thunks<A>;
  /** Whether going through the thunks computes nothing. */
  readonly #isFree: boolean;

  constructor(
    open: () => Iterable<A>,
    thunks = (): Thunks<A> => mapped(open(), (item) => () => item),
    isFree = false,
  ) {
    super();
    this.#open = open;
    this.#thunks = thunks;
    this.#isFree = isFree;
  }

  [Symbol.iterator](): Iterator<A> {
    return this.#open()[Symbol.iterator]();
  }

  #through<B>(step: (items: Iterable<A>) => Iterable<B>): View<B> {
    return new IterableView(() => step(this));
  }

  /** Like `#through`, for a step that does not look at the elements. */
  #slice(step: <T>(items: Iterable<T>) => Iterable<T>): View<A> {
    const thunks = () => step(this.#thunks());
    return new IterableView(() => step(this), thunks, this.#isFree);
  }

  map<B>(f: Step<A, B>): View<B> {
    return new IterableView(
      () => mapped(this, f),
      () => mapped(this.#thunks(), (item, index) => () => f(item(), index)),
      this.#isFree,
    );
  }

  filter<B extends A>(test: Step<A, boolean>): View<B> {
    return this.#through(function* (items) {
      let index = 0;
      for (const item of items) if (test(item, index++)) yield item as B;
    });
  }

  flatMap<B>(f: Step<A, Iterable<B>>): View<B> {
    return this.#through(function* (items) {
      let index = 0;
      for (const item of items) yield* f(item, index++);
    });
  }

  take(count: number): View<A> {
    checkLimit("take from a view", "count", count);
    return this.#slice(function* (items) {
      let left = count;
      if (left === 0) return;
      for (const item of items) {
        yield item;
        // Testing after the yield spares computing one element too many.
        if (--left === 0) return;
      }
    });
  }

  drop(count: number): View<A> {
    checkLimit("drop from a view", "count", count);
    return this.#slice(function* (items) {
      let index = 0;
      for (const item of items) if (index++ >= count) yield item;
    });
  }

  takeWhile(test: Step<A, boolean>): View<A> {
    return this.#through(function* (items) {
      let index = 0;
      for (const item of items) {
        if (!test(item, index++)) return;
        yield item;
      }
    });
  }

  dropWhile(test: Step<A, boolean>): View<A> {
    return this.#through(function* (items) {
      let index = 0;
      let dropping = true;
      for (const item of items) {
        dropping &&= test(item, index++);
        if (!dropping) yield item;
      }
    });
  }

  distinctBy(keyOf: Step<A, unknown>): View<A> {
    return this.#through(function* (items) {
      const first = firstEqual();
      const seen = new Set();
      let index = 0;
      for (const item of items) {
        const key = first(keyOf(item, index++));
        if (seen.has(key)) continue;
        seen.add(key);
        yield item;
      }
    });
  }

  grouped(size: number): View<A[]> {
    checkCount("group a view", "size", size, 1);
    return this.#through((items) => windows(items, size, size));
  }

  sliding(size: number, step = 1): View<A[]> {
    checkCount("slide over a view", "size", size, 1);
    checkCount("slide over a view", "step", step, 1);
    return this.#through((items) => windows(items, size, step));
  }

  zip<B>(items: Iterable<B>): View<[A, B]> {
    const other = viewOf(items);
    const pair = (a: () => A, b: () => B) => (): [A, B] => [a(), b()];
    // The side that is read first may be read one element too far, so start with
    // one whose reading computes nothing.
    const thunks = () =>
      other.#isFree
        ? zipped(other.#thunks(), this.#thunks(), (b, a) => pair(a, b))
        : zipped(this.#thunks(), other.#thunks(), pair);
    return new IterableView(
      () => mapped(thunks(), (item) => item()),
      thunks,
      this.#isFree && other.#isFree,
    );
  }

  at(index: number): A | undefined {
    checkIndex(index);
    if (index < 0) return this.toArray().at(index);
    return this.drop(index).headOption().orUndefined();
  }

  headOption(): Option<A> {
    for (const item of this) return Some(item);
    return None;
  }

  find(test: Step<A, boolean>): Option<A> {
    return this.filter(test).headOption();
  }

  size(): number {
    return this.foldLeft(0, (count) => count + 1);
  }

  foldLeft<B>(initial: B, f: (sofar: B, item: A) => B): B {
    let result = initial;
    for (const item of this) result = f(result, item);
    return result;
  }

  groupBy<K>(keyOf: Step<A, K>): Map<K, A[]> {
    const first = firstEqual<K>();
    const groups = new Map<K, A[]>();
    this.forEach((item, index) => {
      const key = first(keyOf(item, index));
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    });
    return groups;
  }

  forEach(action: Step<A, unknown>): void {
    let index = 0;
    for (const item of this) action(item, index++);
  }

  toArray(): A[] {
    return [...this];
  }

  get [Symbol.toStringTag](): string {
    return "View";
  }
}

/** `source` if it is a view, or else a view that reads it from its start. */
export function viewOf<A>(source: Iterable<A>): IterableView<A> {
  if (source instanceof IterableView) return source;
  const isCollection = "length" in Object(source) || "size" in Object(source);
  return new IterableView(rereadable(source), undefined, isCollection);
}

function* mapped<A, B>(items: Iterable<A>, f: Step<A, B>): Iterable<B> {
  let index = 0;
  for (const item of items) yield f(item, index++);
}

function* zipped<A, B, C>(
  firsts: Iterable<A>,
  seconds: Iterable<B>,
  join: (first: A, second: B) => C,
): Iterable<C> {
  const rest = seconds[Symbol.iterator]();
  try {
    for (const first of firsts) {
      const second = rest.next();
      if (second.done) return;
      yield join(first, second.value);
    }
  } finally {
    rest.return?.();
  }
}

export function checkIndex(index: number): void {
  if (Number.isInteger(index)) return;
  throw new RangeError(
    `Cannot read the element at ${quote(index)}: ` +
      "the index must be a whole number",
  );
}
