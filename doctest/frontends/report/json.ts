/** One JSON object a line, for programs. */

import type { Test } from "../../project/test.ts";
import { flagWords } from "../../core/parse/info.ts";
import { assumedNames } from "./assumed.ts";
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
      const { status, checked, claims, runtimes } = result;
      const names = assumedNames(result);
      const assumes = names.length > 0 ? names : undefined;
      const details = {
        status,
        checked,
        claims,
        runtimes,
        reason: skipReasonOf(result),
        assumes,
        failure,
      };
      print(JSON.stringify({ ...identify(result), ...details }));
    },
    finish() {},
  };
}

/** The line that `--list` prints for a test. */
export function listing(test: Test): string {
  const { lang, flags, code, skipReason, fragment } = test.example;
  const reason = skipReason ?? fragment;
  const details = { lang, flags: flagWords(flags), code, reason };
  return JSON.stringify({ ...identify(test), ...details });
}
