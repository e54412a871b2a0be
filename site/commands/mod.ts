/** The site's command, from its arguments to its exit code. */

import { SETTINGS_NAME, STOP_SIGNALS } from "../../doctest/engine.ts";
import { VERSION } from "../../doctest/core/version.ts";
import npm from "../../package.json" with { type: "json" };
import { readFlags } from "../settings/flags.ts";
import { isExpected, SiteError } from "../site_error.ts";
import { build } from "./build.ts";
import { serve } from "./serve.ts";

const NAME = `${npm.name}-site`;

const HELP =
  `Makes a site of a project's docs, with examples that are checked and run.

Usage: ${NAME} build [options]   Check the examples and links, and write _site/
       ${NAME} serve [options]   Serve the site, and follow your changes

  --url=URL        The home page's public address (or SITE_URL)
  --base=PATH      The path that the site is served under (or BASE_PATH)
  --port=N         Where serve listens (default: 3000)
  --source=DIR     The pages (default: docs)
  --contents=FILE  The navigation (default: the folders)
  --library=DIR    The folder that the library's entry points are in
  --output=DIR     Where a build writes (default: _site)
  --cache=DIR      Results kept between builds (default: .cache/site)
  --loose          Read examples as people commonly write them
  --runtime=NAMES  Where to check the examples, as in deno,node,bun
  --baseline=FILE  Known failures, which do not stop a build
  --write-baseline List today's failures in that file
  --verbose        Show every failure in full
  --allow-*        Deno's permissions, for the examples

The "site" key of ${SETTINGS_NAME} sets the title, logo, colour and the rest.`;

/** After a signal, examples have this many ms to be stopped and cleaned up. */
const GRACE = 1000;

/** Does what `args` ask, and returns the exit code. */
export async function command(args: string[]): Promise<number> {
  const stop = new AbortController();
  for (const [name, code] of Object.entries(STOP_SIGNALS)) {
    Deno.addSignalListener(name as Deno.Signal, () => {
      stop.abort(code);
      setTimeout(() => Deno.exit(code), GRACE);
    });
  }
  try {
    await act(args, stop.signal);
    return stop.signal.reason ?? 0;
  } catch (error) {
    if (stop.signal.aborted) return stop.signal.reason;
    if (!isExpected(error)) throw error;
    console.error(`\n${error.message}`);
    return error instanceof SiteError ? error.exitCode : 2;
  }
}

async function act(args: string[], signal: AbortSignal): Promise<void> {
  const [name, ...flags] = args;
  const asks = (...words: string[]) => words.some((x) => args.includes(x));
  if (asks("--help", "-h") || name === "help") console.log(HELP);
  else if (asks("--version", "-V")) console.log(`${NAME} ${VERSION}`);
  else if (name === "build") await build(readFlags(flags), signal);
  else if (name === "serve") await serve(readFlags(flags), signal);
  else {
    const why = name ? `"${name}" is not a command` : "no command is given";
    throw new SiteError(`Cannot start: ${why}\n\n${HELP}`, 2);
  }
}
