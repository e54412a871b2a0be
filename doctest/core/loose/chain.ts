/** Puts the borrowed parts of earlier blocks before an example. */

import type { Path } from "../parse/syntax.ts";
import type { Lender } from "./borrow.ts";

/** Makes an example go on from the parts of earlier blocks that it needs. `changes` are by name too. */
export function borrow(
  { example, sources }: Lender,
  changes: [string, Lender][],
  unknown: Map<string, Path[]>,
): void {
  const wanted = new Map<Lender, Set<string>>();
  const want = (name: string, from: Lender) =>
    wanted.set(from, (wanted.get(from) ?? new Set()).add(name));
  for (const [name, from] of [...sources, ...changes]) want(name, from);
  let last = example;
  // A block takes only from those above it, so the lowest knows all that is asked of it.
  while (wanted.size > 0) {
    const [lender, names] = [...wanted]
      .reduce((a, b) => a[0].example.line > b[0].example.line ? a : b);
    wanted.delete(lender);
    const { parts, uses } = lender.select(names);
    const { scope = {}, ...earlier } = lender.example;
    for (const [name, paths] of uses) {
      if (lender.sources.has(name)) want(name, lender.sources.get(name)!);
      else if (Object.hasOwn(scope, name)) {
        example.scope = { [name]: scope[name], ...example.scope };
      } else if (!unknown.has(name)) unknown.set(name, paths);
    }
    const code = lender.cut(parts, names);
    last = last.previous = {
      ...earlier,
      code,
      isPart: true,
      whole: undefined,
      previous: undefined,
    };
    example.borrows = true;
    if (lender.hasElision(parts)) example.hasElision = true;
  }
}
