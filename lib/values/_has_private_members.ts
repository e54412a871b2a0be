const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/**
 * Whether instances with this prototype have `#private` members. No reflection
 * shows those, so this reads the source of each class in the chain.
 */
export function hasPrivateMembers(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return false;
  let answer = known.get(prototype);
  if (answer === undefined) {
    answer = usesPrivateMembers(String(prototype.constructor)) ||
      hasPrivateMembers(Object.getPrototypeOf(prototype));
    known.set(prototype, answer);
  }
  return answer;
}

/** `#name` where a member starts. The first group is its `static`, if any. */
const DECLARED =
  /(?:[{};\n]|\*\/)\s*(static\b)?(?:\s|\*|get|set|async|accessor)*#([\p{ID_Continue}$]+)/gu;
/** `.#name`, or `#name in`. */
const USED = /\.#([\p{ID_Continue}$]+)|#([\p{ID_Continue}$]+)\s+in\b/gu;
/** The helper that compilers call for `this.#name` before ES2022. */
const LOWERED = /_(?:class_?)?private_?(?:field_?)?get\w*\((?:\w+, )?this\b/i;

// A name must be both declared and used, so that "#fff" does not count.
function usesPrivateMembers(source: string): boolean {
  const used = new Set([...source.matchAll(USED)].map(([, a, b]) => a ?? b));
  return LOWERED.test(source) ||
    [...source.matchAll(DECLARED)].some(([, isStatic, name]) =>
      !isStatic && used.has(name)
    );
}
