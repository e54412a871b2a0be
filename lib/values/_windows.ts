/**
 * Arrays of `size` items, each starting `step` items after the last. The items
 * that no full one holds end a shorter one.
 */
export function* windows<A>(
  items: Iterable<A>,
  size: number,
  step: number,
): Iterable<A[]> {
  let window: A[] = [];
  let toSkip = 0;
  let hasNew = false;
  for (const item of items) {
    if (toSkip-- > 0) continue;
    hasNew = window.push(item) < size;
    if (hasNew) continue;
    // Copied first, since the reader may change the array that it is given.
    const next = window.slice(step);
    yield window;
    window = next;
    toSkip = step - size;
  }
  if (hasNew) yield window;
}
