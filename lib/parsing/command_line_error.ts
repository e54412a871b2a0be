/**
 * The arguments do not fit a program made by `main`. The message is written
 * for the program's user.
 *
 * @example
 * ```ts
 * import { CommandLineError, FromString, main } from "scalinata";
 *
 * const twice = main({ n: FromString.Int }, ({ n }) => n * 2);
 * twice([]); // throws CommandLineError: Illegal command line: more arguments expected
 * twice(["1", "2", "3"]); // throws CommandLineError: after first argument: unexpected argument "2"
 * ```
 */
export class CommandLineError extends Error {
  /** The name of the class. */
  override name = "CommandLineError";
  /** The place of the argument that is wrong or missing, counted from 0. */
  readonly index: number;

  /** Reports `problem` for the argument at `index`. */
  constructor(index: number, problem: string, options?: ErrorOptions) {
    const after = index === 1 ? "first argument" : `${index} arguments`;
    const where = index === 0 ? "" : ` after ${after}`;
    super(`Illegal command line${where}: ${problem}`, options);
    this.index = index;
  }
}
