// A promise can hide behind `() => void` or a type parameter. The block's type
// then says that it gives a plain result, while it gives a promise of one. The
// block cannot know whether its caller will await, so it does not throw. The
// promise throws instead, when it is used as the plain result.

/**
 * Gives a function that marks the promises of `block`. A marked promise throws
 * a `TypeError` when it is converted to a primitive, or when a member that one
 * of the `samples` has is read from it. Otherwise it is a native promise.
 */
export function mustAwait(
  block: string,
  samples: () => object[],
): <P extends Promise<unknown>>(promise: P) => P {
  let prototype: object | undefined;
  return (promise) =>
    Object.setPrototypeOf(promise, prototype ??= refusing(block, samples()));
}

function refusing(block: string, samples: object[]): object {
  const prototype = Object.create(Promise.prototype);
  for (const key of [Symbol.toPrimitive, ...samples.flatMap(membersOf)]) {
    if (key in prototype) continue;
    const action = typeof key === "string" ? `read ${key} of` : "convert";
    Object.defineProperty(prototype, key, {
      get(this: Promise<unknown>) {
        // A rejection is reported through this error's cause, not again.
        this.catch(() => {});
        throw new TypeError(
          `Cannot ${action} the result of ${block}: it is a promise, because ` +
            "a function that it ran returned one. Await the result, or pass " +
            "only functions that are not async",
          { cause: this },
        );
      },
    });
  }
  return prototype;
}

function membersOf(value: object | null): string[] {
  if (value === null) return [];
  const inherited = membersOf(Object.getPrototypeOf(value));
  return [...Object.getOwnPropertyNames(value), ...inherited];
}
