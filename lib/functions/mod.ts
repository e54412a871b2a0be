/**
 * Joining functions, reshaping their arguments, and partial functions.
 *
 * @module
 */

export { andThen } from "./and_then.ts";
export { chain } from "./chain.ts";
export { collect } from "./collect.ts";
export { collectFirst } from "./collect_first.ts";
export { compose } from "./compose.ts";
export { cond } from "./cond.ts";
export { constant } from "./constant.ts";
export { curried } from "./curried.ts";
export { identity } from "./identity.ts";
export { PartialFunction } from "./partial_function.ts";
export { pipe } from "./pipe.ts";
export { tap } from "./tap.ts";
export { tupled } from "./tupled.ts";
export { uncurried } from "./uncurried.ts";
export { unlift } from "./unlift.ts";
export { untupled } from "./untupled.ts";
