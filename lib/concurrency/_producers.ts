import type { Job } from "./_job.ts";

/**
 * The future behind each channel that `produce` made. Its failure is left to
 * its scope until a reader has been given it.
 */
export const producers: WeakMap<object, Job> = /* @__PURE__ */ new WeakMap();
