/** Words for an error that ends a run, as opposed to failing an example. */

import process from "node:process";
import { inspect } from "node:util";
import { UsageError } from "../../core/usage_error.ts";
import { visible } from "./reporter.ts";

/** The error's message. It has a stack trace only with `SCALINATA_DEBUG` set. */
export function describeCrash(error: unknown): string {
  // Of two errors, the second came from cleaning up after the first.
  const { name, suppressed } = Object(error);
  if (name === "SuppressedError") return describeCrash(suppressed);
  if (error instanceof UsageError) return visible(error.message);
  if (name === "NotCapable") {
    return "Cannot run examples: the runner itself needs Deno's -A. " +
      "The examples get none of its permissions";
  }
  if (process.env.SCALINATA_DEBUG) return visible(inspect(error));
  const message = error instanceof Error ? error.message : String(error);
  const words = message.replace(/\n\s+at .*/g, "");
  return visible(`Cannot finish the run: ${words}`);
}
