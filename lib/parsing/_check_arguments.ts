import { quote } from "../_internal/quote.ts";

/** Throws unless `args` is an array of strings, and not one string. */
export function checkArguments(args: readonly string[]): void {
  if (Array.isArray(args) && args.every((arg) => typeof arg === "string")) {
    return;
  }
  throw new TypeError(
    `Cannot read ${quote(args)} as a command line: expected an array of ` +
      "strings, such as Deno.args or process.argv.slice(2)",
  );
}
