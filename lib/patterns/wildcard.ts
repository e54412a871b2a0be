import { Marker, type Wildcard } from "./_marker.ts";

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
export const _: Wildcard = /* @__PURE__ */ new Marker("_", []);
