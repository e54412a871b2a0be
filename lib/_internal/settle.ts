import { isThenable } from "./is_thenable.ts";

/** A `try` around `body(argument)` that also waits when the body is async. */
export function settle<A>(
  body: (argument: A) => unknown,
  argument: A,
  returned: (value: unknown) => unknown,
  threw: (thrown: unknown) => unknown,
): unknown {
  let result;
  try {
    result = body(argument);
  } catch (thrown) {
    return threw(thrown);
  }
  return isThenable(result)
    ? Promise.resolve(result).then(returned, threw)
    : returned(result);
}
