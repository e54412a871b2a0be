import { quote } from "../_internal/quote.ts";
import { checkArguments } from "./_check_arguments.ts";
import type { CommandLine } from "./command_line.ts";

/** What a name is. A `"guess"` is an option if a value follows it. */
export type Kind = "option" | "flag" | "guess" | "unknown";

/** A lone dash and a negative number are values, as in most tools. */
function isValue(arg: string): boolean {
  return !/^-(?!$|\.?\d)/.test(arg);
}

export function readCommandLine(
  args: readonly string[],
  kindOf: (name: string) => Kind,
  onOption?: (name: string, value: string) => void,
): CommandLine {
  checkArguments(args);
  const options = new Map<string, string>();
  const flags = new Set<string>();
  const positional: string[] = [];
  const errors: string[] = [];
  const setOption = (name: string, value: string) => {
    options.set(name, value);
    onOption?.(name, value);
  };

  let ended = false;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (ended || isValue(arg)) {
      positional.push(arg);
      continue;
    }
    if (arg === "--") {
      ended = true;
      continue;
    }

    const [, written, name, attached] = /^(--?([^=]*))(?:=(.*))?$/s.exec(arg)!;
    const kind = kindOf(name);
    const hasNext = index + 1 < args.length && isValue(args[index + 1]);
    if (name === "" || name[0] === "-") {
      errors.push(
        `Malformed option ${quote(arg)}: expected --name or --name=value`,
      );
    } else if (kind === "unknown") {
      errors.push(`Unknown option ${quote(written)}`);
    } else if (attached !== undefined) {
      if (kind === "flag") errors.push(`Flag ${quote(written)} takes no value`);
      else setOption(name, attached);
    } else if (kind !== "flag" && hasNext) {
      setOption(name, args[++index]);
    } else if (kind === "option") {
      errors.push(`Missing value for option ${quote(written)}`);
    } else {
      flags.add(name);
    }
  }
  return { options, flags, arguments: positional, errors };
}
