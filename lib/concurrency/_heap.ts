/** A binary heap: a queue whose least member leaves first. */
export class Heap<T> {
  // No member is less than its parent, which for index i is at (i - 1) >> 1.
  readonly #items: T[] = [];
  readonly #isLess: (a: T, b: T) => boolean;

  constructor(isLess: (a: T, b: T) => boolean) {
    this.#isLess = isLess;
  }

  push(item: T): void {
    const items = this.#items;
    let i = items.length;
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (!this.#isLess(item, items[parent])) break;
      items[i] = items[parent];
      i = parent;
    }
    items[i] = item;
  }

  pop(): T | undefined {
    const items = this.#items;
    if (items.length <= 1) return items.pop();
    const [least, item] = [items[0], items.pop()!];
    let i = 0;
    for (let child = 1; child < items.length; child = 2 * i + 1) {
      const right = child + 1;
      if (right < items.length && this.#isLess(items[right], items[child])) {
        child = right;
      }
      if (!this.#isLess(items[child], item)) break;
      items[i] = items[child];
      i = child;
    }
    items[i] = item;
    return least;
  }
}
