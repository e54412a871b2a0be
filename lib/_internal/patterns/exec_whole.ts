const copies = /* @__PURE__ */ new WeakMap<RegExp, RegExp>();

/**
 * Runs `regExp` against the whole of a string. It works on a copy, so the
 * original's `lastIndex` is neither read nor moved.
 */
export function execWhole(
  regExp: RegExp,
  value: unknown,
): RegExpExecArray | null {
  if (typeof value !== "string") return null;
  let copy = copies.get(regExp);
  if (!copy) {
    // `^` and `$` would also match at line ends under the m flag.
    const flags = regExp.sticky ? regExp.flags : `${regExp.flags}y`;
    copy = new RegExp(`(?:${regExp.source})(?![^])`, flags);
    copies.set(regExp, copy);
  }
  copy.lastIndex = 0;
  return copy.exec(value);
}
