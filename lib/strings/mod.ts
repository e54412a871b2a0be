/**
 * String interpolation in both directions: tags that put values into text, and
 * patterns that take them out.
 *
 * @module
 */

export { f } from "./f.ts";
export { type Interpolator, interpolator } from "./interpolator.ts";
export { raw } from "./raw.ts";
export { s } from "./s.ts";
export { StringContext } from "./string_context.ts";
