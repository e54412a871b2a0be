/** The error for a break that was thrown and never arrived. */
export function swallowed(): Error {
  return new Error(
    "Cannot finish the boundary: a break was swallowed by a catch, or " +
      "overtaken by a later break. Rethrow when isBreak(error), or move the " +
      "try outside, and await every promise that can break",
  );
}
