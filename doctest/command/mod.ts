/** The command, from its arguments to its exit code. */

import { findTests } from "../read/find.ts";
import { listing } from "../report/json.ts";
import { warn } from "../report/mod.ts";
import { count, visible } from "../report/reporter.ts";
import { UsageError } from "../usage_error.ts";
import { VERSION } from "../version.ts";
import { type Call, parseCall } from "./args.ts";
import { tryDenoFlags } from "../settings/deno_flags.ts";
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
  try {
    return await act(parseCall(args), stop.signal);
  } catch (error) {
    if (stop.signal.aborted) return stop.signal.reason;
    if (!(error instanceof UsageError)) throw error;
    console.error(`error: ${visible(error.message)}`);
    return 2;
  }
}

async function act(call: Call, signal: AbortSignal): Promise<number> {
  const { action, paths, options } = call;
  if (action === "help" || action === "version") {
    console.log(action === "help" ? HELP : `scalinata ${VERSION}`);
    return 0;
  }
  await tryDenoFlags(options.denoFlags ?? []);
  if (action === "watch") return await watch(call, signal);
  const { pages } = findTests(paths, options);
  pages.forEach(warn);
  const found = filtered(pages, call);
  if (found.length === 0) console.error(visible(nothingFound(call)));
  const tests = sharded(found, call);
  if (action === "list") {
    // A problem that belongs to no example has a test, but nothing to list.
    const { examples = [], others = [] } = Object.groupBy(
      tests,
      ({ example }) => example.lang ? "examples" : "others",
    );
    for (const test of examples) console.log(listing(test));
    for (const { page, example } of others) {
      warn({ ...page, warnings: example.problems });
    }
    const unread = pages.some(({ unreadable }) => unreadable);
    return found.length > 0 && !unread ? 0 : 1;
  }
  const results = await runAndReport(tests, call, signal);
  return found.length > 0 && count(results, "failed") === 0 ? 0 : 1;
}
