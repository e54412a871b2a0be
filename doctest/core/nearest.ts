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
