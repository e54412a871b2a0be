/** A value's place in a {@linkcode List}. */
export interface Link<T> {
  readonly value: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/**
 * A queue that any member can leave, all in constant time. Taking the first
 * member of an array or a `Set` over and over is quadratic when they are long.
 */
export class List<T> {
  first: Link<T> | undefined;
  last: Link<T> | undefined;
  size = 0;

  push(value: T): Link<T> {
    const link = { value, previous: this.last, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.size++;
    return this.last = link;
  }

  /** Does nothing to a link that has already left. */
  remove(link: Link<T>): void {
    const { previous, next } = link;
    if (!previous && this.first !== link) return;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    link.previous = link.next = undefined;
    this.size--;
  }

  /** Takes the first value of a list that is not empty. */
  shift(): T {
    const link = this.first!;
    this.remove(link);
    return link.value;
  }
}
