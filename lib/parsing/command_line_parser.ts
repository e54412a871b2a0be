import { quote } from "../_internal/quote.ts";
import { type Kind, readCommandLine } from "./_read_command_line.ts";
import type { CommandLine } from "./command_line.ts";

/**
 * Sorts command lines into options named by `O`, flags named by `F`, and
 * arguments.
 *
 * @example
 * ```ts
 * import { CommandLineParser } from "scalinata";
 *
 * const parser: CommandLineParser<"port", never> = CommandLineParser.create({
 *   supportedOptions: ["port"],
 * });
 * parser.parse(["--port", "80"]).options.get("port"); // => "80"
 * ```
 */
export interface CommandLineParser<
  O extends string = string,
  F extends string = string,
> {
  /** Reads the arguments. Their problems go in `errors`, and are never thrown. */
  parse(args: readonly string[]): CommandLine<O, F>;
}

/** The types that go with `CommandLineParser`. */
export declare namespace CommandLineParser {
  /**
   * The names that a parser knows, without their dashes.
   *
   * @example
   * ```ts
   * import { CommandLineParser } from "scalinata";
   *
   * const config: CommandLineParser.Config = { supportedFlags: new Set(["v"]) };
   * CommandLineParser.create(config).parse(["-v", "-x"]).errors; // => ['Unknown option "-x"']
   * ```
   */
  export interface Config<
    O extends string = string,
    F extends string = string,
  > {
    /** The names that take a value. */
    readonly supportedOptions?: readonly O[] | ReadonlySet<O>;
    /** The names that take none. */
    readonly supportedFlags?: readonly F[] | ReadonlySet<F>;
    /** Whether other names are read by guessing. By default they are errors. */
    readonly allowUnknown?: boolean;
    /** The names that take a value each time, all of which are kept. */
    readonly repeatedOptions?: readonly string[] | ReadonlySet<string>;
  }

  /**
   * A parser that keeps every value of the options named by `R`.
   *
   * @example
   * ```ts
   * import { CommandLineParser } from "scalinata";
   *
   * const parser: CommandLineParser.Repeating<"tag", never, "tag"> =
   *   CommandLineParser.create({ repeatedOptions: ["tag"] });
   * parser.parse(["--tag", "a", "--tag=b"]).repeated.tag; // => ["a", "b"]
   * parser.parse([]).repeated.tag; // => []
   * ```
   */
  export interface Repeating<
    O extends string = string,
    F extends string = string,
    R extends string = string,
  > extends CommandLineParser<O, F> {
    /** Reads the arguments. `repeated` has each name's values, in order. */
    parse(args: readonly string[]): CommandLine<O, F> & {
      readonly repeated: Readonly<Record<R, readonly string[]>>;
    };
  }
}

/**
 * Reads `--name value`, `--name=value`, `--flag` and arguments. One dash is as
 * good as two, and everything after `--` is an argument.
 *
 * @example
 * ```ts
 * import { CommandLineParser } from "scalinata";
 *
 * const line = CommandLineParser.parse(["--verbose", "--output", "a.txt", "b.txt"]);
 * [...line.flags]; // => ["verbose"]
 * line.options.get("output"); // => "a.txt"
 * line.arguments; // => ["b.txt"]
 * CommandLineParser.parse(["--=1"]).errors.length; // => 1
 *
 * CommandLineParser.create({ supportedFlags: ["--force"] }); // throws TypeError: without its dashes
 * CommandLineParser.create({ supportedOptions: ["v"], supportedFlags: ["v"] }); // throws TypeError: both an option and a flag
 * // @ts-expect-error: the names come in a list
 * CommandLineParser.create({ supportedFlags: "force" }); // throws TypeError: Put it in an array
 * ```
 */
export const CommandLineParser: {
  /** Reads with no configuration: a name is an option if a value follows it. */
  parse(args: readonly string[]): CommandLine;
  /** A parser that keeps repeated options, and refuses other names. */
  create<R extends string, O extends string = never, F extends string = never>(
    config: Repeats<R> & CommandLineParser.Config<O, F> & Strict,
  ): CommandLineParser.Repeating<O | R, F, R>;
  /** A parser that keeps repeated options, and may let other names through. */
  create<R extends string>(
    config: Repeats<R> & CommandLineParser.Config,
  ): CommandLineParser.Repeating<string, string, R>;
  /** A parser that refuses other names, so its results are typed by these. */
  create<O extends string = never, F extends string = never>(
    config: CommandLineParser.Config<O, F> & Strict,
  ): CommandLineParser<O, F>;
  /** A parser that may let other names through. */
  create(config: CommandLineParser.Config): CommandLineParser;
} = {
  parse: (args) => readCommandLine(args, () => "guess"),
  create(config: CommandLineParser.Config) {
    const kinds = kindsOf(config);
    const other = config.allowUnknown ? "guess" : "unknown";
    const kindOf = (name: string) => kinds.get(name) ?? other;
    const repeats = config.repeatedOptions && [...config.repeatedOptions];
    const parse = (args: readonly string[]) =>
      repeats
        ? readRepeating(args, kindOf, repeats)
        : readCommandLine(args, kindOf);
    return { parse } as CommandLineParser.Repeating;
  },
};

type Strict = { readonly allowUnknown?: false };
type Repeats<R> = { readonly repeatedOptions: readonly R[] | ReadonlySet<R> };

function readRepeating(
  args: readonly string[],
  kindOf: (name: string) => Kind,
  names: readonly string[],
): CommandLine & { repeated: Record<string, string[]> } {
  const lists = new Map(names.map((name) => [name, [] as string[]]));
  const keep = (name: string, value: string) => lists.get(name)?.push(value);
  const line = readCommandLine(args, kindOf, keep);
  return { ...line, repeated: Object.fromEntries(lists) };
}

function kindsOf(config: CommandLineParser.Config): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  const add = (name: string, kind: Kind) => {
    const start = `Cannot support ${quote(name)}`;
    if (!/^[^-=][^=]*$/.test(name)) {
      throw new TypeError(
        `${start}: it is not a name. Write it without its dashes, and with no "="`,
      );
    }
    if ((kinds.get(name) ?? kind) !== kind) {
      throw new TypeError(
        `${start}: it is listed as both an option and a flag. Keep one`,
      );
    }
    kinds.set(name, kind);
  };
  for (const name of listed(config.supportedOptions)) add(name, "option");
  for (const name of listed(config.repeatedOptions)) add(name, "option");
  for (const name of listed(config.supportedFlags)) add(name, "flag");
  return kinds;
}

/** Refuses a string, which would be read as a list of one-letter names. */
function listed(names: Iterable<string> = []): Iterable<string> {
  if (typeof names !== "string") return names;
  throw new TypeError(
    `Cannot support ${quote(names)}: it is not a list. Put it in an array`,
  );
}
