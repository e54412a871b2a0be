/**
 * A command line, sorted into its parts. Names are given without their dashes.
 *
 * @example
 * ```ts
 * import { type CommandLine, CommandLineParser } from "scalinata";
 *
 * const line: CommandLine = CommandLineParser.parse(["a.txt", "--force"]);
 * line.arguments; // => ["a.txt"]
 * line.flags.has("force"); // => true
 * ```
 */
export interface CommandLine<
  O extends string = string,
  F extends string = string,
> {
  /** The names that came with a value. Of a repeated one, the last value. */
  readonly options: ReadonlyMap<O, string>;
  /** The names that came without a value. */
  readonly flags: ReadonlySet<F>;
  /** Everything else, in order. */
  readonly arguments: readonly string[];
  /** A message for each problem, in order, written for the program's user. */
  readonly errors: readonly string[];
}
