/** Stands for "not defined here". No function of a user's can return it. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol();

/** The fallback that turns `applyOrElse` into a test and a call in one. */
export const miss = (): typeof MISS => MISS;
