import { quote } from "../_internal/quote.ts";
import { isBreak } from "../boundary/is_break.ts";
import { checkArguments } from "./_check_arguments.ts";
import type { Signature, ValuesOf } from "./_main_types.ts";
import { CommandLineError } from "./command_line_error.ts";
import type { FromString } from "./from_string.ts";

/**
 * Makes a program: a function of the command line's arguments that reads one
 * for each of `parameters`, in the order written, and calls `body` with their
 * values. A last parameter in brackets takes all the remaining arguments.
 *
 * The program returns what `body` does. If an argument is missing, left over
 * or unreadable, it throws a `CommandLineError`, and `body` does not run.
 *
 * A `FromString` that is async hands `body` its promise, for `body` to await.
 *
 * @example
 * ```ts
 * import { FromString, main } from "scalinata";
 *
 * const scale = main(
 *   { by: FromString.Int, sizes: [FromString.Double] },
 *   ({ by, sizes }) => sizes.map((size) => size * by),
 * );
 * scale(["2", "0.5", "4"]); // => [1, 8]
 * scale(["2", "0.5", "big"]); // throws CommandLineError: after 2 arguments: sizes: Cannot parse "big"
 *
 * // @ts-expect-error: the arguments come as an array
 * scale("2 4"); // throws TypeError: expected an array of strings
 * main({ from: [FromString.String], to: FromString.String }, () => {}); // throws TypeError: "from" takes the remaining arguments
 * // @ts-expect-error: the remaining arguments have one type
 * main({ at: [FromString.Int, FromString.Int] }, () => {}); // throws TypeError: "at" has no fromString
 * main({ 1: FromString.String }, () => {}); // throws TypeError: "1" is a number
 * // @ts-expect-error: a function is not a FromString
 * main({ n: Number }, () => {}); // throws TypeError: "n" has no fromString
 * ```
 */
export function main<S extends Signature, R>(
  parameters: S,
  body: (values: ValuesOf<S>) => R,
): (args: readonly string[]) => R {
  const entries = Object.entries(parameters);
  entries.forEach(([name, type], index) => {
    const start = `Cannot make a program: the parameter ${quote(name)}`;
    if (/^\d+$/.test(name)) {
      throw new TypeError(
        `${start} is a number, which an object keeps out of order. Name it with a word`,
      );
    }
    const isRest = Array.isArray(type) && type.length === 1;
    if (typeof (isRest ? type[0] : type)?.fromString !== "function") {
      throw new TypeError(
        `${start} has no fromString. Give it a FromString, such as FromString.Int`,
      );
    }
    if (isRest && index < entries.length - 1) {
      throw new TypeError(
        `${start} takes the remaining arguments, so it must come last`,
      );
    }
  });

  return (args) => {
    checkArguments(args);
    let next = 0;
    const values = entries.map(([name, type]) => [
      name,
      "fromString" in type
        ? read(name, type, args, next++)
        : args.slice(next).map(() => read(name, type[0], args, next++)),
    ]);
    if (next < args.length) {
      throw new CommandLineError(
        next,
        `unexpected argument ${quote(args[next])}`,
      );
    }
    return body(Object.fromEntries(values));
  };
}

function read<A>(
  name: string,
  type: FromString<A>,
  args: readonly string[],
  index: number,
): A {
  if (index >= args.length) {
    throw new CommandLineError(index, "more arguments expected");
  }
  try {
    return type.fromString(args[index]);
  } catch (cause) {
    if (isBreak(cause)) throw cause;
    const reason = cause instanceof Error ? cause.message : quote(cause);
    throw new CommandLineError(index, `${name}: ${reason}`, { cause });
  }
}
