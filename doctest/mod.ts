/**
 * Makes each example in a project's Markdown and JSDoc a `Deno.test`.
 *
 * @module
 */

export { doctest } from "./doctest.ts";
export type { Options } from "./settings/options.ts";
