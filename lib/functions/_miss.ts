import { None, type Option, Some } from "../values/option.ts";

/** Stands for "not defined here". No function of a user's can return it. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol();

/** The fallback that turns `applyOrElse` into a test and a call in one. */
export const miss = (): typeof MISS => MISS;

/** `None` for a miss, and `Some` of anything else. */
export function unlessMissed<A>(result: A | typeof MISS): Option<A> {
  return result === MISS ? None : Some(result);
}
