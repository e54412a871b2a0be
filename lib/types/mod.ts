/**
 * Type classes for order and arithmetic, and evidence that a type has no
 * instance.
 *
 * @module
 */

export { Fractional } from "./fractional.ts";
export type { NotGiven } from "./not_given.ts";
export { Numeric } from "./numeric.ts";
export { Ordering } from "./ordering.ts";
