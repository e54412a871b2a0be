/** The command, from its arguments to its exit code. */

import { dirname } from "node:path";
import { Runner } from "../../engine/engine.ts";
import { findPages, type Found } from "../../project/read/find.ts";
import { listing } from "../report/json.ts";
import { count, visible } from "../report/reporter.ts";
import { describeCrash } from "../report/crash.ts";
import { uncheckedWarning, warn } from "../report/warnings.ts";
import { tryDenoFlags } from "../../project/settings/deno_flags.ts";
import { VERSION } from "../../core/version.ts";
import { type Call, parseCall } from "./args.ts";
import { HELP } from "./help.ts";
import { runAndReport } from "./run.ts";
import { filtered, nothingFound, sharded } from "./select.ts";
import { watch } from "./watch.ts";

/** The signals that stop a run, and the exit code of each. */
const SIGNALS = Deno.build.os === "windows"
  ? { SIGINT: 130 }
  : { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Does what `args` ask, and returns the exit code. */
export async function command(args: string[]): Promise<number> {
  const stop = new AbortController();
  for (const [name, code] of Object.entries(SIGNALS)) {
    Deno.addSignalListener(name as Deno.Signal, () => stop.abort(code));
  }
  function crash(error: unknown): void {
    if (stop.signal.aborted) return;
    console.error(`error: ${describeCrash(error)}`);
    stop.abort(2);
  }
  // An error that nothing awaits stops the run as a signal does, with cleanup.
  addEventListener("error", (event) => {
    event.preventDefault();
    crash(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    crash(event.reason);
  });
  try {
    const code = await act(parseCall(args), stop.signal);
    if (!stop.signal.aborted) return code;
  } catch (error) {
    crash(error);
  }
  return stop.signal.reason;
}

async function act(call: Call, signal: AbortSignal): Promise<number> {
  const { action, paths, options } = call;
  if (action === "help" || action === "version") {
    console.log(action === "help" ? HELP : `scalinata ${VERSION}`);
    return 0;
  }
  await tryDenoFlags(options.denoFlags ?? []);
  if (action === "watch") return await watch(call, signal);
  await using runner = new Runner(options, signal);
  const pages = await findPages(paths, options, (first) => {
    if (action === "run") runner.warmUp(dirname(first));
  });
  pages.forEach(warn);
  const found = filtered(pages, call);
  if (found.length === 0) console.error(visible(nothingFound(call)));
  const chosen = {
    pages: call.filter ? [...new Set(found.map(({ page }) => page))] : pages,
    tests: sharded(found, call),
  };
  if (action === "list") list(chosen, call);
  const failed = action === "list"
    ? pages.some(({ unreadable }) => unreadable)
    : count(
      await runAndReport(chosen, call, signal, (tests) => runner.run(tests)),
      "failed",
    ) > 0;
  return found.length > 0 && !failed ? 0 : 1;
}

function list({ pages, tests }: Found, { options, verbose }: Call): void {
  for (const test of tests) {
    // A problem that belongs to no example has a test, but nothing to list.
    if (test.example.lang) console.log(listing(test));
    else warn({ ...test.page, warnings: test.example.problems });
  }
  const warning = uncheckedWarning(pages, [], { ...options, verbose });
  if (warning) console.error(warning);
}
