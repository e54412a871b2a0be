/** The keys of `scalinata.json`. `deno task schemas` makes `schema.json` of them. */

import * as v from "valibot";
import { parsePreamble } from "../../core/parse/preamble.ts";
import { LONGEST_TIMEOUT } from "../../core/parse/info.ts";
import { DENO_FLAG, RESTRICTING_FLAG } from "./deno_flags.ts";
import { DEFAULTS } from "./options.ts";
import { anyObject, firstMistake, rule, section, setting } from "./validate.ts";
import { RUNTIME_ADVICE, RUNTIME_NAMES } from "../../core/parse/runtimes.ts";

/** What `--reporter` and the `reporter` key choose from. */
export const REPORTER_NAMES = ["pretty", "json", "junit", "github"] as const;

/** One of `REPORTER_NAMES`. */
export type ReporterName = typeof REPORTER_NAMES[number];

const NO_PERMISSIONS =
  "cannot grant a permission, so pass --allow-* to the command";
const WHOLE_NUMBER = `give a whole number from 1 to ${LONGEST_TIMEOUT}`;

const boolean = v.boolean("give true or false");
const path = v.pipe(v.string("give a path"), v.minLength(1, "give a path"));
const paths = v.array(path, "give a list of paths");

const wholeNumber = v.pipe(
  v.number(WHOLE_NUMBER),
  v.integer(WHOLE_NUMBER),
  v.minValue(1, WHOLE_NUMBER),
  v.maxValue(LONGEST_TIMEOUT, WHOLE_NUMBER),
);

const PERCENTAGE = "give a percentage, from 0 to 100";
const percentage = v.pipe(
  v.number(PERCENTAGE),
  v.minValue(0, PERCENTAGE),
  v.maxValue(100, PERCENTAGE),
);

const RUNTIMES = `${RUNTIME_ADVICE}, or give a list of them`;
const runtime = v.picklist(RUNTIME_NAMES, RUNTIMES);

const preamble = v.pipe(
  v.union(
    [v.string(), v.array(v.string())],
    "give imports and declarations, as a string or a list of strings",
  ),
  rule((lines) => {
    const scope = parsePreamble([lines].flat().join("\n"));
    return typeof scope === "string" ? scope : undefined;
  }),
);

const denoFlag = v.pipe(
  v.string("give a flag, as a string"),
  v.regex(
    RESTRICTING_FLAG,
    ({ input }) =>
      DENO_FLAG.test(input)
        ? `settings ${NO_PERMISSIONS}`
        : `${input} is not a --deny-* or --unstable-* flag`,
  ),
);

const env = v.pipe(
  anyObject("give an object of strings") as v.GenericSchema<
    Record<string, string>
  >,
  v.record(v.string(), v.string("give a string")),
);

/** The keys that may differ from page to page. */
const PAGE_KEYS = {
  run: setting(
    boolean,
    "Run the examples, and not only type-check them.",
    DEFAULTS.run,
  ),
  preamble: setting(
    preamble,
    "Imports, types and declare statements whose names every example may use. An example's own names override them.",
  ),
  setup: setting(path, "A module that runs before a page's examples."),
  runtime: setting(
    v.union(
      [runtime, v.pipe(v.array(runtime), v.minLength(1, RUNTIMES))],
      RUNTIMES,
    ),
    "Where the examples run. With a list, each must hold on all of them. The default is deno, or node on a machine with no Deno.",
  ),
  env: setting(env, "What process.env holds in an example."),
  timeout: setting(
    wholeNumber,
    "Milliseconds for an example that has no limit of its own.",
    DEFAULTS.timeout,
  ),
};

const override: v.GenericSchema = section(
  {
    paths: v.pipe(
      paths,
      v.description(
        "The files, folders and globs that it is for. An entry that starts with ! leaves a path out.",
      ),
    ),
    ...PAGE_KEYS,
  },
  (key): string | undefined =>
    Object.hasOwn(KEYS, key)
      ? "It holds for the whole project, so move it out of overrides"
      : undefined,
);

/** Every key, with the values that it takes. */
export const KEYS = {
  $schema: setting(path, "Where editors find this schema."),
  paths: setting(
    paths,
    "The files, folders and globs to read when the command names none.",
  ),
  exclude: setting(
    paths,
    "Paths and globs that folders leave out. An entry that starts with ! takes a path back.",
  ),
  jsdoc: setting(
    boolean,
    "Also read the JSDoc of the source files in folders.",
    false,
  ),
  loose: setting(
    boolean,
    "Also read examples and results as people commonly write them.",
    DEFAULTS.loose,
  ),
  ...PAGE_KEYS,
  overrides: setting(
    v.array(override, 'give a list of objects, each with "paths"'),
    "Other settings for some of the pages. A later entry wins, but env and preamble add up.",
  ),
  baseline: setting(
    path,
    "A file of known failures, which do not fail the run. --write-baseline makes it.",
  ),
  check: setting(boolean, "Type-check the examples.", DEFAULTS.check),
  claims: setting(
    boolean,
    "Treat // => and the like as claims, not as prose.",
    DEFAULTS.claims,
  ),
  isolate: setting(
    boolean,
    "Give each example its own process.",
    DEFAULTS.isolate,
  ),
  cache: setting(
    v.union([boolean, path], "give true, false or a folder"),
    "Check a page again only if what it depends on has changed. With true, the folder is .cache/examples.",
    false,
  ),
  coverage: setting(
    section({
      paths: setting(
        paths,
        "The library's files, folders and globs. The default is all that its entry points import.",
      ),
      lines: setting(
        percentage,
        "The least percentage of its lines that the examples must reach.",
      ),
      exports: setting(
        percentage,
        "The least percentage of its exports that the examples must use.",
      ),
      comments: setting(
        percentage,
        "The least percentage of its exports that must have a comment.",
      ),
    }),
    "What --coverage measures, and the minimums below which it fails.",
  ),
  jobs: setting(
    wholeNumber,
    "How many processes run at once. The default is one a core.",
  ),
  reporter: setting(
    v.picklist(REPORTER_NAMES, `choose one of ${REPORTER_NAMES.join(", ")}`),
    "The form of the report.",
    "pretty",
  ),
  denoFlags: setting(
    v.array(denoFlag, "give a list of flags"),
    "Deno's --deny-* and --unstable-* flags for the examples. Only the command line can grant a permission.",
  ),
  // The site's commands check what is inside.
  site: v.optional(
    v.pipe(anyObject(), v.metadata({ $ref: "./site/settings/schema.json" })),
  ),
};

/** The whole file. */
export const SETTINGS = section(
  KEYS,
  (key) =>
    /^-*(allow|permission)/i.test(key)
      ? `Settings ${NO_PERMISSIONS}`
      : undefined,
);

/** Says what is wrong with a value that a flag or a caller gives for `key`. */
export function adviceFor(
  key: keyof typeof KEYS,
  value: unknown,
): string | undefined {
  return firstMistake(KEYS[key], value)?.advice;
}
