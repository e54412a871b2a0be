/** Reads the command line, and joins it with the project's settings. */

import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { DENO_FLAG } from "../../project/settings/deno_flags.ts";
import { readSettings, type Settings } from "../../project/settings/file.ts";
import {
  adviceFor,
  type KEYS,
  type ReporterName,
} from "../../project/settings/schema.ts";
import { nearest } from "../../core/nearest.ts";
import {
  everyRuntime,
  type Options,
  override,
} from "../../project/settings/options.ts";
import { UsageError } from "../../core/usage_error.ts";
import { parseRuntimes, RUNTIME_ADVICE } from "../../core/parse/runtimes.ts";

/** What the user asked for. */
export interface Call {
  /** The arguments that it was read from. */
  args: string[];
  paths: string[];
  options: Options;
  action: "run" | "watch" | "list" | "init" | "help" | "version";
  update: boolean;
  writeBaseline: boolean;
  reporter: ReporterName;
  /** Whether the report leaves nothing out. */
  verbose: boolean;
  /** Whether a test of this name is wanted. */
  filter?: (name: string) => boolean;
  shard?: { index: number; count: number };
}

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;

/** The options that `--NAME` turns on and `--no-NAME` turns off. */
const SWITCHES = [
  "jsdoc",
  "loose",
  "run",
  "check",
  "claims",
  "isolate",
  "cache",
] as const;

const OPTIONS = {
  ...Object.fromEntries(
    SWITCHES.flatMap((name) => [[name, flag], [`no-${name}`, flag]]),
  ),
  filter: text,
  shard: text,
  runtime: { ...text, multiple: true },
  jobs: text,
  timeout: text,
  reporter: text,
  baseline: text,
  "no-baseline": flag,
  "write-baseline": flag,
  coverage: flag,
  init: flag,
  list: flag,
  update: flag,
  watch: flag,
  verbose: flag,
  help: { ...flag, short: "h" },
  version: { ...flag, short: "V" },
} as const;

const CONFLICTS = [
  ["init", "list"],
  ["init", "update"],
  ["init", "watch"],
  ["init", "filter"],
  ["init", "shard"],
  ["init", "no-baseline"],
  ["coverage", "init"],
  ["coverage", "list"],
  ["coverage", "update"],
  ["coverage", "watch"],
  ["list", "update"],
  ["list", "watch"],
  ["list", "write-baseline"],
  ["watch", "write-baseline"],
  ["baseline", "no-baseline"],
  ["no-baseline", "write-baseline"],
] as const;

/** Throws a `UsageError` that says what is wrong with `args` or the settings. */
export function parseCall(
  args: string[],
  settingsOf: () => Settings = readSettings,
): Call {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const isDenos = (arg: string, i: number) => i < end && DENO_FLAG.test(arg);
  const { values, positionals, tokens } = parse(
    args.filter((arg, i) => !isDenos(arg, i)),
  );
  for (const [a, b] of CONFLICTS) {
    if (values[a] && values[b]) {
      throw new UsageError(`Cannot use --${a} and --${b} together`);
    }
  }
  const actions = ["help", "version", "init", "list", "watch"] as const;
  const action = actions.find((action) => values[action]) ?? "run";
  // Wrong settings must not stand in the way of asking for help.
  const settings: Partial<Settings> =
    values.help || values.version || values.init ? {} : settingsOf();

  const names: string[] = tokens.flatMap((token) =>
    token.kind === "option" ? token.name : []
  );
  const switches = SWITCHES.map((name) => {
    const last = names.findLast((at) => at === name || at === `no-${name}`);
    return [name, last && last === name];
  });
  const baseline = checked("baseline", values.baseline);
  const options = override(settings.options ?? {}, {
    ...Object.fromEntries(switches),
    runtime: values.runtime && runtimesOf(values.runtime.join()),
    jobs: wholeNumber("jobs", values.jobs),
    timeout: wholeNumber("timeout", values.timeout),
    baseline: baseline && resolve(baseline),
    denoFlags: args.filter(isDenos),
  });
  // The flag turns the cache on, and leaves its folder to the settings.
  if (options.cache) options.cache = settings.options?.cache || true;
  if (values.coverage) {
    // Only a page that runs can be measured.
    Object.assign(options, { measure: true, cache: false });
    if (everyRuntime(options).every((name) => !/^(deno|node)$/.test(name))) {
      throw new UsageError(
        "Cannot measure coverage: it needs --runtime=deno or node",
      );
    }
  }
  if (values["no-baseline"]) delete options.baseline;
  if (values.update && options.claims === false) {
    throw new UsageError("Cannot use --update and --no-claims together");
  }
  if (values["write-baseline"] && !options.baseline) {
    throw new UsageError(
      'Cannot write a baseline: name its file with --baseline=FILE, or with "baseline" in scalinata.json',
    );
  }
  const reporter = checked("reporter", values.reporter) as ReporterName;
  const paths = settings.paths?.map((path) => relative(".", path) || ".");
  return {
    args,
    paths: positionals.length > 0 ? positionals : paths ?? ["."],
    options,
    action,
    update: values.update ?? false,
    writeBaseline: values["write-baseline"] ?? false,
    reporter: reporter ?? settings.reporter ?? "pretty",
    verbose: values.verbose ?? false,
    filter: values.filter === undefined ? undefined : filterOf(values.filter),
    shard: values.shard === undefined ? undefined : shardOf(values.shard),
  };
}

function parse(args: string[]) {
  try {
    const config = { options: OPTIONS, allowPositionals: true } as const;
    return parseArgs({ ...config, args, tokens: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    const [, unknown] = /^Unknown option '--(.+)'/.exec(reason) ?? [];
    const guess = unknown
      ? ` Did you mean --${nearest(unknown, Object.keys(OPTIONS))}?`
      : "";
    throw new UsageError(`${reason}.${guess} --help lists the options`);
  }
}

function refusal(name: string, value: unknown, advice: string): UsageError {
  return new UsageError(`Cannot read --${name}=${value}: ${advice}`);
}

/** A flag's value follows the rule of the setting of its name. */
function checked<T>(name: keyof typeof KEYS, value?: T): T | undefined {
  const advice = adviceFor(name, value);
  if (advice) throw refusal(name, value, advice);
  return value;
}

function wholeNumber(
  name: "jobs" | "timeout",
  value?: string,
): number | undefined {
  const number = /^[1-9]\d*$/.test(value ?? "") ? Number(value) : value;
  return checked(name, number) as number | undefined;
}

function runtimesOf(list: string): Options["runtime"] {
  const runtimes = parseRuntimes(list);
  if (runtimes) return runtimes;
  throw refusal(
    "runtime",
    list,
    `${RUNTIME_ADVICE}, with commas between several`,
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
