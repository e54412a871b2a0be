/** Finds the name that a misspelt one was meant to be. */

/** The one of `known` that takes the fewest edits to reach from `word`. */
export function nearest(word: string, known: readonly string[]): string {
  const costs = known.map((name) =>
    cost(word.toLowerCase(), name.toLowerCase())
  );
  return known[costs.indexOf(Math.min(...costs))];
}

/** A name that holds the other, as `excludeFiles` does, is as near as a typo. */
function cost(a: string, b: string): number {
  const edits = editDistance(a, b);
  return a.includes(b) || b.includes(a) ? Math.min(edits, 1.5) : edits;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = above[j] + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replace, above[j + 1] + 1, row[j] + 1));
    }
    above = row;
  }
  return above[b.length];
}

/** Whether `edits` insertions, deletions, changes or swaps make `a` into `b`. */
export function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), edits);
  const steps = [[1, 0], [0, 1], [1, 1]];
  if (a[0] === b[1] && a[1] === b[0]) steps.push([2, 2]);
  return edits > 0 &&
    steps.some(([i, j]) => isWithin(a.slice(i), b.slice(j), edits - 1));
}
