/**
 * Loops and clean-up written as functions, for sync and async bodies alike.
 *
 * @module
 */

export { doWhile } from "./do_while.ts";
export { loop, type Until } from "./loop.ts";
export { repeat } from "./repeat.ts";
export { type Defer, withDefer } from "./with_defer.ts";
