/** Reads the command line. */

import { parseArgs } from "node:util";
import type { Options } from "../settings/options.ts";
import { LONGEST_TIMEOUT } from "../parse/info.ts";
import { REPORTERS } from "../report/mod.ts";
import type { Reporter } from "../report/reporter.ts";
import { UsageError } from "../usage_error.ts";
import { DENO_FLAG } from "../settings/deno_flags.ts";

/** What the user asked for. */
export interface Call {
  paths: string[];
  options: Options;
  action: "run" | "watch" | "list" | "help" | "version";
  update: boolean;
  reporter: () => Reporter;
  /** Whether a test of this name is wanted. */
  filter?: (name: string) => boolean;
  shard?: { index: number; count: number };
}

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;

const OPTIONS = {
  filter: text,
  shard: text,
  jobs: text,
  timeout: text,
  reporter: text,
  jsdoc: flag,
  list: flag,
  update: flag,
  watch: flag,
  isolate: flag,
  "no-check": flag,
  "no-claims": flag,
  help: { ...flag, short: "h" },
  version: { ...flag, short: "V" },
} as const;

/** Throws a `UsageError` that says what is wrong with `args`. */
export function parseCall(args: string[]): Call {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const isDenos = (arg: string, i: number) => i < end && DENO_FLAG.test(arg);
  const { values, positionals } = parse(args.filter((a, i) => !isDenos(a, i)));
  const reporter = REPORTERS.get(values.reporter ?? "pretty");
  if (!reporter) {
    const names = [...REPORTERS.keys()].join(", ");
    throw refusal("reporter", values.reporter, `choose one of ${names}`);
  }
  for (
    const [a, b] of [
      ["update", "no-claims"],
      ["list", "update"],
      ["list", "watch"],
    ] as const
  ) {
    if (values[a] && values[b]) {
      throw new UsageError(`Cannot use --${a} and --${b} together`);
    }
  }
  const actions = ["help", "version", "list", "watch"] as const;
  return {
    paths: positionals.length > 0 ? positionals : ["."],
    options: {
      jsdoc: values.jsdoc,
      check: !values["no-check"],
      claims: !values["no-claims"],
      isolate: values.isolate,
      jobs: wholeNumber("jobs", values.jobs),
      timeout: wholeNumber("timeout", values.timeout),
      denoFlags: args.filter(isDenos),
    },
    action: actions.find((action) => values[action]) ?? "run",
    update: values.update ?? false,
    reporter,
    filter: values.filter === undefined ? undefined : filterOf(values.filter),
    shard: values.shard === undefined ? undefined : shardOf(values.shard),
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${reason}: --help lists the options`);
  }
}

function refusal(name: string, value: unknown, advice: string): UsageError {
  return new UsageError(`Cannot read --${name}=${value}: ${advice}`);
}

function wholeNumber(name: string, value?: string): number | undefined {
  if (value === undefined) return;
  if (/^[1-9]\d*$/.test(value) && +value <= LONGEST_TIMEOUT) return +value;
  throw refusal(
    name,
    value,
    `give a whole number from 1 to ${LONGEST_TIMEOUT}`,
  );
}

function filterOf(filter: string): (name: string) => boolean {
  const [, source] = /^\/(.+)\/$/s.exec(filter) ?? [];
  if (!source) return (name) => name.includes(filter);
  try {
    const pattern = new RegExp(source);
    return (name) => pattern.test(name);
  } catch (error) {
    throw refusal("filter", filter, (error as Error).message);
  }
}

function shardOf(shard: string): Call["shard"] {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(shard)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw refusal("shard", shard, "give a part and a count, as in 1/4");
}
