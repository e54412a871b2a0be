/** The keys of `scalinata.json`, and the values that each takes. */

import { parsePreamble } from "../../core/parse/imports.ts";
import { LONGEST_TIMEOUT } from "../../core/parse/info.ts";
import { DENO_FLAG } from "./deno_flags.ts";

/** Says what is wrong with a value, if anything is. */
export type Rule = (value: unknown) => string | undefined;

/** What `--reporter` and the `reporter` key choose from. */
export const REPORTER_NAMES = ["pretty", "json", "junit", "github"] as const;

/** One of `REPORTER_NAMES`. */
export type ReporterName = typeof REPORTER_NAMES[number];

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

const text: Rule = (value) => isText(value) ? undefined : "give a path";

const texts: Rule = (value) =>
  Array.isArray(value) && value.every(isText)
    ? undefined
    : "give a list of strings, none of them empty";

const boolean: Rule = (value) =>
  typeof value === "boolean" ? undefined : "give true or false";

const wholeNumber: Rule = (value) =>
  Number.isInteger(value) && +value! >= 1 && +value! <= LONGEST_TIMEOUT
    ? undefined
    : `give a whole number from 1 to ${LONGEST_TIMEOUT}`;

const preamble: Rule = (value) => {
  if (![value].flat().every((line) => typeof line === "string")) {
    return "give import statements, as a string or a list of strings";
  }
  const scope = parsePreamble([value].flat().join("\n"));
  return typeof scope === "string" ? scope : undefined;
};

const reporter: Rule = (value) =>
  REPORTER_NAMES.some((name) => name === value)
    ? undefined
    : `choose one of ${REPORTER_NAMES.join(", ")}`;

/** Why a permission in the settings is refused. */
export const NO_PERMISSIONS =
  "settings cannot grant a permission, so pass --allow-* to the command";

const denoFlags: Rule = (value) => {
  if (texts(value)) return texts(value);
  for (const flag of value as string[]) {
    if (!DENO_FLAG.test(flag)) {
      return `${flag} is not a --deny-* or --unstable-* flag`;
    }
    if (!/^--(deny|unstable)-/.test(flag)) return NO_PERMISSIONS;
  }
};

/** Every key, with its rule. `schema.json` says the same to editors. */
export const KEYS = {
  $schema: text,
  paths: texts,
  exclude: texts,
  jsdoc: boolean,
  loose: boolean,
  preamble,
  baseline: text,
  check: boolean,
  claims: boolean,
  isolate: boolean,
  jobs: wholeNumber,
  timeout: wholeNumber,
  reporter,
  denoFlags,
  // The site's commands check what is inside.
  site: (value: unknown): string | undefined =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? undefined
      : "give an object",
} as const;
