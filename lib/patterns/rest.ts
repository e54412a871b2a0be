import { REST, type Rest } from "../_internal/patterns/marker.ts";

/**
 * In an array pattern, matches any number of elements. It may stand anywhere,
 * but only once.
 *
 * @example
 * ```ts
 * import { _, destructure, rest } from "scalinata";
 *
 * const words: string[] = ["git", "add", "-v", "."];
 * const [, ...args] = destructure(words, ["git", rest]);
 * args; // => ["add", "-v", "."]
 * destructure(words, [_, rest, "."]).slice(1, -1); // => ["add", "-v"]
 * // @ts-expect-error: two could divide the elements in many ways
 * destructure(words, ["git", rest, rest]); // throws TypeError: only once
 * ```
 */
export const rest: Rest = REST;
