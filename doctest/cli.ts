/**
 * The `scalinata` command, which checks and runs the examples in Markdown and
 * JSDoc. `--help` lists its options.
 *
 * @module
 */

import "./project/system/polyfills.ts";
import { tooOld } from "./core/version.ts";

/** Does what `args` ask, and exits. */
export async function main(args: string[]): Promise<never> {
  const problem = tooOld(Deno.version.deno);
  if (problem) {
    console.error(`error: ${problem}`);
    Deno.exit(2);
  }
  // Loaded only now, since a Deno that is too old fails on it.
  const { command } = await import("./frontends/command/mod.ts");
  Deno.exit(await command(args));
}

if (import.meta.main) await main(Deno.args);
