/** Workflow commands, which GitHub shows on the lines of a pull request. */

import { appendFileSync } from "node:fs";
import { relative, sep } from "node:path";
import process from "node:process";
import { repositoryRoot } from "../../project/settings/gitignore.ts";
import { isWithin } from "../../project/settings/glob.ts";
import { byCause } from "./causes.ts";
import {
  claimsChecked,
  plural,
  type Reporter,
  type Setup,
  shorten,
  strengths,
  summary,
  visible,
} from "./reporter.ts";
import { type Annotation, stepSummary } from "./step_summary.ts";

/** GitHub shows no more errors than this for one step. */
const MOST_ERRORS = 10;

/** Annotates the first failures, and puts the rest in the step's summary. */
export function github(
  { print }: Setup,
  env: { get(name: string): string | undefined } = {
    get: (name) => process.env[name],
  },
): Reporter {
  return {
    result() {},
    review(results) {
      const root = rootOf(env.get("GITHUB_WORKSPACE"));
      const all = byCause(results).flatMap(({ title: cause, problems }) =>
        problems.flatMap(({ result, failures, examples }) =>
          failures.map((failure): Annotation => {
            const { file, line, column } = failure.fault ??
              { ...failure, file: result.page.name };
            return {
              file: relative(root, file).replaceAll(sep, "/"),
              line,
              column,
              title: failure.fault
                ? `Stops ${plural(examples, "example")}`
                : result.name,
              message: shorten(failure.message),
              cause,
            };
          })
        )
      );
      const rest = all.slice(MOST_ERRORS);
      const written = append(env.get("GITHUB_STEP_SUMMARY"), rest);
      // What the summary did not take is at least in the log.
      for (const one of all.toSpliced(MOST_ERRORS, written)) {
        print(command(one));
      }
      if (written > 0) {
        print(`The step summary has ${plural(written, "more failure")}`);
      }
    },
    finish(results) {
      print(strengths(results));
      if (results.some(({ claims }) => claims > 0)) {
        print(claimsChecked(results));
      }
      print(summary(results));
    },
  };
}

/** A checkout that was made without Git has no `.git`. */
function rootOf(workspace?: string): string {
  const cwd = process.cwd();
  return repositoryRoot(cwd) ??
    (workspace && isWithin(cwd, workspace) ? workspace : cwd);
}

/** Returns how many of `annotations` it wrote. */
function append(file: string | undefined, annotations: Annotation[]): number {
  if (!file || annotations.length === 0) return 0;
  try {
    const { markdown, count } = stepSummary(annotations);
    appendFileSync(file, markdown);
    return count;
  } catch (error) {
    const why = (error as Error).message;
    console.error(visible(`warning: Cannot write the step summary: ${why}`));
    return 0;
  }
}

function command({ file, line, column, title, message }: Annotation): string {
  const properties = Object.entries({ file, line, col: column, title })
    .map(([key, value]) => `${key}=${escape(`${value}`, /[%\n:,]/g)}`);
  return `::error ${properties.join(",")}::${escape(message, /[%\n]/g)}`;
}

/** GitHub decodes no other escapes, so control characters are spelt out. */
function escape(text: string, special: RegExp): string {
  return text.split("\r")
    .map((part) => visible(part).replace(special, encodeURIComponent))
    .join("%0D");
}
