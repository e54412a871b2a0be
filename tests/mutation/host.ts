/**
 * Runs examples against the library with one fault on, and exits at the first
 * that fails. The runner's own judge decides their claims.
 */

import { job, reached } from "./switch.ts";
import { createRequire } from "node:module";
import * as library from "../../lib/mod.ts";
import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../doctest/core/claims/judge.ts";
import { isOutput, plainOutput } from "../../doctest/core/claims/output.ts";
import { checkedInternals } from "../../doctest/runtimes/deno/internals.ts";
import { NOTICED, type Script } from "./job.ts";

const AsyncFunction = (async () => {}).constructor;
const TICK_MS = 50;

const { inspectArgs } = checkedInternals();
const format = (args: unknown[]) => inspectArgs(args, { colors: false });
const inspect = (value: unknown) =>
  Deno.inspect(value, {
    depth: Infinity,
    iterableLimit: Infinity,
    strAbbreviateSize: Infinity,
  });

const load = (name: string) =>
  name.startsWith("node:") ? createRequire(import.meta.url)(name) : library;

async function run({ place, code, claims, output, timeout }: Script) {
  function fail(reason: unknown): never {
    console.error(`${place}: ${reason}`);
    Deno.exit(NOTICED);
  }
  // Counted in ticks, which a busy machine delays as it does the example.
  let left = timeout;
  const clock = setInterval(() => {
    if ((left -= TICK_MS) < 0) fail("out of time");
  }, TICK_MS);
  Deno.unrefTimer(clock);

  let printed = "";
  const print = (...args: unknown[]) => void (printed += `${format(args)}\n`);
  const held = new Set<number>();
  const judge = (specs: ClaimSpec[]) =>
    createJudge(specs, {
      inspect,
      format,
      report: ({ claim, refutation }) =>
        refutation ? fail(refutation.message) : held.add(claim),
      begin: () => printed = "",
    });
  const body = AsyncFunction(
    JUDGE_FACTORY,
    "require",
    "exports",
    "console",
    code,
  );
  await body(judge, load, {}, { ...console, log: print, error: print })
    .catch(fail);
  // An example ends when its timers and promises have.
  await new Promise((resolve) =>
    addEventListener("beforeunload", (event) => {
      event.preventDefault();
      setTimeout(resolve);
    }, { once: true })
  );
  clearInterval(clock);

  if (held.size < claims) fail("a claim was never reached");
  const [claimed, actual] = [output?.text ?? "", printed].map(plainOutput);
  if (output && !isOutput(claimed, actual, output)) fail(`printed ${actual}`);
}

async function main() {
  const onLoad = [...reached];
  const found = [];
  for (const script of job.scripts) {
    reached.clear();
    await run(JSON.parse(Deno.readTextFileSync(`${script}.json`)));
    found.push([...onLoad, ...reached]);
  }
  Deno.exitCode = 0;
  if (job.fault === undefined) console.log(JSON.stringify(found));
}

// If an example waits for what never comes, the process runs out of work.
Deno.exitCode = NOTICED;
main();
