/** What the runner and a window have agreed on. */

import type { Work } from "../../host/work.ts";

/** The global that takes a window's output to the runner. An empty text is the end. */
export const BINDING = "__scalinataWrite";

/** The document that each example starts with. */
export const EMPTY_PAGE =
  "<!doctype html><html><head></head><body></body></html>";

/** The failure of an example that navigates away. Either side may see it first. */
export const LEFT_PAGE = "It left its page, which ends an example";

/** The work of one window. */
export interface BrowserWork extends Work {
  /** By its key, how many milliseconds an example may take. */
  limits: Record<string, number>;
}

/** The name of the function that pauses to ask about a promise. */
export const ASKER = "__scalinataAsk";

/** That function's `this`. The runner fills in all but the promise. */
export interface PromiseQuestion {
  promise: object;
  state?: "pending" | "fulfilled" | "rejected";
  result?: unknown;
}
