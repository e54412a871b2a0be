/** One JSON object a line, for programs. */

import type { Test } from "../test.ts";
import { flagWords } from "../parse/info.ts";
import { type Reporter, shorten } from "./reporter.ts";

function identify({ page, example, name }: Test): object {
  return { file: page.name, line: example.line, name };
}

/** Reports each example, with its first failure. */
export function json(): Reporter {
  return {
    result(result) {
      const [first] = result.failures;
      const failure = first && {
        line: first.line,
        column: first.column,
        message: shorten(first.message),
      };
      const { status } = result;
      console.log(JSON.stringify({ ...identify(result), status, failure }));
    },
    finish() {},
  };
}

/** The line that `--list` prints for a test. */
export function listing(test: Test): string {
  const { lang, flags, code } = test.example;
  const details = { lang, flags: flagWords(flags), code };
  return JSON.stringify({ ...identify(test), ...details });
}
