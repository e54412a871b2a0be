/**
 * The one parser of the example format. It touches no file, so the runner,
 * the site and the browser all use it.
 *
 * @module
 */

export type * from "./claim.ts";
export * from "./example.ts";
export { flagWords, type Info, parseInfo } from "./info.ts";
export { parseMarkdown } from "./markdown.ts";
export { findMarks } from "./marks.ts";
export type { Problem, Span } from "./syntax.ts";
