import type { Options } from "../project/settings/options.ts";
import { declareSuite } from "./suite.ts";

/**
 * Declares a `Deno.test` for each example under `paths`, which are files,
 * folders or globs. It reads `scalinata.json`, and its arguments win. Run it
 * with `deno test -A`; the examples themselves get only the permissions in
 * `options.denoFlags`.
 *
 * @example
 * ```ts no_run
 * import { doctest } from "scalinata/doctest";
 * doctest(["README.md", "docs", "src"], { jsdoc: true });
 * ```
 */
export function doctest(
  paths?: string | URL | readonly (string | URL)[],
  options: Options = {},
): void {
  if (typeof Deno === "undefined") {
    throw new Error(
      "Cannot declare tests outside Deno: use deno test -A, or the scalinata command",
    );
  }
  declareSuite(
    paths,
    options,
    (name, ignore, body) => Deno.test(name, { ignore }, body),
  );
}
