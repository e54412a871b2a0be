/** The command, from its arguments to its exit code. */

import { statSync } from "node:fs";
import process from "node:process";
import { VERSION } from "../../core/version.ts";
import { Engine } from "../../engine/engine.ts";
import type { Page } from "../../project/read/page.ts";
import { tryDenoFlags } from "../../project/settings/deno_flags.ts";
import type { Result } from "../../project/test.ts";
import { describeCrash } from "../report/crash.ts";
import { listing } from "../report/json.ts";
import { count, visible } from "../report/reporter.ts";
import { uncheckedWarning, warn } from "../report/warnings.ts";
import { type Call, parseCall } from "./args.ts";
import { reportCoverage } from "./coverage.ts";
import { HELP } from "./help.ts";
import { runAndReport } from "./run.ts";
import { chosenPages, chosenTests, nothingFound } from "./select.ts";
import { runtimeTitles } from "../../core/parse/runtimes.ts";
import { STOP_SIGNALS } from "../../project/system/os.ts";
import {
  findProgram,
  MissingProgram,
  OWN_PROGRAM,
} from "../../project/system/programs.ts";

/** Does what `args` ask, and returns the exit code. */
export async function command(args: string[]): Promise<number> {
  const stop = new AbortController();
  function catchSignals(): void {
    for (const [name, code] of Object.entries(STOP_SIGNALS)) {
      process.on(name as NodeJS.Signals, () => stop.abort(code));
    }
  }
  function crash(error: unknown): void {
    if (stop.signal.aborted) return;
    console.error(`error: ${describeCrash(error)}`);
    stop.abort(2);
  }
  // An error that nothing awaits stops the run as a signal does, with cleanup.
  process.on("uncaughtException", crash).on("unhandledRejection", crash);
  try {
    const code = await act(parseCall(args), stop.signal, catchSignals);
    if (!stop.signal.aborted) return code;
  } catch (error) {
    crash(error);
  }
  return stop.signal.reason;
}

async function act(
  call: Call,
  signal: AbortSignal,
  catchSignals: () => void,
): Promise<number> {
  const { action, options } = call;
  if (action === "help" || action === "version") {
    console.log(action === "help" ? HELP : `scalinata ${VERSION}`);
    return 0;
  }
  if (action === "watch" || action === "init") catchSignals();
  await tryDenoFlags(options.denoFlags ?? []);
  if (action !== "list" && !options.runtime) await explainDefault();
  if (action === "watch") {
    const { watch } = await import("./watch.ts");
    return await watch(call, signal);
  }
  if (action === "init") {
    const { init } = await import("./init.ts");
    return await init(call, signal);
  }
  return await runOrList(call, signal, catchSignals);
}

/** Apart from `act`: in a function with `using`, `tsc` leaves the ending of an `import()` as it is. */
async function runOrList(
  call: Call,
  signal: AbortSignal,
  catchSignals: () => void,
): Promise<number> {
  const { action, paths, options } = call;
  await using engine = new Engine(options, signal);
  const files = engine.list(paths);
  if (!files.some(isLong)) catchSignals();
  const found = await engine.readAll(files, action === "run");
  found.forEach(warn);
  const nothing = nothingFound(found, engine, call);
  if (nothing) console.error(visible(nothing));
  const pages = chosenPages(found, engine, call);
  if (action === "list") list(pages, engine, call);
  let isCovered = true;
  const cover = async (results: Result[]) => {
    if (!options.measure) return;
    isCovered = await reportCoverage(results, engine, call);
  };
  const failed = action === "list"
    ? found.some(({ unreadable }) => unreadable)
    : count(await runAndReport(pages, call, engine, cover), "failed") > 0;
  return nothing || failed || !isCovered ? 1 : 0;
}

/** A page of this many bytes can take a second to parse, with no pause. */
const LONG_PAGE = 200_000;

/**
 * A listener cannot hear a signal while a page is parsed. So with a long page,
 * a signal ends the runner at once, and the cleaner removes what it leaves.
 */
function isLong(page: string): boolean {
  return (statSync(page, { throwIfNoEntry: false })?.size ?? 0) > LONG_PAGE;
}

/** The launcher hands over to Deno, so on anything else none was fit for use. */
async function explainDefault(): Promise<void> {
  if (OWN_PROGRAM === "deno") return;
  await findProgram("deno").catch((error) => {
    if (!(error instanceof MissingProgram)) throw error;
  });
  const title = runtimeTitles([OWN_PROGRAM]);
  console.error(`note: Found no Deno, so the examples run on ${title}`);
}

function list(pages: Page[], engine: Engine, call: Call): void {
  const { options, verbose } = call;
  for (const test of pages.flatMap((page) => chosenTests(page, engine, call))) {
    // A problem that belongs to no example has a test, but nothing to list.
    if (test.example.lang) console.log(listing(test));
    else warn({ ...test.page, warnings: test.example.problems });
  }
  const warning = uncheckedWarning(pages, [], { ...options, verbose });
  if (warning) console.error(warning);
}
