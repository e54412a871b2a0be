/**
 * Makes each example in a project's Markdown and JSDoc a `Deno.test`.
 *
 * @module
 */

import "./project/system/polyfills.ts";

export { doctest } from "./frontends/deno_test.ts";
export type { Options } from "./project/settings/options.ts";
