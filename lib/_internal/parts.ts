/** A value's name, and what goes in brackets after it, if anything. */
export type Parts = [name: string, content?: unknown];

/** The method by which an error message gets a value's {@linkcode Parts}. */
export const PARTS: unique symbol = /* @__PURE__ */ Symbol();
