// A promise can hide behind `() => void` or a type parameter. The block's type
// then says that it gives a plain result, while it gives a promise of one. The
// block cannot know whether its caller will await, so it does not throw. The
// promise throws instead, when it is used as the plain result.

/**
 * Gives a function that marks the promises of `block`. A marked promise throws
 * a `TypeError` when it is converted to a primitive, or when a member of the
 * plain result is read from it. Otherwise it is a native promise.
 */
export function mustAwait(
  block: string,
  isMember: (key: string | symbol) => boolean,
): <P extends Promise<unknown>>(promise: P) => P {
  // A proxy and not getters, so that `in` and assignment work as on any promise.
  const guard = new Proxy(Object.create(Promise.prototype), {
    get(inherited, key, promise) {
      const converts = key === Symbol.toPrimitive;
      if (key in inherited || !(converts || isMember(key))) {
        return Reflect.get(inherited, key, promise);
      }
      // A rejection is reported through this error's cause, not again.
      promise.catch(() => {});
      throw new TypeError(
        `Cannot ${converts ? "convert" : `read ${String(key)} of`} the ` +
          `result of ${block}: it is a promise, because a function that it ` +
          "ran returned one. Await the result, or pass only functions that " +
          "are not async",
        { cause: promise },
      );
    },
  });
  const prototype = Object.create(guard, {
    // `await` reads this, and is slow if it has to ask the proxy.
    constructor: { value: Promise, writable: true },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: printUnmarked },
  });
  return (promise) => Object.setPrototypeOf(promise, prototype);
}

// Deno would print the whole chain of prototypes, since one is a proxy.
function printUnmarked(
  this: object,
  depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  const marked = Object.getPrototypeOf(this);
  if (!Reflect.setPrototypeOf(this, Promise.prototype)) return "Promise {…}";
  try {
    return inspect(this, { ...options, depth });
  } finally {
    Object.setPrototypeOf(this, marked);
  }
}
