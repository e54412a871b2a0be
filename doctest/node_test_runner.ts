/**
 * Makes each example in a project's Markdown and JSDoc a test of `node --test`.
 *
 * @module
 */

import "./project/system/polyfills.ts";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { declareSuite, type Paths } from "./frontends/suite.ts";
import type { Options } from "./project/settings/options.ts";

export type { Options };

/**
 * Declares a test for each example under `paths`, which are files, folders or
 * globs. It reads `scalinata.json`, and its arguments win.
 *
 * @example
 * ```ts ignore
 * import { doctest } from "scalinata/node-test";
 * doctest(["README.md", "docs", "src"], { jsdoc: true });
 * ```
 */
export function doctest(paths?: Paths, options: Options = {}): void {
  declareSuite(paths, options, (name, skip, body, at) => {
    // Node says that a test is where it was declared, so that is on its page.
    const declare = runInThisContext("(test, ...args) => {\ntest(...args); }", {
      filename: at?.path,
      lineOffset: (at?.line ?? 2) - 2,
    });
    // Each example has a limit of its own, and one test may wait for many.
    declare(test, name, { skip, timeout: Infinity }, body);
  });
}
