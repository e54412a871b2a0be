/**
 * The `scalinata` command, which checks and runs the examples in Markdown and
 * JSDoc. `--help` lists its options.
 *
 * @module
 */

import { command } from "./command/mod.ts";

if (import.meta.main) Deno.exit(await command(Deno.args));
