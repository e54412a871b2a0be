/** Gives `source` for each reading, and throws if it is a used-up iterator. */
export function rereadable<A>(source: Iterable<A>): () => Iterable<A> {
  let used = false;
  return () => {
    if (used) {
      throw new TypeError(
        "Cannot read a view again: its source is an iterator, which is used up. " +
          "View an array, or a function that makes a new iterator",
      );
    }
    used = typeof (source as Partial<Iterator<A>>).next === "function";
    return source;
  };
}
