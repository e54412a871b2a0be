import { checkLimit } from "../_internal/check_count.ts";
import { quote } from "../_internal/quote.ts";
import { printedAs } from "./_printed.ts";
import { rereadable } from "./_rereadable.ts";
import { None, type Option, Some } from "./option.ts";
import type { View } from "./view.ts";

export type Step<A, B> = (item: A, index: number) => B;

const Printed = /* @__PURE__ */ printedAs(() => ["View(<not computed>)"]);

/** A view that can only be read from its start. */
export class IterableView<A> extends Printed implements View<A> {
  readonly #open: () => Iterable<A>;

  constructor(open: () => Iterable<A>) {
    super();
    this.#open = open;
  }

  [Symbol.iterator](): Iterator<A> {
    return this.#open()[Symbol.iterator]();
  }

  #through<B>(step: (items: Iterable<A>) => Iterable<B>): View<B> {
    return new IterableView(() => step(this));
  }

  map<B>(f: Step<A, B>): View<B> {
    return this.#through(function* (items) {
      let index = 0;
      for (const item of items) yield f(item, index++);
    });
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
    return this.#through(function* (items) {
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
    return this.dropWhile((_, index) => index < count);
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

  zip<B>(other: Iterable<B>): View<[A, B]> {
    const openOther = rereadable(other);
    return this.#through<[A, B]>(function* (items) {
      const others = openOther()[Symbol.iterator]();
      try {
        for (const item of items) {
          const next = others.next();
          if (next.done) return;
          yield [item, next.value];
        }
      } finally {
        others.return?.();
      }
    });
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

export function checkIndex(index: number): void {
  if (Number.isInteger(index)) return;
  throw new RangeError(
    `Cannot read the element at ${quote(index)}: ` +
      "the index must be a whole number",
  );
}
