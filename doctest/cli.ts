/**
 * The `scalinata` command, which checks and runs the examples in Markdown and
 * JSDoc. `--help` lists its options.
 *
 * @module
 */

import process from "node:process";
import "./project/system/polyfills.ts";
import { tooOld } from "./core/version.ts";

/** Does what `args` ask, and exits. */
export async function main(args: string[]): Promise<never> {
  const problem = process.versions.deno && tooOld(process.versions.deno);
  if (problem) {
    console.error(`error: ${problem}`);
    process.exit(2);
  }
  // Loaded only now, since a Deno that is too old fails on it.
  const { command } = await import("./frontends/command/mod.ts");
  const code = await command(args);
  // Node drops what a pipe has not taken yet.
  for (
    const stream of "Deno" in globalThis ? [] : [process.stdout, process.stderr]
  ) {
    await new Promise((done) => stream.write("", done));
  }
  process.exit(code);
}

if (import.meta.main) await main(process.argv.slice(2));
