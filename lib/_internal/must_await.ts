// A promise can hide behind `() => void` or a type parameter. The block's type
// then says that it gives a plain result, while it gives a promise of one. No
// test at run time can tell that call from one that will be awaited, so it is
// the promise that objects, when it is used as the plain result.

/**
 * Gives a function that marks the promises of `block`. A marked promise throws
 * a `TypeError` when it is converted to a primitive, or when a member of the
 * plain result is read from it. In every other way it is a native promise.
 */
export function mustAwait(
  block: string,
  isMember: (key: string) => boolean,
): <P extends Promise<unknown>>(promise: P) => P {
  // A proxy, since getters would also change the answers of `in`.
  const prototype = new Proxy(Object.create(Promise.prototype), {
    get(target, key, promise: Promise<unknown>) {
      if (key in target) return target[key];
      if (typeof key === "string" && isMember(key)) {
        refuse(`read ${key} of`, promise);
      }
      if (key === Symbol.toPrimitive) refuse("convert", promise);
    },
  });

  function refuse(action: string, promise: Promise<unknown>): never {
    // A rejection is reported through this error's cause, not a second time.
    promise.catch(() => {});
    throw new TypeError(
      `Cannot ${action} the result of ${block}: it is a promise, because a ` +
        "function that it ran returned one. Await the result, or pass only " +
        "functions that are not async",
      { cause: promise },
    );
  }

  return (promise) => Object.setPrototypeOf(promise, prototype);
}
