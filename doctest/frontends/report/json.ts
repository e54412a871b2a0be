/** One JSON object a line, for programs. */

import type { Test } from "../../project/test.ts";
import { flagWords } from "../../core/parse/info.ts";
import {
  messageOf,
  type Reporter,
  type Setup,
  skipReasonOf,
} from "./reporter.ts";

function identify({ page, example, name }: Test): object {
  return { file: page.name, line: example.line, name };
}

/** Reports each example, with its first failure. */
export function json({ print }: Setup): Reporter {
  return {
    result(result) {
      const [first] = result.failures;
      const failure = first && {
        line: first.line,
        column: first.column,
        message: messageOf(first),
        cause: first.cause,
      };
      const { status, claims, runtimes } = result;
      const details = {
        status,
        claims,
        runtimes,
        reason: skipReasonOf(result),
        failure,
      };
      print(JSON.stringify({ ...identify(result), ...details }));
    },
    finish() {},
  };
}

/** The line that `--list` prints for a test. */
export function listing(test: Test): string {
  const { lang, flags, code, skipReason: reason } = test.example;
  const details = { lang, flags: flagWords(flags), code, reason };
  return JSON.stringify({ ...identify(test), ...details });
}
