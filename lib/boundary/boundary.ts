import { Break } from "./_break.ts";
import { isThenable } from "./_is_thenable.ts";
import type { Label } from "./label.ts";

/** Runs an async `body`, which can leave early with `label.break(value)`. */
export function boundary<T = void>(
  body: (label: Label<T>) => PromiseLike<T>,
): Promise<T>;
/** Runs `body`, which can leave early with `label.break(value)`. */
export function boundary<T = void>(body: (label: Label<T>) => T): T;
export function boundary(body: (label: Label<unknown>) => unknown): unknown {
  let open = true;
  let first: Break | undefined;
  let carried: unknown;
  const returned = (value: unknown) => {
    open = false;
    if (!first) return value;
    throw new Error("Cannot finish the boundary: a break was swallowed");
  };
  const threw = (thrown: unknown) => {
    open = false;
    if (!first || !(thrown instanceof Break)) throw thrown;
    return thrown === first ? carried : returned(thrown);
  };
  let result;
  try {
    result = body({
      break(value) {
        if (!open) throw new Error("Cannot break: the boundary has ended");
        if (first) throw new Break();
        carried = value;
        throw first = new Break();
      },
    });
  } catch (thrown) {
    return threw(thrown);
  }
  return isThenable(result)
    ? Promise.resolve(result).then(returned, threw)
    : returned(result);
}
