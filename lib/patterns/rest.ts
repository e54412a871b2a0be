import { Marker, type Rest } from "./_marker.ts";

/**
 * Ends an array pattern, and matches any number of further elements.
 *
 * @example
 * ```ts
 * import { destructure, rest } from "scalinata";
 *
 * const words: string[] = ["git", "add", "."];
 * const [, ...args] = destructure(words, ["git", rest]);
 * args; // => ["add", "."]
 * // @ts-expect-error: nothing may follow it
 * destructure(words, [rest, "."]); // throws TypeError: last element
 * ```
 */
export const rest: Rest = /* @__PURE__ */ new Marker("rest", []);
