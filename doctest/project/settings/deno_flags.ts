/** The flags that are passed on to Deno. */

import { UsageError } from "../../core/usage_error.ts";

/** Matches a permission flag, or one that turns on an unstable API. */
export const DENO_FLAG =
  /^(-A|--allow-all|--unstable-[a-z-]+|(-[RWNESI]|--(allow|deny)-(read|write|net|env|sys|run|ffi|import))(=.*)?)$/s;

/** Matches those of them that grant nothing. */
export const RESTRICTING_FLAG =
  /^--(unstable-[a-z-]+|deny-(read|write|net|env|sys|run|ffi|import)(=.*)?)$/;

/** The same flags, without any permission by which code could change something. */
export function onlyReading(flags: readonly string[]): string[] {
  return flags.flatMap((flag) =>
    /^(-A|--allow-all)$/.test(flag)
      ? ["-R", "-E", "-S"]
      : /^(--(deny|unstable|allow-(read|env|sys))|-[RES])/.test(flag)
      ? flag
      : []
  );
}

/** Throws once if Deno refuses `flags`, rather than once for each example. */
export async function tryDenoFlags(flags: readonly string[]): Promise<void> {
  if (flags.length === 0 || typeof Deno === "undefined") return;
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-config", "--no-npm", ...flags, "-"],
    stdin: "null",
    env: { NO_COLOR: "1", FORCE_COLOR: "" },
  }).output();
  if (success) return;
  const [reason] = new TextDecoder().decode(stderr).replace(/^error: /, "")
    .split("\n");
  throw new UsageError(`Cannot pass ${flags.join(" ")} to Deno: ${reason}`);
}
