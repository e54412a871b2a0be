/**
 * Makes each example in a project's Markdown and JSDoc a test of Vitest's.
 *
 * @module
 */

import "./project/system/polyfills.ts";
import { declareSuite, type Paths } from "./frontends/suite.ts";
import type { Options } from "./project/settings/options.ts";

export type { Options };

/** The part of Vitest that is used here. The project brings its own. */
interface Vitest {
  test(name: string, options: object, body: () => Promise<void>): void;
}

const VITEST = "vitest";
const { test }: Vitest = await import(/* @vite-ignore */ VITEST);

/**
 * Declares a test for each example under `paths`, which are files, folders or
 * globs. It reads `scalinata.json`, and its arguments win.
 *
 * @example
 * ```ts ignore
 * import { doctest } from "scalinata/vitest";
 * doctest(["README.md", "docs", "src"], { jsdoc: true });
 * ```
 */
export function doctest(paths?: Paths, options: Options = {}): void {
  // Each example has a limit of its own, and one test may wait for many.
  declareSuite(
    paths,
    options,
    (name, skip, body) => test(name, { skip, timeout: 0 }, body),
  );
}
