import { None, type Option, Some } from "../values/option.ts";
import { MISS } from "./miss.ts";

/** `None` for a miss, and `Some` of anything else. */
export function unlessMissed<A>(result: A | typeof MISS): Option<A> {
  return result === MISS ? None : Some(result);
}
