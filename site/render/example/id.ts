import type { Example } from "../../../doctest/core/parse/mod.ts";
import { digest } from "../../output/library/stored.ts";

/**
 * The anchor of one of a page's `examples`. It comes from the code, so that it
 * outlives a change elsewhere on the page, and an edit to older code is dropped.
 */
export function exampleId(
  { code, line }: Example,
  examples: Example[],
): string {
  const { length } = examples.filter((x) => x.line < line && x.code === code);
  return `example-${digest(code)}${length > 0 ? `-${length + 1}` : ""}`;
}

/** The anchors of the exercises among a page's `examples`. */
export function exerciseIds(examples: Example[]): string[] {
  return examples.filter(({ mustFail, flags }) => mustFail && !flags.ignore)
    .map((exercise) => exampleId(exercise, examples));
}
