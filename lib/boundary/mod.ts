/**
 * Leaving a block early, with a value, from any depth of calls.
 *
 * @module
 */

export { boundary } from "./boundary.ts";
export { breakable } from "./breakable.ts";
export { Breaks, type TryBlock } from "./breaks.ts";
export { either, type EitherOk } from "./either.ts";
export { fail } from "./fail.ts";
export { isBreak } from "./is_break.ts";
export type { Label } from "./label.ts";
export { optional, type OptionalOk } from "./optional.ts";
export { type Returner, returning } from "./returning.ts";
export { throwReturn } from "./throw_return.ts";
export { tryBreakable } from "./try_breakable.ts";
