import { WILDCARD, type Wildcard } from "../_internal/patterns/marker.ts";

/**
 * The pattern that matches any value.
 *
 * @example
 * ```ts
 * import { _, match } from "scalinata";
 *
 * match([0, 7]).case([0, _], ([, y]) => y).get(); // => 7
 * ```
 */
export const _: Wildcard = WILDCARD;
