import { checkLimit } from "../_internal/check_count.ts";
import { checkIndex, IterableView, type Step } from "./_iterable_view.ts";
import type { View } from "./view.ts";

/** A view that can compute any one element without those before it. */
export class IndexedView<A> extends IterableView<A> {
  readonly #size: () => number;
  readonly #get: (index: number) => A;

  constructor(size: () => number, get: (index: number) => A) {
    super(function* () {
      for (let index = 0; index < size(); index++) yield get(index);
    }, function* () {
      for (let index = 0; index < size(); index++) yield () => get(index);
    }, true);
    this.#size = size;
    this.#get = get;
  }

  override map<B>(f: Step<A, B>): View<B> {
    return new IndexedView(this.#size, (index) => f(this.#get(index), index));
  }

  override take(count: number): View<A> {
    checkLimit("take from a view", "count", count);
    return new IndexedView(() => Math.min(this.#size(), count), this.#get);
  }

  override drop(count: number): View<A> {
    checkLimit("drop from a view", "count", count);
    return new IndexedView(
      () => Math.max(this.#size() - count, 0),
      (index) => this.#get(index + count),
    );
  }

  override at(index: number): A | undefined {
    checkIndex(index);
    const size = this.#size();
    const place = index < 0 ? size + index : index;
    return 0 <= place && place < size ? this.#get(place) : undefined;
  }

  override size(): number {
    return this.#size();
  }
}
