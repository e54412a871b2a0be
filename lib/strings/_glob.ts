/**
 * What fills the holes between `parts` in `input`, if all of it matches. Each
 * hole takes the least it can.
 */
export function glob(
  parts: readonly string[],
  input: string,
): string[] | undefined {
  const last = parts.length - 1;
  if (last === 0) return input === parts[0] ? [] : undefined;
  // V8 compares a slice sooner than it answers `startsWith`.
  if (input.slice(0, parts[0].length) !== parts[0]) return undefined;
  if (parts[last].length > 0 && !input.endsWith(parts[last])) return undefined;
  // Finding a part as early as possible leaves the most room for the later
  // ones. So if that fails, all else would: there is nothing to go back to.
  const holes = new Array<string>(last);
  let start = parts[0].length;
  for (let i = 1; i < last; i++) {
    const found = input.indexOf(parts[i], start);
    if (found < 0) return undefined;
    holes[i - 1] = input.slice(start, found);
    start = found + parts[i].length;
  }
  const end = input.length - parts[last].length;
  if (start > end) return undefined;
  holes[last - 1] = input.slice(start, end);
  return holes;
}
