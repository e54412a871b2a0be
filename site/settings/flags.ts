/** The flags of the site's commands. */

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { DENO_FLAG } from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import type { Given } from "./options.ts";
import { isFolder } from "./paths.ts";

const PATHS = [
  "source",
  "contents",
  "library",
  "output",
  "cache",
  "baseline",
] as const;
const FLAGS = {
  ...Object.fromEntries(
    [...PATHS, "url", "base", "port", "runtime"].map((
      name,
    ) => [name, { type: "string" }]),
  ) as Record<string, { type: "string" }>,
  loose: { type: "boolean" },
  verbose: { type: "boolean" },
  "write-baseline": { type: "boolean" },
} as const;

/** Reads the flags, and `SITE_URL` and `BASE_PATH` where no flag is given. */
export function readFlags(
  args: string[],
  env: Record<string, string | undefined> = Deno.env.toObject(),
): Given {
  const given: Given = parse(args.filter((arg) => !DENO_FLAG.test(arg)));
  for (const name of PATHS) given[name] &&= resolve(given[name]);
  for (const name of ["source", "library"] as const) {
    if (given[name] === undefined || isFolder(given[name])) continue;
    throw new SiteError(
      `Cannot use --${name} ${given[name]}: there is no such folder`,
      2,
    );
  }
  return {
    ...given,
    url: given.url ?? (env.SITE_URL || undefined),
    base: given.base ?? (env.BASE_PATH || undefined),
    denoFlags: args.filter((arg) => DENO_FLAG.test(arg)),
  };
}

function parse(args: string[]): Given {
  try {
    const { "write-baseline": writeBaseline, ...others } =
      parseArgs({ args, options: FLAGS }).values;
    return { ...others, writeBaseline };
  } catch (error) {
    const names = Object.keys(FLAGS).map((name) => `--${name}`).join(", ");
    throw new SiteError(
      `Cannot read the settings: ${(error as Error).message}\nFlags: ${names}`,
      2,
    );
  }
}
