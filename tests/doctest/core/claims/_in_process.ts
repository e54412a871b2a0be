/** Runs an example's claims in this process, with no type check. */

import assert from "node:assert/strict";
import { format } from "node:util";
import {
  claimFailures,
  unreachedClaims,
} from "../../../../doctest/core/claims/outcome.ts";
import { missedClaims } from "../../../../doctest/core/loose/mod.ts";
import { parseMarkdown } from "../../../../doctest/core/parse/mod.ts";
import {
  analyse,
  createJudge,
  instrument,
  JUDGE_FACTORY,
  type Verdict,
} from "../../../../doctest/core/program/mod.ts";
import { fence } from "../../_support.ts";

const whole = { depth: Infinity, iterableLimit: Infinity, colors: false };
let runs = 0;

export async function judge(code: string, loose = false) {
  const [example] = parseMarkdown(fence(code)).examples;
  if (loose) example.loose = true;
  // The site sends an example to the browser as JSON.
  const program = analyse(JSON.parse(JSON.stringify(example)));
  assert.equal(program.syntaxError, undefined);
  const module = instrument(program);
  const verdicts: Verdict[] = [];
  const { console } = globalThis;
  const quiet = () => {};
  Object.assign(globalThis, {
    console: {
      log: quiet,
      info: quiet,
      debug: quiet,
      warn: quiet,
      error: quiet,
    },
    [JUDGE_FACTORY]: (specs: never) =>
      createJudge(specs, {
        inspect: (value) => Deno.inspect(value, whole),
        format: (args) => format(...args),
        report: (verdict) => verdicts.push(verdict),
        begin() {},
      }),
  });
  try {
    const source = encodeURIComponent(`${module.code}// ${runs++}`);
    await import(`data:application/typescript,${source}`);
  } finally {
    globalThis.console = console;
  }
  const outcome = [program, module.claims, verdicts, true] as const;
  return {
    claims: module.claims.length - unreachedClaims(...outcome).length,
    failures: [...program.problems, ...claimFailures(...outcome)],
    unchecked: missedClaims(example).length +
      unreachedClaims(...outcome).length,
  };
}

/**
 * Tests that each code has claims and they hold, or that one fails. With `§`,
 * the code is tried with the first of two texts, and must fail with the second.
 */
export function testClaims(
  name: string,
  cases: (string | [code: string, right: string, wrong: string])[],
  { loose = false, holds = true } = {},
) {
  Deno.test(name, async () => {
    const trials = cases.flatMap((one): [string, boolean][] =>
      typeof one === "string" ? [[one, holds]] : [
        [one[0].replace("§", () => one[1]), true],
        [one[0].replace("§", () => one[2]), false],
      ]
    );
    const wrong = [];
    for (const [code, holds] of trials) {
      const { claims, failures } = await judge(code, loose);
      const got = failures[0]?.message ?? (claims > 0 ? "holds" : "no claim");
      if (holds ? got !== "holds" : failures.length === 0) {
        wrong.push([code, got]);
      }
    }
    assert.deepEqual(wrong, []);
  });
}

/** Tests the comment that `--update` would write for each code. */
export function testFixes(
  name: string,
  fixes: Record<string, string | undefined>,
  loose = false,
) {
  Deno.test(name, async () => {
    const got: typeof fixes = {};
    for (const code in fixes) {
      const { failures: [failure] } = await judge(code, loose);
      got[code] = failure.fix?.text;
    }
    assert.deepEqual(got, fixes);
  });
}
